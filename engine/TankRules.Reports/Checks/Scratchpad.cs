using TankRules.Language.Binding;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Tracing;
using TankRules.Language.Units;
using TankRules.Reports.Formulas;
using TankRules.Reports.Model;

namespace TankRules.Reports.Checks;

/// <summary>
/// Gathers the lines of a working, and remembers what they have said. It writes those that a rule and the functions
/// that it calls have alike: the formula, its units and the branch taken.
/// </summary>
internal sealed class Scratchpad(Sheet sheet)
{
    private readonly HashSet<string> _said = new(StringComparer.Ordinal);

    public List<WorkedLine> Lines { get; private set; } = [];

    public UnitSystem Units => sheet.Units;

    /// <summary>Begins the lines of a further item. What has been said stays said.</summary>
    public void TurnPage() => Lines = [];

    /// <summary>False if it was said before.</summary>
    public bool Say(string what) => _said.Add(what);

    public Typesetter Symbols(Definition rule) => new(rule, sheet.LinkTo);

    public void Add(string label, Piece? formula, string? text = null) =>
        Lines.Add(new WorkedLine(label, formula is null ? null : new FormulaRun(formula), text));

    public void Add(string label, Equation equation, string? text = null) =>
        Lines.Add(new WorkedLine(label, new EquationRun(equation), text));

    public void AddText(string label, string? text) => Lines.Add(new WorkedLine(label, null, text));

    public void AddOnce(string label, Piece formula, string? text = null)
    {
        if (Say($"{label} {formula.ToMarkdown()} {text}"))
        {
            Add(label, formula, text);
        }
    }

    public void AddOnce(string label, Equation equation)
    {
        if (Say($"{label} {equation.ToMarkdown()} "))
        {
            Add(label, equation);
        }
    }

    /// <summary>The formula in symbols, then in numbers, then the result.</summary>
    public Equation Worked(Definition rule, Piece left, IEnumerable<Piece> before, Working working, Piece? result)
    {
        var formula = working.Formula!;
        return new(
            left,
            [.. before, Symbols(rule).Of(formula), Numbers(rule, formula), InOwnUnit(rule, working)],
            result
        );
    }

    /// <summary>Null where the numbers would be no more than the result.</summary>
    public Piece? Numbers(Definition rule, Term formula) =>
        Typesetter.Bare(formula).Node is Load or Constant or Call or Lookup or Reading or Root
            ? null
            : new Substitution(rule, Units).Of(formula);

    /// <summary>What an empirical formula gives, before it is turned into the report's unit.</summary>
    public Quantity? InOwnUnit(Definition rule, Working working) =>
        working.Case!.ResultUnit is { } unit && unit != rule.Type.Unit.In(Units) && working.Formula!.IsDecided
            ? new Quantity(NumberText.Of(working.Formula.Value), unit.Typeset())
            : null;

    public void AddBranch(Definition rule, Working? working)
    {
        foreach (var condition in working?.Conditions ?? [])
        {
            AddCondition(rule, condition);
        }
    }

    public void AddCondition(Definition rule, Term condition, string? label = null)
    {
        var symbols = Symbols(rule);
        var stated = Conditions.AsItStands(condition, symbols);
        var evidence = Conditions.Evidence(condition, symbols, Units);
        if (evidence.Count > 0)
        {
            stated = Row.Of(
                stated,
                new Sign(";"),
                new Words("here "),
                Row.Joined(Precedence.Conditional, ",", evidence)
            );
        }

        AddOnce(label ?? (condition.IsDecided ? "since" : "undecided whether"), stated);
    }

    /// <summary>The units that an empirical formula works in, and the conversions to them.</summary>
    public void AddUnits(Definition rule, Case taken, Term? formula)
    {
        if (taken.Syntax.With is not { } with)
        {
            return;
        }

        var made = formula is null ? [] : Conversions(formula).ToList();
        var parts = new List<Piece>();
        foreach (var conversion in with.Conversions)
        {
            var symbol = new Symbol(rule.Meanings.GetValueOrDefault(conversion.Name)?.Symbol ?? conversion.Name.Name);
            var converted = made.Find(term => term.Syntax is NameExpr name && name.Key == conversion.Name.Key);
            parts.Add(InUnit(rule, symbol, conversion.Unit, converted));
        }

        if (taken.ResultUnit is { Symbol.Length: > 0 } unit)
        {
            parts.Add(Row.Of(new Words("result in " + unit.Typeset())));
        }

        AddOnce("with", Row.Joined(Precedence.Conditional, ",", parts));
    }

    private static IEnumerable<Term> Conversions(Term term) =>
        term.Node is Converted ? [term] : term.Operands.SelectMany(Conversions);

    private Row InUnit(Definition rule, Symbol symbol, Unit unit, Term? converted)
    {
        if (converted is not { IsDecided: true, Operands: [var inner] } || inner.Type.Unit.In(Units) == unit)
        {
            return Row.Of(symbol, new Words(" in " + unit.Typeset()));
        }

        var before = new Substitution(rule, Units).ValueOf(inner);
        var after = new Quantity(NumberText.Of(converted.Value), unit.Typeset());
        return Row.Of(symbol, new Sign("="), before, new Sign("="), after);
    }
}
