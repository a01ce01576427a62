namespace TankRules.Mechanics.Model;

internal enum BaseSupport
{
    Fixed,
    Pinned,
}

/// <summary>A top that is held round cannot move horizontally, and is free to rotate and to move vertically.</summary>
internal enum TopSupport
{
    Free,
    HeldRound,
}

/// <param name="Steel">Null for a course that stays elastic.</param>
internal sealed record Course(double Height, double Thickness, HardeningCurve? Steel = null);

/// <summary>An elastic stiffener that stretches and bends in its own plane. Its section leaves out the wall.</summary>
/// <param name="Inertia">About the vertical axis through the section's centroid.</param>
/// <param name="Eccentricity">From the wall's mid-surface outward to that centroid.</param>
internal sealed record Ring(double Elevation, double Area, double Inertia, double Eccentricity = 0);

/// <summary>
/// A thin cylinder whose courses, listed from the bottom up, share one mid-surface. All quantities are in SI units.
/// </summary>
internal sealed record Wall(double Radius, IReadOnlyList<Course> Courses, double ElasticModulus, double PoissonRatio)
{
    private const double LeastSlenderness = 50;

    public IReadOnlyList<Ring> Rings { get; init; } = [];

    public BaseSupport Base { get; init; }

    public TopSupport Top { get; init; }

    public double Height => Courses.Sum(course => course.Height);

    public double LeastThickness => Courses.Min(course => course.Thickness);

    /// <summary>The scale on which edge bending dies away.</summary>
    public double BendingLength => Math.Sqrt(Radius * LeastThickness);

    public Wall WithThicknesses(IReadOnlyList<double> thicknesses) =>
        this with
        {
            Courses = [.. Courses.Zip(thicknesses, (course, thickness) => course with { Thickness = thickness })],
        };

    public double BottomOf(int course) => Courses.Take(course).Sum(below => below.Height);

    public int CourseAt(double elevation)
    {
        var top = 0.0;
        for (var course = 0; course < Courses.Count - 1; course++)
        {
            top += Courses[course].Height;
            if (elevation < top)
            {
                return course;
            }
        }

        return Courses.Count - 1;
    }

    public void Validate()
    {
        AnalysisException.Require(Courses.Count > 0, "The wall has no courses.");
        AnalysisException.Require(
            Courses.All(course => course.Height > 0 && course.Thickness > 0),
            "Every course needs a height and a thickness above zero."
        );
        AnalysisException.Require(
            double.IsFinite(Radius + Height + ElasticModulus) && ElasticModulus > 0,
            "The wall needs a finite size and an elastic modulus above zero."
        );
        AnalysisException.Require(PoissonRatio is >= 0 and < 0.5, "Poisson's ratio must be at least 0 and below 0.5.");
        AnalysisException.Require(
            Courses.All(course => Radius >= LeastSlenderness * course.Thickness),
            $"Thin-shell theory needs a radius of at least {LeastSlenderness} times the wall's thickness."
        );
        AnalysisException.Require(
            Rings.All(ring => ring.Elevation > 0 && ring.Elevation <= Height * (1 + 1e-9)),
            "Every ring must lie on the wall, above its base."
        );
        AnalysisException.Require(
            Rings.All(ring => ring.Area > 0 && ring.Inertia > 0),
            "Every ring needs an area and a second moment of area above zero."
        );
    }
}
