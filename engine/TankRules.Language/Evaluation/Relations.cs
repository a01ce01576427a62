using TankRules.Language.Binding;

namespace TankRules.Language.Evaluation;

internal static class Relations
{
    /// <summary>The arithmetic of one link of a comparison.</summary>
    public static Func<double, double, double> Of(string op, Equality equality) =>
        op switch
        {
            "<" => Arithmetic.Less,
            "<=" => Arithmetic.AtMost,
            ">" => Arithmetic.Greater,
            ">=" => Arithmetic.AtLeast,
            "=" when equality == Equality.Numeric => Arithmetic.Equal,
            "=" when equality == Equality.ExactText => Arithmetic.Same,
            "=" => (a, b) => Arithmetic.Same(TextCode.Loosen(a), TextCode.Loosen(b)),
            _ when equality == Equality.Numeric => Arithmetic.Unequal,
            _ when equality == Equality.ExactText => Arithmetic.Different,
            _ => (a, b) => Arithmetic.Different(TextCode.Loosen(a), TextCode.Loosen(b)),
        };
}
