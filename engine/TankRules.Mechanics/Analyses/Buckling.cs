using TankRules.Mechanics.Shell;

namespace TankRules.Mechanics.Analyses;

/// <param name="NoneBelow">The inertia count found no buckling factor between zero and this.</param>
/// <param name="Waves">Round the whole wall. Under wind, those of the same wall under uniform pressure.</param>
/// <param name="Mode">The outward displacement, scaled to 1.</param>
internal sealed record BucklingResult(double Factor, double NoneBelow, int Waves, WallMap Mode, MeshSummary Mesh);

/// <summary>Linear bifurcation of the perfect, elastic wall: the lowest factor on all the given loads.</summary>
internal static class Buckling
{
    private const int MapColumns = 120;

    public static BucklingResult Lowest(Wall wall, Loads loads, double refinement = 1, RunControl control = default)
    {
        wall.Validate();
        if (loads.Wind.Skip(1).All(amplitude => amplitude == 0))
        {
            return Axisymmetric(wall, loads, refinement, control);
        }

        AnalysisException.Require(
            loads.TopLoad == 0,
            "Buckling under wind is analysed without a load on the top edge."
        );
        var peak = WallMap.Even(0, Math.PI, 180).Max(angle => -loads.OutwardPressure(angle, wall.Height));
        AnalysisException.Require(peak > 0, "No buckling factor was found: these loads do not compress the wall.");
        var uniform = Axisymmetric(wall, new() { Pressure = -peak }, 1, control);
        return UnderWind(Meshes.ForWind(wall, uniform.Waves, refinement), loads, uniform, control);
    }

    /// <summary>
    /// The waves of the buckling mode under uniform pressure, by which other analyses size their meshes.
    /// </summary>
    public static int Waves(Wall wall, RunControl control = default) =>
        Axisymmetric(wall, new() { Pressure = -1000 }, 1, control).Waves;

    private static BucklingResult Axisymmetric(Wall wall, Loads loads, double refinement, RunControl control)
    {
        var meridian =
            loads.TopLoad > 0 ? Meshes.ForShortWaves(wall, refinement) : Meshes.ForPressureBuckling(wall, refinement);
        var model = new HarmonicModel(meridian);
        var stressStiffness = model.StressStiffness(loads);

        // Beyond this harmonic a half wave is shorter than the bending length, and the factor only rises.
        var highest = (int)Math.Ceiling(Math.PI * wall.Radius / wall.BendingLength);
        var estimate = 2.7 * Math.Sqrt(wall.Radius / wall.Height) * Math.Pow(wall.Radius / wall.LeastThickness, 0.25);
        var guess = Math.Clamp((int)estimate, 2, highest);
        BucklingProblem Problem(int harmonic) =>
            new(model.Stiffness(harmonic), stressStiffness(harmonic), control.Cancellation);

        var waves = guess;
        var lowest = Problem(guess).Lowest(1);
        var nearestFirst = Enumerable.Range(0, highest + 1).OrderBy(harmonic => Math.Abs(harmonic - guess));
        foreach (var harmonic in nearestFirst.Skip(1))
        {
            var problem = Problem(harmonic);
            if (problem.CountBelow(lowest.NoneBelow) > 0)
            {
                var found = problem.Lowest(0.9 * lowest.NoneBelow);
                lowest = found with { NoneBelow = Math.Min(found.NoneBelow, lowest.NoneBelow) };
                waves = harmonic;
            }
        }

        var mode = MapOf(model, waves, lowest.Mode);
        return new(lowest.Factor, lowest.NoneBelow, waves, mode.Mirrored().Normalised(), MeshSummary.Of(model));
    }

    private static WallMap MapOf(HarmonicModel model, int waves, double[] mode)
    {
        var wall = model.Meridian.Wall;
        var elevations = WallMap.Even(0, wall.Height, WallMap.UsualRows);
        var profile = Array.ConvertAll(elevations, z =>
            model.Gradient(waves, mode, model.Meridian.At(z))[ShellPoint.W]
        );
        var arcs = MappedArcs(wall, waves);
        return WallMap.Of(arcs, elevations, (column, row) =>
            profile[row] * Math.Cos(waves * arcs[column] / wall.Radius)
        );
    }

    private static BucklingResult UnderWind(SurfaceMesh mesh, Loads loads, BucklingResult uniform, RunControl control)
    {
        control.Report($"under wind, {mesh.Elements} elements");
        var model = new SurfaceModel(mesh, null);
        var symmetric = Numbering.Of(mesh, Parity.Symmetric);
        var prebuckling = model.SolveLinear(new(symmetric), loads);
        BucklingProblem Problem(Numbering numbering)
        {
            var elastic = new Equations(numbering);
            var stressed = new Equations(numbering);
            model.Assemble(Assembly.Linear, elastic, prebuckling, loads);
            model.Assemble(Assembly.StressStiffness, stressed, prebuckling, loads);
            return new(elastic.Matrix, stressed.Matrix, control.Cancellation);
        }

        var lowest = Problem(symmetric).Lowest(uniform.Factor);
        var field = symmetric.Expand(lowest.Mode);
        var sign = 1;

        control.Report($"under wind, antisymmetric modes");
        var antisymmetric = Numbering.Of(mesh, Parity.Antisymmetric);
        var other = Problem(antisymmetric);
        if (other.CountBelow(lowest.NoneBelow) > 0)
        {
            var found = other.Lowest(0.98 * lowest.NoneBelow);
            lowest = found with { NoneBelow = Math.Min(found.NoneBelow, lowest.NoneBelow) };
            field = antisymmetric.Expand(lowest.Mode);
            sign = -1;
        }

        var mode = WallMap.Outward(mesh, field, MappedArcs(mesh.Wall, uniform.Waves)).Mirrored(sign).Normalised();
        return new(lowest.Factor, lowest.NoneBelow, uniform.Waves, mode, MeshSummary.Of(mesh, symmetric));
    }

    private static double[] MappedArcs(Wall wall, int waves)
    {
        var reach = Math.PI * wall.Radius * Math.Min(1, 7.0 / Math.Max(1, waves));
        return WallMap.Even(0, reach, MapColumns / 2);
    }
}
