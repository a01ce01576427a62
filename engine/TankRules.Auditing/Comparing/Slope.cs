using TankRules.Language.Binding;
using TankRules.Language.Functions;
using TankRules.Language.Tracing;

namespace TankRules.Auditing.Comparing;

/// <summary>
/// A number with the sign of a term's derivative by one of its operands; NaN where that is not known.
/// </summary>
internal sealed class Slope(int operand) : ITermVisitor<double>
{
    private const double Unknown = double.NaN;

    public static double Of(Term term, int operand) => term.Accept(new Slope(operand));

    public double Visit(Apply apply, Term term)
    {
        var values = term.Operands;
        var isFirst = operand == 0;
        return apply.Operation.Shape switch
        {
            Shape.Increasing or Shape.Sum or Shape.Least or Shape.Greatest or Shape.Clamp => 1,
            Shape.Decreasing => -1,
            Shape.Difference or Shape.Ratio => isFirst ? 1 : -1,
            Shape.Even => values[0].Value,
            Shape.Product => values[1 - operand].Value,
            Shape.Quotient => isFirst ? values[1].Value : -values[0].Value,
            Shape.Power when values[0].Value > 0 => isFirst ? values[1].Value : values[0].Value - 1,
            Shape.Power or Shape.Unbounded or Shape.Wave or Shape.Not or Shape.And or Shape.Or => Unknown,
        };
    }

    public double Visit(Guarded guarded, Term term) => 1;

    public double Visit(Converted converted, Term term) => 1;

    public double Visit(Fallback fallback, Term term) => 1;

    // A condition, an index and the ends of a counter only choose what is taken.
    public double Visit(Conditional choice, Term term) => operand == 0 ? 0 : 1;

    public double Visit(Load load, Term term) => 0;

    public double Visit(Aggregate aggregate, Term term) => 0;

    public double Visit(Constant constant, Term term) => Unknown;

    public double Visit(Local local, Term term) => Unknown;

    public double Visit(Logical logic, Term term) => Unknown;

    public double Visit(Comparison comparison, Term term) => Unknown;

    public double Visit(Provided provided, Term term) => Unknown;

    public double Visit(Iteration iteration, Term term) => Unknown;

    public double Visit(Root root, Term term) => Unknown;

    public double Visit(Call call, Term term) => Unknown;

    public double Visit(Lookup lookup, Term term) => Unknown;

    public double Visit(Reading reading, Term term) => Unknown;

    public double Visit(ScriptCall script, Term term) => Unknown;
}
