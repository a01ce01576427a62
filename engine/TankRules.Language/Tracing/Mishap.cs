using TankRules.Language.Binding;
using TankRules.Language.Syntax;

namespace TankRules.Language.Tracing;

/// <summary>What a term does wrong that is undecided although its parts are not: "divides by zero".</summary>
internal sealed class Mishap : ITermVisitor<string>
{
    private const string TooLarge = "gives too large a number";

    public static string Of(Term term) => term.Accept(new Mishap());

    public string Visit(Apply apply, Term term) =>
        apply.Operation.WhyUndecided?.Invoke([.. term.Operands.Select(operand => operand.Value)]) ?? TooLarge;

    public string Visit(Aggregate aggregate, Term term)
    {
        if (aggregate.Function.NeedsTerms && term.Turns.All(turn => turn.Body is null))
        {
            return "has no terms";
        }

        return term.Turns.Count == 0 ? $"needs a counter of whole numbers up to {Limits.StepsPerValue}" : TooLarge;
    }

    public string Visit(Iteration iteration, Term term) => $"does not settle in {Limits.Iterations} turns";

    public string Visit(Root root, Term term) => "has no root between its two ends";

    public string Visit(Call call, Term term) => call.Type.Kind == TypeKind.Count ? "is not a whole number" : TooLarge;

    public string Visit(Converted converted, Term term) => TooLarge;

    // The rest take their reasons from their parts, or from the table, solver or script that they ask.
    public string Visit(Constant constant, Term term) => TooLarge;

    public string Visit(Local local, Term term) => TooLarge;

    public string Visit(Load load, Term term) => TooLarge;

    public string Visit(Guarded guarded, Term term) => TooLarge;

    public string Visit(Logical logic, Term term) => TooLarge;

    public string Visit(Comparison comparison, Term term) => TooLarge;

    public string Visit(Conditional choice, Term term) => TooLarge;

    public string Visit(Provided provided, Term term) => TooLarge;

    public string Visit(Fallback fallback, Term term) => TooLarge;

    public string Visit(Lookup lookup, Term term) => TooLarge;

    public string Visit(Reading reading, Term term) => TooLarge;

    public string Visit(ScriptCall script, Term term) => TooLarge;
}
