namespace TankRules.Mechanics.Numerics;

/// <summary>
/// The lowest buckling factor, its mode, and a factor just below it under which the inertia count found none.
/// </summary>
internal sealed record Eigenpair(double Factor, double NoneBelow, double[] Mode);

/// <summary>
/// (K + λ G) x = 0, with K positive definite. K + λ G has as many negative pivots as there are factors between 0 and λ.
/// </summary>
internal sealed class BucklingProblem(
    BandMatrix stiffness,
    BandMatrix stressStiffness,
    CancellationToken cancellation = default
)
{
    private const double Bracket = 2e-4;
    private const int InverseIterations = 6;
    private const int MostTrials = 80;

    private readonly BandMatrix shifted = new(stiffness.Size, stiffness.Bandwidth);

    public int CountBelow(double factor)
    {
        cancellation.ThrowIfCancellationRequested();
        shifted.SetToSum(stiffness, factor, stressStiffness);
        return shifted.Factorise();
    }

    /// <summary>
    /// Closes in from both sides: inertia counts raise the lower bound, and Rayleigh quotients lower the upper.
    /// </summary>
    public Eigenpair Lowest(double guess)
    {
        var lower = 0.0;
        var upper = double.PositiveInfinity;
        var trial = guess;
        var random = new Random(1);
        var mode = Enumerable.Range(0, stiffness.Size).Select(_ => random.NextDouble() - 0.5).ToArray();
        for (var attempt = 0; attempt < MostTrials; attempt++)
        {
            if (CountBelow(trial) > 0)
            {
                upper = trial;
                trial = (lower + upper) / 2;
                continue;
            }

            lower = trial;
            for (var i = 0; i < InverseIterations; i++)
            {
                mode = shifted.Solve(stressStiffness.Times(mode));
                mode = Vectors.Scaled(1 / Vectors.LargestMagnitude(mode), mode);
            }

            var quotient = -Vectors.Dot(mode, stiffness.Times(mode)) / Vectors.Dot(mode, stressStiffness.Times(mode));
            if (quotient > 0)
            {
                upper = Math.Min(upper, quotient);
            }

            if (upper - lower <= Bracket * lower)
            {
                return new(upper, lower, mode);
            }

            var share = upper == quotient ? 0.93 : 0.5;
            trial = Math.Min(3 * lower, lower + share * (upper - lower));
        }

        throw new AnalysisException("No buckling factor was found: these loads do not compress the wall.");
    }
}
