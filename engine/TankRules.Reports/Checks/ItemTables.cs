using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Tracing;
using TankRules.Language.Units;
using TankRules.Reports.Formulas;
using TankRules.Reports.Model;

namespace TankRules.Reports.Checks;

/// <summary>A rule's results for each course, ring or other item, a column an item.</summary>
internal sealed class ItemTables
{
    public const int Across = 8;

    /// <summary>In ems. A wider formula is no heading for a row.</summary>
    private const double WidestLabel = 10;

    private readonly Definition _rule;
    private readonly IReadOnlyList<Step> _steps;
    private readonly UnitSystem _units;
    private readonly List<ItemTableRow> _rows = [];

    public ItemTables(Definition rule, IReadOnlyList<Step> steps, UnitSystem units)
    {
        _rule = rule;
        _steps = steps;
        _units = units;
        if (rule.Kind is RuleKind.Check or RuleKind.Limit)
        {
            AddSides();
            AddUtilisations();
            AddVerdicts();
        }
        else
        {
            AddValues();
        }
    }

    /// <summary>Every column would read the same.</summary>
    public bool IsUniform => _rows.TrueForAll(row => row.Cells.All(cell => cell == row.Cells[0]));

    public static string NameOf(Definition set)
    {
        var name = set.ItemName.Replace('_', ' ');
        return char.ToUpperInvariant(name[0]) + name[1..];
    }

    /// <summary>Without its unit.</summary>
    public static string Number(Step step, UnitSystem units)
    {
        if (!step.Applies)
        {
            return "–";
        }

        return step.IsDecided && step.Rule.Type.IsNumeric
            ? NumberText.Of(step.Rule.Type.Unit.In(units).FromSi(step.Value)).Replace('-', '−')
            : step.Show(units);
    }

    /// <summary>As many tables as it takes for each to fit across a page.</summary>
    public List<ItemTable> Build(Step? governing)
    {
        var tables = new List<ItemTable>();
        for (var first = 0; first < _steps.Count; first += Across)
        {
            var steps = _steps.Skip(first).Take(Across).ToList();
            var items = steps.Select(step => NumberText.Of(step.Item));
            var rows = _rows.Select(row => row with { Cells = [.. row.Cells.Skip(first).Take(Across)] });
            int? column = governing is not null && steps.Contains(governing) ? steps.IndexOf(governing) + 1 : null;
            tables.Add(new ItemTable(NameOf(_rule.Set!), [.. items], column, [.. rows]));
        }

        return tables;
    }

    private static List<Term> ComparisonsOf(Step step) =>
        step.Working?.Formula is { Node: not Aggregate } condition ? [.. Conditions.Comparisons(condition)] : [];

    private void AddRow(Inline label, Unit unit, IEnumerable<string> cells)
    {
        var shownUnit = unit.Symbol.Length == 0 ? null : unit.Typeset();
        _rows.Add(new ItemTableRow(label, shownUnit, [.. cells.Select(text => new TextRun(text))]));
    }

    private void AddValues()
    {
        Inline label = _rule.Syntax.Symbol is null ? new TextRun("Value") : new FormulaRun(Typesetter.Heading(_rule));
        AddRow(label, _rule.Type.Unit.In(_units), _steps.Select(step => Number(step, _units)));
    }

    private void AddUtilisations()
    {
        if (_steps.Any(step => step.Utilisation is not null))
        {
            var ratios = _steps.Select(step => step.Utilisation is { } ratio ? NumberText.Utilisation(ratio) : "–");
            AddRow(new TextRun("Utilisation"), Unit.None, ratios);
        }
    }

    private void AddVerdicts() =>
        _rows.Add(new ItemTableRow(new TextRun("Verdict"), null, [.. _steps.Select(step => Badge(step.Verdict))]));

    private VerdictRun Badge(Verdict verdict) =>
        (_rule.Kind, verdict) switch
        {
            (_, Verdict.NotApplicable) => new VerdictRun(verdict, "n/a"),
            (RuleKind.Limit, Verdict.Pass) => new VerdictRun(verdict, "within"),
            _ => CalculationBuilder.Badge(_rule, verdict),
        };

    // A row for each side of each comparison that is not a constant.
    private void AddSides()
    {
        var byItem = _steps.Select(ComparisonsOf).ToList();
        foreach (var comparison in byItem.SelectMany(each => each).DistinctBy(each => each.Syntax))
        {
            var unit = ((Comparison)comparison.Node).Unit.In(_units);
            var instances = byItem.ConvertAll(made => made.Find(other => other.Syntax == comparison.Syntax));
            for (var side = 0; side < comparison.Operands.Count; side++)
            {
                if (comparison.Operands[side] is { Node: not Constant, Type.IsNumeric: true })
                {
                    AddRow(SideLabel(comparison, side), unit, instances.Select(own => SideValue(own, side, unit)));
                }
            }
        }
    }

    private Inline SideLabel(Term comparison, int side)
    {
        var symbols = new Typesetter(_rule).Of(comparison.Operands[side].Syntax);
        if (symbols.Width < WidestLabel)
        {
            return new FormulaRun(symbols);
        }

        var name = side switch
        {
            0 => "Left side",
            _ when side == comparison.Operands.Count - 1 => "Right side",
            _ => "Middle",
        };
        return new TextRun(name);
    }

    private string SideValue(Term? comparison, int side, Unit unit)
    {
        if (comparison is null)
        {
            return "–";
        }

        var value = unit.FromSi(comparison.Operands[side].Value);
        return NumberText.Of(value, Conditions.Digits(comparison, _units)).Replace('-', '−');
    }
}
