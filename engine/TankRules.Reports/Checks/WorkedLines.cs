using TankRules.Language.Binding;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Tracing;
using TankRules.Language.Units;
using TankRules.Reports.Formulas;
using TankRules.Reports.Model;

namespace TankRules.Reports.Checks;

/// <summary>
/// The lines that work out one step: the branch taken, the formula, the numbers, the result, and then what the formula
/// called.
/// </summary>
internal sealed class WorkedLines(Sheet sheet)
{
    private readonly Scratchpad _pad = new(sheet);
    private readonly UnitSystem _units = sheet.Units;

    /// <summary>A rule's cases as they are written.</summary>
    public List<WorkedLine> AsWritten(Definition rule, IEnumerable<Case> cases)
    {
        foreach (var each in cases)
        {
            AddWrittenFormula(rule, each);
            if (each.Syntax.Condition is { } condition)
            {
                _pad.Add("when", _pad.Symbols(rule).Of(condition));
            }
            else if (rule.Cases.Count > 1)
            {
                _pad.AddText("when", "no earlier case holds");
            }

            _pad.AddUnits(rule, each, null);
        }

        return _pad.Lines;
    }

    public List<WorkedLine> Of(Step step)
    {
        var rule = step.Rule;
        if (step.Applicability is { } applicability)
        {
            var label = applicability.Value switch
            {
                1 => "applies since",
                0 => "does not apply since",
                _ => "applies if",
            };
            _pad.AddCondition(rule, applicability, label);
        }

        if (step.Working is not { Formula: { } formula } working)
        {
            _pad.AddBranch(rule, step.Working);
            var tookNoCase = step.Applies && step.Working?.Case is null;
            return tookNoCase ? AsWritten(rule, rule.Cases) : _pad.Lines;
        }

        if (IsCondition(rule))
        {
            AddRequirement(step, formula);
        }
        else
        {
            var result = step.IsDecided ? Typesetter.Value(step, _units) : null;
            _pad.Add("", _pad.Worked(rule, NameOf(rule), [], working, result));
            _pad.Say(step.Item == 0 ? "" : _pad.Numbers(rule, formula)?.ToString() ?? "");
        }

        _pad.AddUnits(rule, working.Case!, formula);
        _pad.AddBranch(rule, working);
        new InnerLines(_pad).Explain(rule, formula);
        return _pad.Lines;
    }

    /// <summary>
    /// A further item that takes the same formula: only what differs from the item before. It may be nothing.
    /// </summary>
    public List<WorkedLine> Again(Step step)
    {
        var rule = step.Rule;
        var working = step.Working!;
        var formula = working.Formula!;
        var numbers = _pad.Numbers(rule, formula);

        _pad.TurnPage();
        new InnerLines(_pad).Explain(rule, formula);
        var hasNewNumbers = _pad.Say(numbers?.ToString() ?? "");
        if (!hasNewNumbers && _pad.Lines.Count == 0)
        {
            return _pad.Lines;
        }

        Piece?[] steps = [numbers ?? _pad.Symbols(rule).Of(formula), _pad.InOwnUnit(rule, working)];
        var equation = new Equation(NameOf(rule), steps, Typesetter.Value(step, _units));
        _pad.Lines.Insert(0, new WorkedLine("", new EquationRun(equation)));
        _pad.AddUnits(rule, working.Case!, formula);
        _pad.AddBranch(rule, working);
        return _pad.Lines;
    }

    private static bool IsCondition(Definition rule) => rule.Kind is RuleKind.Check or RuleKind.Limit;

    private static Piece NameOf(Definition rule) =>
        rule.IsSet ? Typesetter.Called(new Words("count"), [new Symbol(rule.ItemName)]) : Typesetter.Heading(rule);

    private void AddWrittenFormula(Definition rule, Case each)
    {
        var formula = each.Syntax.Formula is { } written ? _pad.Symbols(rule).Of(written) : null;
        var whyOutside = each.Syntax.WhyOutsideScope;
        if (IsCondition(rule))
        {
            _pad.Add("requires", formula, whyOutside);
        }
        else if (formula is null)
        {
            _pad.AddText("", whyOutside);
        }
        else
        {
            _pad.Add("", new Equation(NameOf(rule), [formula], null), whyOutside);
        }
    }

    private void AddRequirement(Step step, Term condition)
    {
        var rule = step.Rule;
        var symbols = _pad.Symbols(rule);
        _pad.Add("requires", symbols.Of(condition));

        var digits = NumberText.UsualDigits;
        foreach (var comparison in Conditions.Comparisons(condition))
        {
            digits = Math.Max(digits, Conditions.Digits(comparison, _units));
            AddSides(rule, comparison);
            var isToBlame = comparison.Value == 0 && condition.Value == 0;
            _pad.Add("found", Conditions.Found(comparison, _units), isToBlame ? "which does not meet it" : null);
        }

        foreach (var fact in Conditions.Facts(condition, symbols))
        {
            _pad.AddOnce("found", fact);
        }

        if (step is { Utilisation: { } ratio, UtilisationTerm: { } term })
        {
            var numbers = new Substitution(rule, _units, digits).Of(term);
            var result = new Quantity(NumberText.Utilisation(ratio));
            _pad.Add("utilisation", new Equation(symbols.Of(term), [numbers], result));
        }
    }

    // The sides that take some working out.
    private void AddSides(Definition rule, Term comparison)
    {
        foreach (var side in comparison.Operands.Where(side => Typesetter.Bare(side).Node is Apply or Aggregate))
        {
            var numbers = new Substitution(rule, _units, Conditions.Digits(comparison, _units)).Of(side);
            var result = Conditions.Side(comparison, side, _units);
            _pad.AddOnce("where", new Equation(_pad.Symbols(rule).Of(side), [numbers], result));
        }
    }
}
