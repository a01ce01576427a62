using TankRules.Mechanics.Shell;

namespace TankRules.Mechanics.Analyses;

/// <param name="Constant">The force on a metre of the circumference that moves it by a metre.</param>
internal sealed record Spring(double Elevation, double Constant);

/// <param name="IsOnFoundation">Whether the wall's hoop stiffness bears on the strip as an elastic foundation.</param>
internal sealed record Strip(Wall Wall, IReadOnlyList<Spring> Springs, bool IsOnFoundation)
{
    public double Foundation(int course) =>
        IsOnFoundation ? Wall.ElasticModulus * Wall.Courses[course].Thickness / (Wall.Radius * Wall.Radius) : 0;
}

/// <summary>A vertical strip of the wall as a beam under uniform pressure, with a spring at each ring. A top that is held round is a rigid support.</summary>
internal static class StripModel
{
    public static Meridian Mesh(Strip strip, double refinement)
    {
        AnalysisException.Require(
            strip.Springs.All(spring => spring.Constant > 0),
            "Every ring needs a spring constant above zero."
        );

        // The mesh needs only the places of the rings, and not their sections.
        return Meshes.ForStresses(
            strip.Wall with
            {
                Rings = [.. strip.Springs.Select(spring => new Ring(spring.Elevation, 1, 1))],
            },
            refinement
        );
    }

    /// <summary>For each spring, the height of wall whose pressure it carries: its reaction over the pressure.</summary>
    public static (double[] Heights, MeshSummary Mesh) TributaryHeights(Strip strip, double refinement = 1)
    {
        var wall = strip.Wall;
        var springs = strip.Springs.Select(spring => spring.Constant).ToArray();
        var meridian = Mesh(strip, refinement);
        AnalysisException.Require(
            strip.IsOnFoundation
                || wall.Base == BaseSupport.Fixed
                || wall.Top == TopSupport.HeldRound
                || springs.Length > 0,
            "The strip has too few supports to carry the pressure."
        );
        var count = meridian.Basis(Meridian.Outward).Count;
        var firstFree = wall.Base == BaseSupport.Fixed ? 2 : 1;
        var matrix = new BandMatrix(
            count - firstFree - (wall.Top == TopSupport.HeldRound ? 1 : 0),
            SplineBasis.Order - 1
        );
        var load = new double[matrix.Size];

        IEnumerable<(int Equation, double Value)> Splines(Station station, int derivative) =>
            station
                .Normal.Derivative(derivative)
                .ToArray()
                .Select((value, i) => (Equation: station.Normal.First + i - firstFree, value))
                .Where(spline => spline.Equation >= 0 && spline.Equation < matrix.Size);

        void AddStiffness(Station station, int derivative, double stiffness)
        {
            foreach (
                var (row, column) in Splines(station, derivative)
                    .SelectMany(row => Splines(station, derivative).Select(column => (row, column)))
            )
            {
                matrix.Add(row.Equation, column.Equation, stiffness * row.Value * column.Value);
            }
        }

        foreach (var station in meridian.Stations.SelectMany(row => row).Where(station => !station.IsRing))
        {
            var thickness = wall.Courses[meridian.CourseOf(station.Element)].Thickness;
            var stretching = station.Weight * wall.ElasticModulus * thickness;
            AddStiffness(
                station,
                2,
                stretching * thickness * thickness / (12 * (1 - wall.PoissonRatio * wall.PoissonRatio))
            );
            AddStiffness(station, 0, station.Weight * strip.Foundation(meridian.CourseOf(station.Element)));
            foreach (var (equation, value) in Splines(station, 0))
            {
                load[equation] += station.Weight * value;
            }
        }

        foreach (var (station, spring) in meridian.RingStations.Zip(springs))
        {
            AddStiffness(station, 0, spring);
        }

        AnalysisException.Require(
            matrix.Factorise() == 0,
            "The strip's stiffness could not be factorised. Check the sizes and their units."
        );
        var deflection = matrix.Solve(load);
        var heights = meridian.RingStations.Zip(springs, (station, spring) =>
            spring * Splines(station, 0).Sum(spline => spline.Value * deflection[spline.Equation])
        );
        return ([.. heights], MeshSummary.Of(meridian, matrix.Size));
    }
}
