namespace TankRules.Mechanics.Analyses;

/// <summary>
/// A wall with one dent. The top load and the gas pressure are applied first, and then the liquid rises to its level.
/// </summary>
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

    public double ThicknessAtDent => Wall.Courses.Where(IsDented).Min(course => course.Thickness);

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
            Dent.Bottom >= -Rounding && Dent.Top <= Wall.Height + Rounding,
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

    private bool IsDented(Course course, int index)
    {
        var bottom = Wall.BottomOf(index);
        return bottom < Dent.Top && bottom + course.Height > Dent.Bottom;
    }
}
