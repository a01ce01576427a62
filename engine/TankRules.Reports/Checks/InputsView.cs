using System.Text;
using TankRules.Engine.Results;
using TankRules.Engine.Tanks;
using TankRules.Language.Binding;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Tracing;
using TankRules.Language.Units;
using TankRules.Reports.Documents;
using TankRules.Reports.Formulas;

namespace TankRules.Reports.Checks;

/// <summary>The inputs that the run used, each linked to its place in the tank file, and the file itself.</summary>
internal sealed class InputsView(Tank tank, Sheet sheet)
{
    private const int MostLines = 400;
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
    public IEnumerable<View> Groups =>
        _inputs
            .GroupBy(entry => entry.Rule.Name.Split('.')[0])
            .Select(group => new View
            {
                ["name"] = group.Key,
                ["inputs"] = group.Where(entry => entry.Rule.Set is null).Select(Single),
                ["lists"] = group
                    .Where(entry => entry.Rule.Set is not null)
                    .GroupBy(entry => entry.Rule.Set!)
                    .SelectMany(List),
            });

    public IEnumerable<View> Defaults =>
        _inputs
            .Where(entry => entry.Steps.Exists(Reservations.IsOwnDefault))
            .Select(entry => new View
            {
                ["id"] = entry.Anchor,
                ["name"] = entry.Rule.Name,
                ["title"] = entry.Rule.Title,
                ["value"] =
                    entry.Steps.Where(Reservations.IsOwnDefault).Select(Show).Distinct().ToList() is var values
                    && values.Count > MostDefaultsListed
                        ? "various"
                        : string.Join(", ", values),
            });

    /// <summary>Of a long file, such as a register of many tanks, only the lines that hold this tank's values.</summary>
    public Markup Listing()
    {
        var file = tank.File;
        var html = new StringBuilder("<pre class=\"listing\">");
        var markdown = new StringBuilder();
        var count = file.LineAt(file.Text.TrimEnd().Length) - file.FirstLine + 1;
        var lines =
            count <= MostLines
                ? Enumerable.Range(file.FirstLine, count)
                : tank
                    .Written.Values.Select(written => written.At)
                    .Concat(tank.Warnings.Select(warning => warning.Location))
                    .Where(at => at?.File == file)
                    .Select(at => at!.Line)
                    .Distinct()
                    .Order();
        foreach (var line in lines)
        {
            var number = NumberText.Of(line);
            var text = file.TextOfLine(line);
            html.Append("<span id=\"line-")
                .Append(number)
                .Append("\"><b>")
                .Append(number)
                .Append("</b>")
                .Append(Markup.EscapeHtml(text))
                .Append("</span>");
            markdown.Append("\n    ").Append(number.PadLeft(4)).Append("  ").Append(PlainText.Of(text));
        }

        return Markup.Raw(html.Append("</pre>").ToString(), markdown.ToString());
    }

    /// <summary>The anchor and the name of a place in the tank file or among the settings.</summary>
    public (string? Id, string Text) PlaceOf(Span? at)
    {
        if (at is not null && at.File == tank.File && at.Start < at.File.Text.TrimEnd().Length)
        {
            return ($"line-{NumberText.Of(at.Line)}", $"line {NumberText.Of(at.Line)}");
        }

        return at is not null && tank.Settings.ToList().LastIndexOf(at.File.Text) is >= 0 and var index
            ? ($"setting-{NumberText.Of(index + 1)}", $"change {NumberText.Of(index + 1)}")
            : (
                null,
                at is not null && at.File.Path != tank.File.Path && Path.HasExtension(at.File.Path)
                    ? $"{Path.GetFileName(at.File.Path)}, line {NumberText.Of(at.Line)}"
                    : "given"
            );
    }

    // What the file gives comes first, in its order; then what was changed or taken by default; last what has no value.
    private static long Rank(Entry entry, Tank tank) =>
        entry.Steps.Select(step => WrittenAs(step, tank)?.At).FirstOrDefault(at => at?.File == tank.File) is { } at
            ? at.Start
            : ((entry.Steps.Any(step => step.IsDecided) ? 1L : 2L) << 32) + entry.Rule.Index;

    private static Written? WrittenAs(Step step, Tank tank) =>
        tank.Written.TryGetValue(new InputKey(step.Rule, step.Item), out var written) ? written : null;

    private string Show(Step step)
    {
        if (!step.IsDecided)
        {
            return "–";
        }

        return step is { Rule.IsSet: true, Value: 0 } ? "none" : step.Show(sheet.Units);
    }

    private View Single(Entry entry)
    {
        var step = entry.Steps[0];
        var written = WrittenAs(step, tank);
        var (place, origin) =
            step.Origin == InputOrigin.Given && step.Rule.IsSet
                ? PlaceOf(
                    _inputs
                        .Where(field => field.Rule.Set == step.Rule)
                        .SelectMany(field => field.Steps)
                        .Select(each => WrittenAs(each, tank)?.At)
                        .FirstOrDefault(at => at is not null)
                )
                : Origin(step);
        return new View
        {
            ["id"] = entry.Anchor,
            ["name"] = step.Rule.Name,
            ["title"] = step.Rule.Title,
            ["value"] = Show(step),
            ["written"] =
                written is not null
                && step.Rule.Type.Unit.Symbol.Length > 0
                && !written.Text.EndsWith(" " + step.Rule.Type.Unit.In(sheet.Units).Symbol, StringComparison.Ordinal)
                    ? written.Text
                    : null,
            ["origin"] = origin,
            ["place"] = place,
            ["formulas"] = Formulas(entry),
        };
    }

    private (string? Id, string Text) Origin(Step step) =>
        step.Origin switch
        {
            InputOrigin.Given => PlaceOf(WrittenAs(step, tank)?.At),
            InputOrigin.Missing => (null, "not given"),
            InputOrigin.Inherited => (
                sheet.LinkTo(step.Working!.Formula!.Source!.Rule, step.Working.Formula.Source.Item)!.Target,
                "inherited"
            ),
            _ => (null, "default"),
        };

    // How the values that were not given came about.
    private IEnumerable<Markup> Formulas(Entry entry) =>
        entry
            .Steps.Where(step =>
                step.Origin != InputOrigin.Given && step is { IsDecided: true, Working.Formula.Node: not Constant }
            )
            .DistinctBy(step => step.Working!.Case!.Syntax.Span)
            .Select(step => Row.Of(new Sign("="), new Typesetter(entry.Rule, sheet.LinkTo).Of(step.Working!.Formula!)));

    private IEnumerable<View> List(IGrouping<Definition, Entry> fields)
    {
        var used = fields.SelectMany(entry => entry.Steps).DistinctBy(step => NumberText.Of(step.Item)).ToList();
        used.Sort((a, b) => a.Item - b.Item);
        return used.Chunk(ItemTables.Across)
            .Select(
                (items, part) =>
                    new View
                    {
                        ["set"] = ItemTables.NameOf(fields.Key),
                        ["items"] = items.Select(step => NumberText.Of(step.Item)),
                        ["rows"] = fields.Select(entry => new View
                        {
                            ["id"] = part == 0 ? entry.Anchor : null,
                            ["name"] = entry.Rule.Name,
                            ["title"] = entry.Rule.Title,
                            ["unit"] = entry.Rule.Type.Unit.In(sheet.Units).Typeset(),
                            ["formulas"] = part == 0 ? Formulas(entry) : [],
                            ["cells"] = items.Select(step => Cell(entry, entry.At(step.Item))),
                        }),
                    }
            );
    }

    private View Cell(Entry entry, Step? step)
    {
        var (place, origin) = step is null ? (null, "not used") : Origin(step);
        return new View
        {
            ["id"] = step is null ? null : entry.AnchorOf(step.Item),
            ["value"] = step is { IsDecided: true } ? ItemTables.Number(step, sheet.Units) : "–",
            ["origin"] = origin,
            ["place"] = place,
        };
    }
}
