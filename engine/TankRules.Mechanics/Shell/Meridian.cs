namespace TankRules.Mechanics.Shell;

/// <summary>
/// A place on the meridian, with the splines there and, for an integration point, the height that it stands for.
/// </summary>
internal sealed record Station(
    int Element,
    double Elevation,
    double Weight,
    SplineValues InPlane,
    SplineValues Normal,
    Section Section,
    bool IsRing = false
)
{
    /// <param name="direction">0 round the wall, 1 up it, 2 out of it.</param>
    public SplineValues Splines(int direction) => direction == Meridian.Outward ? Normal : InPlane;
}

/// <summary>
/// The mesh up the wall. At a change of thickness or a ring the membrane strains and the curvature may jump,
/// so there the in-plane displacements keep only their value continuous, and the normal one its value and slope.
/// </summary>
internal sealed class Meridian
{
    public const int Round = 0,
        Up = 1,
        Outward = 2,
        Directions = 3;

    private readonly SplineBasis inPlane;
    private readonly SplineBasis normal;
    private readonly Section[] sections;

    public Meridian(Wall wall, Func<double, double> size, params IEnumerable<double> extraLines)
    {
        wall.Validate();
        Wall = wall;
        var joints = Enumerable.Range(1, wall.Courses.Count - 1).Select(wall.BottomOf);
        var breaks = Breaks(wall);
        var gap = wall.BendingLength / 50;
        Lines = Grading.Lines(0, wall.Height, [.. joints, .. breaks, .. extraLines], gap, size);
        bool IsBreak(double line) => breaks.Any(place => Math.Abs(place - line) <= gap);
        inPlane = SplineBasis.Open(Lines, line => IsBreak(line) ? 3 : 1);
        normal = SplineBasis.Open(Lines, line => IsBreak(line) ? 2 : 1);
        sections = [.. wall.Courses.Select(course => new Section(wall, course))];
        RingStations = [.. wall.Rings.Select(StationOf)];
        Stations = [.. Enumerable.Range(0, Elements).Select(IntegrationStations)];
    }

    public Wall Wall { get; }

    public double[] Lines { get; }

    public int Elements => Lines.Length - 1;

    /// <summary>For each element, its integration points and then its rings.</summary>
    public Station[][] Stations { get; }

    public Station[] RingStations { get; }

    /// <summary>The elevations of the rings and of the changes of thickness.</summary>
    public static double[] Breaks(Wall wall) =>
        [
            .. Enumerable
                .Range(1, wall.Courses.Count - 1)
                .Where(i => wall.Courses[i].Thickness != wall.Courses[i - 1].Thickness)
                .Select(wall.BottomOf),
            .. wall.Rings.Select(ring => ring.Elevation),
        ];

    /// <summary>The elevations at which the wall is held against moving outward.</summary>
    public static double[] Supports(Wall wall)
    {
        var rings = wall.Rings.Select(ring => ring.Elevation);
        return wall.Top == TopSupport.HeldRound ? [0, .. rings, wall.Height] : [0, .. rings];
    }

    public static double Distance(double[] places, double elevation)
    {
        var least = double.PositiveInfinity;
        foreach (var place in places)
        {
            least = Math.Min(least, Math.Abs(place - elevation));
        }

        return least;
    }

    public SplineBasis Basis(int direction) => direction == Outward ? normal : inPlane;

    public int CourseOf(int element) => Wall.CourseAt((Lines[element] + Lines[element + 1]) / 2);

    public Station At(int element, double fraction) =>
        new(
            element,
            Lines[element] + fraction * (Lines[element + 1] - Lines[element]),
            0,
            inPlane.At(element, fraction),
            normal.At(element, fraction),
            sections[CourseOf(element)]
        );

    public Station At(double elevation)
    {
        var (element, fraction) = Grading.Locate(Lines, elevation);
        return At(element, fraction);
    }

    /// <summary>
    /// The splines that the supports leave free, in the order of their height, which keeps the band narrow.
    /// </summary>
    public IEnumerable<(int Direction, int Spline)> FreeSplines() =>
        from direction in Enumerable.Range(0, Directions)
        from spline in Enumerable.Range(0, Basis(direction).Count)
        where !IsHeld(direction, spline)
        orderby Basis(direction).MiddleElement(spline)
        select (direction, spline);

    private bool IsHeld(int direction, int spline) =>
        spline == 0
        || (spline == 1 && direction == Outward && Wall.Base == BaseSupport.Fixed)
        || (spline == Basis(direction).Count - 1 && direction != Up && Wall.Top == TopSupport.HeldRound);

    private Station StationOf(Ring ring) =>
        At(ring.Elevation) with
        {
            Weight = 1,
            Section = new(Wall, ring),
            IsRing = true,
        };

    private Station[] IntegrationStations(int element)
    {
        var height = Lines[element + 1] - Lines[element];
        var points = Grading.Gauss.Select(point => At(element, point.Fraction) with { Weight = point.Weight * height });
        return [.. points, .. RingStations.Where(ring => ring.Element == element)];
    }
}
