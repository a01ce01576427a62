using TankRules.Language.Evaluation;

namespace TankRules.Tests.Language;

/// <summary>The operations that work on a number's bits, against the framework's own.</summary>
internal sealed class ArithmeticTests
{
    private static readonly double[] Edges =
    [
        0.0,
        -0.0,
        1,
        -1,
        0.1,
        double.Epsilon,
        -double.Epsilon,
        double.MaxValue,
        double.MinValue,
        double.PositiveInfinity,
        double.NegativeInfinity,
        double.NaN,
        Math.Abs(double.NaN),
    ];

    [Test]
    public void The_least_and_the_greatest_keep_undecided_operands_and_the_sign_of_zero()
    {
        var pairs = Edges.SelectMany(a => Edges, (a, b) => (a, b)).ToList();

        Assert.That(
            pairs.Select(pair => Exactly(Arithmetic.Min(pair.a, pair.b))),
            Is.EqualTo(pairs.Select(pair => Exactly(Math.Min(pair.a, pair.b))))
        );
        Assert.That(
            pairs.Select(pair => Exactly(Arithmetic.Max(pair.a, pair.b))),
            Is.EqualTo(pairs.Select(pair => Exactly(Math.Max(pair.a, pair.b))))
        );
    }

    [Test]
    public void A_finite_number_stays_as_it_is_and_any_other_is_undecided() =>
        Assert.That(
            Edges.Select(x => Exactly(Arithmetic.Finite(x))),
            Is.EqualTo(Edges.Select(x => Exactly(double.IsFinite(x) ? x : double.NaN)))
        );

    private static long? Exactly(double x) => double.IsNaN(x) ? null : BitConverter.DoubleToInt64Bits(x);
}
