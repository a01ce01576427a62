using TankRules.Engine.Results;
using TankRules.Engine.Tanks;
using TankRules.Language.Binding;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Tracing;
using TankRules.Language.Units;
using TankRules.Reports.Formulas;
using TankRules.Reports.Model;

namespace TankRules.Reports.Checks;

/// <summary>The inputs that the run used, each linked to its place in the tank file.</summary>
internal sealed class InputsBuilder(Tank tank, Sheet sheet)
{
    private const int MostDefaultsListed = 8;

    private readonly List<Entry> _inputs =
    [
        .. sheet
            .Entries.Where(entry => entry.Rule.Kind == RuleKind.Input)
            .Order(Comparer<Entry>.Create((a, b) => Rank(a, tank).CompareTo(Rank(b, tank)))),
    ];

    /// <summary>The run used a file that the tank names, such as a measured dent.</summary>
    public bool UsesFiles =>
        _inputs.Exists(entry => entry.Rule.Type.Kind == TypeKind.File && entry.Steps.Exists(step => step.IsDecided));

    /// <summary>By the first word of their paths, in the order of the tank file.</summary>
    public IEnumerable<InputGroup> Groups => _inputs.GroupBy(entry => entry.Rule.Name.Split('.')[0]).Select(Group);

    public IEnumerable<DefaultTaken> Defaults =>
        _inputs.Where(entry => entry.Steps.Exists(Reservations.IsOwnDefault)).Select(Default);

    // What the file gives comes first, in its order; then what was changed or taken by default; last what has no value.
    private static long Rank(Entry entry, Tank tank)
    {
        var places = entry.Steps.Select(step => WrittenAs(step, tank)?.At);
        if (places.FirstOrDefault(at => at?.File == tank.File) is { } inFile)
        {
            return inFile.Start;
        }

        var tier = entry.Steps.Any(step => step.IsDecided) ? 1L : 2L;
        return (tier << 32) + entry.Rule.Index;
    }

    private static Written? WrittenAs(Step step, Tank tank) =>
        tank.Written.TryGetValue(new InputKey(step.Rule, step.Item), out var written) ? written : null;

    private InputGroup Group(IGrouping<string, Entry> group)
    {
        var singles = group.Where(entry => entry.Rule.Set is null);
        var lists = group.Where(entry => entry.Rule.Set is not null).GroupBy(entry => entry.Rule.Set!);
        return new InputGroup(group.Key, [.. singles.Select(Single)], [.. lists.SelectMany(Tables)]);
    }

    private DefaultTaken Default(Entry entry)
    {
        var values = entry.Steps.Where(Reservations.IsOwnDefault).Select(Show).Distinct().ToList();
        var shown = values.Count > MostDefaultsListed ? "various" : string.Join(", ", values);
        return new DefaultTaken(entry.Anchor, entry.Rule.Name, entry.Rule.Title, shown);
    }

    private string Show(Step step) =>
        step switch
        {
            { IsDecided: false } => "–",
            { Rule.IsSet: true, Value: 0 } => "none",
            _ => step.Show(sheet.Units),
        };

    private SingleInput Single(Entry entry)
    {
        var step = entry.Steps[0];
        var isGivenList = step.Origin == InputOrigin.Given && step.Rule.IsSet;
        return new SingleInput
        {
            Anchor = entry.Anchor,
            Name = step.Rule.Name,
            Title = step.Rule.Title,
            Value = Show(step),
            Written = WrittenInOtherUnit(step),
            Origin = isGivenList ? PlaceOfList(step.Rule) : Origin(step),
            Formulas = Formulas(entry),
        };
    }

    private string? WrittenInOtherUnit(Step step)
    {
        var unit = step.Rule.Type.Unit;
        if (WrittenAs(step, tank) is not { } written || unit.Symbol.Length == 0)
        {
            return null;
        }

        return written.Text.EndsWith(" " + unit.In(sheet.Units).Symbol, StringComparison.Ordinal) ? null : written.Text;
    }

    private LinkedText PlaceOfList(Definition set)
    {
        var firstValue = _inputs
            .Where(field => field.Rule.Set == set)
            .SelectMany(field => field.Steps)
            .Select(step => WrittenAs(step, tank)?.At)
            .FirstOrDefault(at => at is not null);
        return TankListing.PlaceOf(tank, firstValue);
    }

    private LinkedText Origin(Step step) =>
        step.Origin switch
        {
            InputOrigin.Given => TankListing.PlaceOf(tank, WrittenAs(step, tank)?.At),
            InputOrigin.Missing => new LinkedText("not given"),
            InputOrigin.Inherited => InheritedFrom(step.Working!.Formula!.Source!),
            _ => new LinkedText("default"),
        };

    private LinkedText InheritedFrom(Step source) => new("inherited", sheet.LinkTo(source.Rule, source.Item)!.Target);

    // How the values that were not given came about.
    private List<Piece> Formulas(Entry entry)
    {
        var worked = entry
            .Steps.Where(step => step.Origin != InputOrigin.Given)
            .Where(step => step is { IsDecided: true, Working.Formula.Node: not Constant })
            .DistinctBy(step => step.Working!.Case!.Syntax.Span);
        var symbols = new Typesetter(entry.Rule, sheet.LinkTo);
        return [.. worked.Select(step => Row.Of(new Sign("="), symbols.Of(step.Working!.Formula!)))];
    }

    private IEnumerable<InputTable> Tables(IGrouping<Definition, Entry> fields)
    {
        var used = fields.SelectMany(entry => entry.Steps).DistinctBy(step => NumberText.Of(step.Item)).ToList();
        used.Sort((a, b) => a.Item - b.Item);
        return used.Chunk(ItemTables.Across).Select((items, part) => Table(fields, items, isFirst: part == 0));
    }

    private InputTable Table(IGrouping<Definition, Entry> fields, Step[] items, bool isFirst)
    {
        var rows = fields.Select(entry => new InputTableRow(
            isFirst ? entry.Anchor : null,
            entry.Rule.Name,
            entry.Rule.Title,
            entry.Rule.Type.Unit.In(sheet.Units).Typeset(),
            isFirst ? Formulas(entry) : [],
            [.. items.Select(step => Cell(entry, step.Item))]
        ));
        var numbers = items.Select(step => NumberText.Of(step.Item));
        return new InputTable(ItemTables.NameOf(fields.Key), [.. numbers], [.. rows]);
    }

    private InputTableCell Cell(Entry entry, int item)
    {
        if (entry.At(item) is not { } step)
        {
            return new InputTableCell(null, "–", new LinkedText("not used"));
        }

        var value = step.IsDecided ? ItemTables.Number(step, sheet.Units) : "–";
        return new InputTableCell(entry.AnchorOf(item), value, Origin(step));
    }
}
