namespace TankRules.Mechanics.Analyses;

/// <summary>A wall with one dent. The top load and the gas pressure are applied first, and then the liquid rises to its level.</summary>
internal sealed record DentCase(Wall Wall, Dent Dent, Loads Loads)
{
    public Survey? Survey { get; init; }

    /// <summary>For each course, the limit on the first principal stress of either face; none if empty.</summary>
    public IReadOnlyList<double> SurfaceLimits { get; init; } = [];

    /// <summary>For each course, the limit on the first principal stress of the mid-surface; none if empty.</summary>
    public IReadOnlyList<double> MembraneLimits { get; init; } = [];

    public double Refinement { get; init; } = 1;

    public bool IsSymmetric => Dent.IsSymmetric && Survey is null;

    public IImperfection Imperfection => Survey is null ? Dent : new CombinedImperfection(Dent, Survey);

    public double ThicknessAtDent =>
        Wall
            .Courses.Where(
                (course, i) =>
                    Wall.BottomOf(i) < Dent.Elevation + Dent.Height / 2
                    && Wall.BottomOf(i) + course.Height > Dent.Elevation - Dent.Height / 2
            )
            .Min(course => course.Thickness);

    public DentCase WithDepth(double depth) => this with { Dent = Dent with { Depth = depth } };

    public void Validate()
    {
        const double Rounding = 1e-9;
        Wall.Validate();
        AnalysisException.Require(
            Dent.Width > 0 && Dent.Height > 0 && double.IsFinite(Dent.Depth),
            "A dent needs a width and a height above zero."
        );
        AnalysisException.Require(
            Dent.Width <= Math.PI * Wall.Radius,
            "The dent reaches more than half way round the tank."
        );
        AnalysisException.Require(
            Dent.Elevation - Dent.Height / 2 >= -Rounding && Dent.Elevation + Dent.Height / 2 <= Wall.Height + Rounding,
            "The dent reaches beyond the top or the bottom of the wall. Its elevation is that of its centre."
        );
        AnalysisException.Require(
            SurfaceLimits.Concat(MembraneLimits).All(limit => limit > 0),
            "Every limit on stress must be above zero."
        );
        AnalysisException.Require(
            Loads.LiquidLevel >= 0 && Loads.LiquidLevel <= Wall.Height + Rounding,
            "The liquid level must lie between the bottom and the top of the wall."
        );
    }
}

/// <summary>The first principal stress that uses most of its course's limit.</summary>
/// <param name="Stress">Where the steel has yielded, at least what its strain would give in elastic steel: yielding must not hide an excess.</param>
internal readonly record struct StressUse(double Stress, int Course, double Use)
{
    public StressUse OrGreater(double stress, int course, IReadOnlyList<double> limits) =>
        limits.Count > 0 && stress / limits[course] is var use && use > Use ? new(stress, course, use) : this;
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
/// <param name="IsComplete">Whether the path reached the liquid level. If not, its last point is as far as it got.</param>
/// <param name="SnapLevel">The level at which stability is first lost, by snap-through or by bifurcation.</param>
/// <param name="StressLevel">The highest level found within the stress limits, if the path goes on to exceed them.</param>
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

    /// <summary>The level up to which the dent is stable and within its limits; null if the path broke off before that was found.</summary>
    public double? AllowedLevel => new[] { SnapLevel, StressLevel, IsComplete ? Last.Level : null }.Min();

    public bool IsAcceptable => IsComplete && SnapLevel is null && StressLevel is null;
}
