using System.Diagnostics;
using TankRules.Language.Procedures;
using TankRules.Language.Syntax;
using TankRules.Language.Tracing;
using TankRules.Mechanics.Analyses;
using TankRules.Mechanics.Decks;
using TankRules.Mechanics.Model;
using static TankRules.Engine.Analyses.ShellSolver;

namespace TankRules.Engine.Analyses;

/// <summary>
/// The wall under liquid, on each of the given bases.
/// Every output takes a course's number, and is the greatest over those bases.
/// </summary>
internal sealed class AxisymmetricRun : ShellRun
{
    private readonly Wall[] _walls;
    private readonly Loads _loads;
    private readonly Lazy<AxisymmetricResult[]> _asGiven;
    private readonly Lazy<double[]> _sizedForces;

    private AxisymmetricRun(ProcedureArguments arguments, ProcedureContext context)
        : base(context)
    {
        var wall = arguments.Wall();
        var bases = Bases(arguments.Choice("bases", "fixed", "pinned", "both"));
        _walls = [.. bases.Select(support => wall with { Base = support })];
        _loads = arguments.Loads();
        Note("Model: small displacements of the perfect, elastic wall, the same all round.");
        Note(_walls.Select(Wording.Of));
        _asGiven = new(Analyse);
        _sizedForces = new(() => Size(arguments));
    }

    public static IProcedure Solver()
    {
        Parameter[] parameters =
        [
            .. WallArguments.Plates,
            new("bases", DeclaredType.OneOf(["fixed", "pinned", "both"])),
            .. WallArguments.Liquid,
            Many("allowable_stresses", "MPa", isOptional: true),
            Many("least_thicknesses", "mm", isOptional: true),
        ];
        Output[] outputs =
        [
            Gives("hoop_stress", "MPa", DeclaredType.Count),
            Gives("surface_stress", "MPa", DeclaredType.Count),
            Gives("sized_hoop_force", "kN/m", DeclaredType.Count),
        ];
        return new ShellSolver("axisymmetric", parameters, outputs, (arguments, context) =>
            new AxisymmetricRun(arguments, context)
        );
    }

    protected override double Answer(string output, IReadOnlyList<double> at)
    {
        var course = Index(at[0], _walls[0].Courses.Count, "course");
        return output switch
        {
            "hoop_stress" => _asGiven.Value.Max(result => result.HoopStress(course)),
            "surface_stress" => _asGiven.Value.Max(result => result.SurfaceStress(course)),
            "sized_hoop_force" => _sizedForces.Value[course],
            _ => throw new UnreachableException(output),
        };
    }

    private static BaseSupport[] Bases(string choice) =>
        choice switch
        {
            "fixed" => [BaseSupport.Fixed],
            "pinned" => [BaseSupport.Pinned],
            _ => [BaseSupport.Fixed, BaseSupport.Pinned],
        };

    private static Series HoopLine(Wall wall, AxisymmetricResult result) =>
        Drawings.Line("y", $"{wall.Base} base", "MPa", result.Points.Select(point => point.Stress.Middle.Hoop));

    private static double PeakHoop(IEnumerable<AxisymmetricResult> results) =>
        results.SelectMany(result => result.Points).Max(point => point.Stress.Middle.Hoop);

    private AxisymmetricResult[] Analyse()
    {
        ExportEach("wall", _walls);
        var results = Array.ConvertAll(_walls, wall => LinearAnalysis.Axisymmetric(wall, _loads));
        var coarse = _walls.Select(wall => LinearAnalysis.Axisymmetric(wall, _loads, 1 / MeshSummary.Coarsening));
        var change = MeshSummary.Change(PeakHoop(results), PeakHoop(coarse));
        Note(Wording.Of(results[0].Mesh), Wording.MeshError(("the greatest hoop stress", change)));
        Draw(HoopPlot(results));
        return results;
    }

    private Figure HoopPlot(AxisymmetricResult[] results)
    {
        var level = Wording.Show(_loads.LiquidLevel, "m");
        var weight = Wording.Show(_loads.LiquidUnitWeight, "kN/m3");
        var title = $"Hoop stress up the wall as given, under {level} of liquid that weighs {weight}";
        var elevations = Drawings.Line("x", "Elevation", "m", results[0].Points.Select(point => point.Elevation));
        return Drawings.Plot("hoop_stress", title, [elevations, .. _walls.Zip(results, HoopLine)]);
    }

    private double[] Size(ProcedureArguments arguments)
    {
        var allowable = arguments.Beside("course_heights", "allowable_stresses");
        var least = arguments.Beside("course_heights", "least_thicknesses");
        var (thicknesses, forces) = LinearAnalysis.Sized(_walls, _loads, allowable, least, Control("sizing"));

        var plates = string.Join(", ", thicknesses.Select(each => Wording.Show(each, "mm")));
        Note($"The sized wall, in which each course is at its allowable stress or its least thickness, has {plates}.");
        ExportEach("sized-wall", _walls.Select(wall => wall.WithThicknesses(thicknesses)));
        return forces;
    }

    private void ExportEach(string name, IEnumerable<Wall> walls)
    {
        foreach (var wall in walls)
        {
            Export($"{name}-{Wording.Of(wall.Base)}", () => CalculixDeck.Linear(wall, _loads).Text);
        }
    }
}
