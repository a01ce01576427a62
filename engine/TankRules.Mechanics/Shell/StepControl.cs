namespace TankRules.Mechanics.Shell;

/// <summary>
/// Chooses the lengths of the steps along a path, and shortens them to find where stability is first lost.
/// </summary>
internal sealed class StepControl(PathFollower follower, double longest, double first = 0)
{
    private const double Shortest = 2e-4;
    private const double StabilityResolution = 8e-3;
    private const int MostSteps = 400;

    private double length = double.PositiveInfinity;
    private int steps;
    private bool hasLostStability;

    // How far ahead an unstable state was met.
    private double ceiling = double.PositiveInfinity;

    /// <summary>
    /// The next state, or null if the path cannot be followed further. The first unstable state lies just beyond the
    /// last stable one.
    /// </summary>
    public Equilibrium? Next(Equilibrium from)
    {
        while (length >= Shortest && steps++ < MostSteps)
        {
            length = Math.Min(length, steps == 1 ? Math.Max(first, longest) : longest);
            var tried = Math.Min(length, Math.Max(ceiling / 2, StabilityResolution));
            var state = follower.Step(from, tried);
            if (state is null)
            {
                length = tried / 2.5;
            }
            else if (!state.IsStable && !hasLostStability && tried > StabilityResolution)
            {
                ceiling = tried;
            }
            else if (!hasLostStability && tried > StabilityResolution && follower.MayHideSnap(from, state))
            {
                length = tried / 2;
            }
            else
            {
                var isFirstUnstable = !state.IsStable && !hasLostStability;
                length = isFirstUnstable ? 3 * StabilityResolution : length * GrowthAfter(follower.Iterations);
                hasLostStability |= !state.IsStable;
                ceiling = hasLostStability || ceiling <= tried ? double.PositiveInfinity : ceiling - tried;
                return state;
            }
        }

        return null;
    }

    /// <summary>Follows a stage to its end, to its last stable state, or as far as it converges.</summary>
    public (Equilibrium Last, bool LostStability) WhileStable(
        Equilibrium start,
        double end,
        Action<double>? reached = null
    )
    {
        var state = start;
        while (state.Parameter < end && Next(state) is { } next)
        {
            if (!next.IsStable)
            {
                return (state, true);
            }

            state = next;
            reached?.Invoke(state.Parameter);
        }

        return (state, false);
    }

    private static double GrowthAfter(int iterations) =>
        iterations switch
        {
            <= 3 => 1.6,
            <= 5 => 1,
            _ => 0.7,
        };
}
