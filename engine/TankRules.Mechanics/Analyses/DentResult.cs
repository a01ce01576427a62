using System.Runtime.CompilerServices;

namespace TankRules.Mechanics.Analyses;

/// <summary>The first principal stress that uses most of its course's limit.</summary>
/// <param name="Stress">
/// Where the steel has yielded, at least what its strain would give in elastic steel: yielding must not hide an excess.
/// </param>
internal readonly record struct StressUse(double Stress, int Course, double Use)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public StressUse OrGreater(double stress, int course, IReadOnlyList<double> limits)
    {
        if (limits.Count == 0)
        {
            return this;
        }

        var use = stress / limits[course];
        return use > Use ? new(stress, course, use) : this;
    }
}

/// <summary>The state of a dent at one liquid level. Stresses are the greatest in the dent and its rim.</summary>
/// <param name="Rebound">The outward displacement of the deepest point.</param>
internal sealed record DentPoint(
    double Level,
    double Rebound,
    double SurfaceStress,
    double MembraneStress,
    double VonMisesStress,
    double PlasticStrain,
    StressUse Surface,
    StressUse Membrane,
    bool IsStable
)
{
    public double Use => Math.Max(Surface.Use, Membrane.Use);
}

/// <param name="Path">The states in the order in which they were reached; the level falls while the dent snaps.</param>
/// <param name="IsComplete">
/// Whether the path reached the liquid level. If not, its last point is as far as it got.
/// </param>
/// <param name="SnapLevel">The level at which stability is first lost, by snap-through or by bifurcation.</param>
/// <param name="StressLevel">
/// The highest level found within the stress limits, if the path goes on to exceed them.
/// </param>
internal sealed record DentResult(
    IReadOnlyList<DentPoint> Path,
    bool IsComplete,
    double? SnapLevel,
    double? StressLevel,
    WallMap SurfaceStress,
    WallMap Displacement,
    MeshSummary Mesh
)
{
    /// <summary>The wall lost stability under the top load and the gas pressure, before any liquid.</summary>
    public bool BucklesEmpty { get; init; }

    public DentPoint Last => Path[^1];

    /// <summary>
    /// The level up to which the dent is stable and within its limits; null if the path broke off before that was
    /// found.
    /// </summary>
    public double? AllowedLevel => new[] { SnapLevel, StressLevel, IsComplete ? Last.Level : null }.Min();

    public bool IsAcceptable => IsComplete && SnapLevel is null && StressLevel is null;
}
