using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Tracing;
using TankRules.Language.Units;
using TankRules.Reports.Documents;
using TankRules.Reports.Formulas;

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
    private readonly List<ItemRow> _rows = [];

    public ItemTables(Definition rule, IReadOnlyList<Step> steps, UnitSystem units)
    {
        _rule = rule;
        _steps = steps;
        _units = units;
        if (rule.Kind is not (RuleKind.Check or RuleKind.Limit))
        {
            _rows.Add(
                new(
                    rule.Syntax.Symbol is null ? "Value" : Typesetter.Heading(rule),
                    rule.Type.Unit.In(units),
                    [.. steps.Select(step => Number(step, units))]
                )
            );
            return;
        }

        AddSides();
        if (steps.Any(step => step.Utilisation is not null))
        {
            _rows.Add(
                new(
                    "Utilisation",
                    Unit.None,
                    [.. steps.Select(step => step.Utilisation is { } ratio ? NumberText.Utilisation(ratio) : "–")]
                )
            );
        }

        _rows.Add(new("Verdict", Unit.None, [.. steps.Select(step => Badge(step.Verdict))]));
    }

    /// <summary>Every column would read the same.</summary>
    public bool IsUniform =>
        _rows.TrueForAll(row => row.Cells.Select(cell => (cell as Markup)?.ToHtml() ?? cell).Distinct().Count() == 1);

    public static string NameOf(Definition set) =>
        set.ItemName.Replace('_', ' ') is var name ? char.ToUpperInvariant(name[0]) + name[1..] : "";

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
    public IEnumerable<View> Views(Step? governing)
    {
        for (var first = 0; first < _steps.Count; first += Across)
        {
            var steps = _steps.Skip(first).Take(Across).ToList();
            yield return new View
            {
                ["set"] = NameOf(_rule.Set!),
                ["items"] = steps.Select(step => NumberText.Of(step.Item)),
                ["governing_column"] =
                    governing is not null && steps.Contains(governing) ? steps.IndexOf(governing) + 1 : null,
                ["rows"] = _rows.Select(row => new View
                {
                    ["label"] = row.Label,
                    ["unit"] = row.Unit.Symbol.Length == 0 ? null : row.Unit.Typeset(),
                    ["cells"] = row.Cells.Skip(first).Take(Across),
                }),
            };
        }
    }

    private Markup Badge(Verdict verdict) =>
        (_rule.Kind, verdict) switch
        {
            (_, Verdict.NotApplicable) => Badges.Of(verdict, "n/a"),
            (RuleKind.Limit, Verdict.Pass) => Badges.Of(verdict, "within"),
            _ => CalculationView.Badge(_rule, verdict),
        };

    // A row for each side of each comparison that is not a constant.
    private void AddSides()
    {
        var made = _steps
            .Select(step =>
                step.Working?.Formula is { Node: not Aggregate } condition
                    ? Conditions.Comparisons(condition).ToList()
                    : []
            )
            .ToList();
        foreach (var comparison in made.SelectMany(each => each).DistinctBy(each => each.Syntax))
        {
            var unit = ((Comparison)comparison.Node).Unit.In(_units);
            for (var i = 0; i < comparison.Operands.Count; i++)
            {
                if (comparison.Operands[i] is { Node: not Constant, Type.IsNumeric: true } side)
                {
                    var symbols = new Typesetter(_rule).Of(side.Syntax);
                    _rows.Add(
                        new(
                            symbols.Width < WidestLabel ? symbols
                                : i == 0 ? "Left side"
                                : i == comparison.Operands.Count - 1 ? "Right side"
                                : "Middle",
                            unit,
                            [
                                .. made.Select(each =>
                                    each.Find(other => other.Syntax == comparison.Syntax) is { } own
                                        ? NumberText
                                            .Of(unit.FromSi(own.Operands[i].Value), Conditions.Digits(own, _units))
                                            .Replace('-', '−')
                                        : "–"
                                ),
                            ]
                        )
                    );
                }
            }
        }
    }

    private sealed record ItemRow(object Label, Unit Unit, List<object> Cells);
}
