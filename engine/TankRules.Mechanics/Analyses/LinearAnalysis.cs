using TankRules.Mechanics.Shell;

namespace TankRules.Mechanics.Analyses;

/// <param name="Moment">Vertical bending moment on each metre, positive when it stretches the outer face.</param>
internal sealed record MeridianPoint(double Elevation, int Course, double Outward, double Moment, SectionStress Stress);

internal sealed record AxisymmetricResult(IReadOnlyList<MeridianPoint> Points, MeshSummary Mesh)
{
    public double HoopStress(int course) =>
        Points.Where(point => point.Course == course).Max(point => point.Stress.Middle.Hoop);

    public double SurfaceStress(int course) =>
        Points.Where(point => point.Course == course).Max(point => point.Stress.SurfaceVonMises);
}

/// <summary>
/// The forces in a ring's own section as Fourier series. Tension is positive, and so is a moment that stretches the
/// outer edge.
/// </summary>
internal sealed record RingForces(double Radius, double[] NormalTerms, double[] MomentTerms)
{
    public double Normal(double angle) => NormalTerms.Select((term, m) => term * Math.Cos(m * angle)).Sum();

    public double Moment(double angle) => MomentTerms.Select((term, m) => term * Math.Cos(m * angle)).Sum();

    public double Shear(double angle) =>
        MomentTerms.Select((term, m) => -m * term * Math.Sin(m * angle)).Sum() / Radius;

    public static double Peak(Func<double, double> force) =>
        WallMap.Even(0, Math.PI, 720).Max(angle => Math.Abs(force(angle)));
}

/// <summary>Small displacements of the perfect, elastic wall.</summary>
internal static class LinearAnalysis
{
    private const int PointsPerElement = 4;
    private const int MostResizings = 300;

    /// <summary>The response to the part of the loads that is the same all round.</summary>
    public static AxisymmetricResult Axisymmetric(Wall wall, Loads loads, double refinement = 1)
    {
        var model = new HarmonicModel(Meshes.ForStresses(wall, refinement, loads.LiquidLevel));
        var solution = model.Solve(0, loads);
        MeridianPoint At(Station station)
        {
            var strain = model.Strain(0, solution, station);
            var resultants = new double[ShellPoint.Strains];
            station.Section.ElasticResultants(strain, resultants);
            return new(
                station.Elevation,
                model.Meridian.CourseOf(station.Element),
                strain[0] * wall.Radius,
                resultants[4],
                station.Section.ElasticStresses(strain)
            );
        }

        var points =
            from element in Enumerable.Range(0, model.Meridian.Elements)
            from fraction in WallMap.Even(0, 1, PointsPerElement)
            select At(model.Meridian.At(element, fraction));
        return new([.. points], MeshSummary.Of(model));
    }

    /// <summary>
    /// The thicknesses at which each course's greatest mid-surface hoop stress is its allowable stress, or the course
    /// is at its least thickness, and each course's greatest hoop force then. The walls differ only in their supports,
    /// and the worst of them governs.
    /// </summary>
    public static (double[] Thicknesses, double[] HoopForces) Sized(
        IReadOnlyList<Wall> walls,
        Loads loads,
        IReadOnlyList<double> allowable,
        IReadOnlyList<double> least,
        RunControl control = default
    )
    {
        AnalysisException.Require(
            allowable.Concat(least).All(limit => limit > 0),
            "Every course needs an allowable stress and a least thickness above zero."
        );

        double MembraneThickness(int i) => loads.Harmonic(0, walls[0].BottomOf(i)) * walls[0].Radius / allowable[i];

        var thicknesses = least.Select((floor, i) => Math.Max(floor, MembraneThickness(i))).ToArray();
        for (var attempt = 0; attempt < MostResizings; attempt++)
        {
            control.Cancellation.ThrowIfCancellationRequested();
            var results = walls.Select(wall => Axisymmetric(wall.WithThicknesses(thicknesses), loads, 0.5)).ToArray();
            var forces = thicknesses
                .Select((thickness, i) => thickness * Math.Max(0, results.Max(result => result.HoopStress(i))))
                .ToArray();
            var resized = forces.Select((force, i) => Math.Max(least[i], force / allowable[i])).ToArray();
            if (resized.Zip(thicknesses, MeshSummary.Change).Max() < 1e-4)
            {
                return (resized, forces);
            }

            thicknesses = resized;
        }

        throw new AnalysisException("The thicknesses of the courses did not settle.");
    }

    /// <summary>The forces in each ring, in the order of the wall's rings.</summary>
    public static (IReadOnlyList<RingForces> Rings, MeshSummary Mesh) Rings(
        Wall wall,
        Loads loads,
        double refinement = 1
    )
    {
        var model = new HarmonicModel(Meshes.ForStresses(wall, refinement));
        var solutions = Enumerable.Range(0, Math.Max(1, loads.Wind.Count)).Select(m => model.Solve(m, loads)).ToArray();
        RingForces ForcesIn(Ring ring, Station station)
        {
            var strains = solutions.Select((solution, m) => model.Strain(m, solution, station)).ToArray();
            var normals = Array.ConvertAll(strains, strain =>
                wall.ElasticModulus * ring.Area * (strain[0] + ring.Eccentricity * strain[3])
            );
            var moments = Array.ConvertAll(strains, strain =>
                wall.ElasticModulus * ring.Inertia * (strain[3] - strain[0] / wall.Radius)
            );
            return new(wall.Radius, normals, moments);
        }

        return ([.. wall.Rings.Zip(model.Meridian.RingStations, ForcesIn)], MeshSummary.Of(model));
    }
}
