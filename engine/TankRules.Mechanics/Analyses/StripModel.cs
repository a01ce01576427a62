using TankRules.Mechanics.Shell;

namespace TankRules.Mechanics.Analyses;

/// <param name="Constant">The force on a metre of the circumference that moves it by a metre.</param>
internal sealed record Spring(double Elevation, double Constant);

/// <param name="IsOnFoundation">Whether the wall's hoop stiffness bears on the strip as an elastic foundation.</param>
internal sealed record Strip(Wall Wall, IReadOnlyList<Spring> Springs, bool IsOnFoundation)
{
    public bool IsSupported =>
        IsOnFoundation || Wall.Base == BaseSupport.Fixed || Wall.Top == TopSupport.HeldRound || Springs.Count > 0;

    public double Foundation(int course) =>
        IsOnFoundation ? Wall.ElasticModulus * Wall.Courses[course].Thickness / (Wall.Radius * Wall.Radius) : 0;
}

/// <summary>
/// A vertical strip of the wall as a beam under uniform pressure, with a spring at each ring. A top that is held round
/// is a rigid support.
/// </summary>
internal sealed class StripModel
{
    private const int Deflection = 0;
    private const int Curvature = 2;

    private readonly Strip strip;
    private readonly Meridian meridian;
    private readonly int firstFree;
    private readonly BandMatrix matrix;
    private readonly double[] load;

    private StripModel(Strip strip, Meridian meridian)
    {
        this.strip = strip;
        this.meridian = meridian;
        firstFree = strip.Wall.Base == BaseSupport.Fixed ? 2 : 1;
        var heldAtTop = strip.Wall.Top == TopSupport.HeldRound ? 1 : 0;
        matrix = new(meridian.Basis(Meridian.Outward).Count - firstFree - heldAtTop, SplineBasis.Order - 1);
        load = new double[matrix.Size];
    }

    public static Meridian Mesh(Strip strip, double refinement)
    {
        AnalysisException.Require(
            strip.Springs.All(spring => spring.Constant > 0),
            "Every ring needs a spring constant above zero."
        );

        // The mesh needs only the places of the rings, and not their sections.
        var rings = strip.Springs.Select(spring => new Ring(spring.Elevation, 1, 1));
        return Meshes.ForStresses(strip.Wall with { Rings = [.. rings] }, refinement);
    }

    /// <summary>
    /// For each spring, the height of wall whose pressure it carries: its reaction over the pressure.
    /// </summary>
    public static (double[] Heights, MeshSummary Mesh) TributaryHeights(Strip strip, double refinement = 1)
    {
        var meridian = Mesh(strip, refinement);
        AnalysisException.Require(strip.IsSupported, "The strip has too few supports to carry the pressure.");

        var model = new StripModel(strip, meridian);
        return (model.Reactions(), MeshSummary.Of(meridian, model.matrix.Size));
    }

    private double[] Reactions()
    {
        foreach (var station in meridian.Stations.SelectMany(row => row).Where(station => !station.IsRing))
        {
            AddPlate(station);
        }

        var springs = meridian.RingStations.Zip(strip.Springs).ToList();
        foreach (var (station, spring) in springs)
        {
            AddStiffness(station, Deflection, spring.Constant);
        }

        AnalysisException.Require(
            matrix.Factorise() == 0,
            "The strip's stiffness could not be factorised. Check the sizes and their units."
        );
        var solution = matrix.Solve(load);
        double DeflectionAt(Station station) =>
            Splines(station, Deflection).Sum(spline => spline.Value * solution[spline.Equation]);

        return [.. springs.Select(pair => pair.Second.Constant * DeflectionAt(pair.First))];
    }

    private void AddPlate(Station station)
    {
        var wall = strip.Wall;
        var course = meridian.CourseOf(station.Element);
        var thickness = wall.Courses[course].Thickness;
        var stretching = station.Weight * wall.ElasticModulus * thickness;
        var bending = stretching * thickness * thickness / (12 * (1 - wall.PoissonRatio * wall.PoissonRatio));
        AddStiffness(station, Curvature, bending);
        AddStiffness(station, Deflection, station.Weight * strip.Foundation(course));
        foreach (var (equation, value) in Splines(station, Deflection))
        {
            load[equation] += station.Weight * value;
        }
    }

    private void AddStiffness(Station station, int derivative, double stiffness)
    {
        var splines = Splines(station, derivative).ToArray();
        foreach (var row in splines)
        {
            foreach (var column in splines)
            {
                matrix.Add(row.Equation, column.Equation, stiffness * row.Value * column.Value);
            }
        }
    }

    private IEnumerable<(int Equation, double Value)> Splines(Station station, int derivative)
    {
        var first = station.Normal.First - firstFree;
        var values = station.Normal.Derivative(derivative).ToArray();
        return values
            .Select((value, i) => (Equation: first + i, value))
            .Where(spline => spline.Equation >= 0 && spline.Equation < matrix.Size);
    }
}
