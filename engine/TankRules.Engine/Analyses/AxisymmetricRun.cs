using System.Diagnostics;
using TankRules.Language.Procedures;
using TankRules.Language.Syntax;
using TankRules.Mechanics.Analyses;
using TankRules.Mechanics.Decks;
using TankRules.Mechanics.Model;
using static TankRules.Engine.Analyses.ShellSolver;

namespace TankRules.Engine.Analyses;

/// <summary>The wall under liquid, on each of the given bases. Every output takes a course's number, and is the greatest over those bases.</summary>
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
        _walls =
        [
            .. Bases(arguments.Choice("bases", "fixed", "pinned", "both"))
                .Select(support => wall with { Base = support }),
        ];
        _loads = arguments.Loads();
        Note([
            "Model: small displacements of the perfect, elastic wall, the same all round.",
            .. _walls.Select(Wording.Of),
        ]);
        _asGiven = new(Analyse);
        _sizedForces = new(() =>
            Size(
                arguments.Beside("course_heights", "allowable_stresses"),
                arguments.Beside("course_heights", "least_thicknesses")
            )
        );
    }

    public static IProcedure Solver() =>
        new ShellSolver(
            "axisymmetric",
            [
                .. WallArguments.Plates,
                new("bases", DeclaredType.OneOf(["fixed", "pinned", "both"])),
                .. WallArguments.Liquid,
                Many("allowable_stresses", "MPa", true),
                Many("least_thicknesses", "mm", true),
            ],
            [
                Gives("hoop_stress", "MPa", DeclaredType.Count),
                Gives("surface_stress", "MPa", DeclaredType.Count),
                Gives("sized_hoop_force", "kN/m", DeclaredType.Count),
            ],
            (arguments, context) => new AxisymmetricRun(arguments, context)
        );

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
        choice == "both"
            ? [BaseSupport.Fixed, BaseSupport.Pinned]
            : [choice == "fixed" ? BaseSupport.Fixed : BaseSupport.Pinned];

    private static double PeakHoop(IEnumerable<AxisymmetricResult> results) =>
        results.SelectMany(result => result.Points).Max(point => point.Stress.Middle.Hoop);

    private AxisymmetricResult[] Analyse()
    {
        ExportEach("wall", _walls);
        var results = Array.ConvertAll(_walls, wall => LinearAnalysis.Axisymmetric(wall, _loads));
        var coarse = _walls.Select(wall => LinearAnalysis.Axisymmetric(wall, _loads, 1 / MeshSummary.Coarsening));
        Note(
            Wording.Of(results[0].Mesh),
            Wording.MeshError(("the greatest hoop stress", MeshSummary.Change(PeakHoop(results), PeakHoop(coarse))))
        );
        Draw(
            Drawings.Plot(
                "hoop_stress",
                $"Hoop stress up the wall as given, under {Wording.Show(_loads.LiquidLevel, "m")} of liquid that weighs {Wording.Show(_loads.LiquidUnitWeight, "kN/m3")}",
                [
                    Drawings.Line("x", "Elevation", "m", results[0].Points.Select(point => point.Elevation)),
                    .. _walls.Zip(results, (wall, result) =>
                        Drawings.Line(
                            "y",
                            $"{wall.Base} base",
                            "MPa",
                            result.Points.Select(point => point.Stress.Middle.Hoop)
                        )
                    ),
                ]
            )
        );
        return results;
    }

    private double[] Size(IReadOnlyList<double> allowable, IReadOnlyList<double> least)
    {
        var (thicknesses, forces) = LinearAnalysis.Sized(_walls, _loads, allowable, least, Control("sizing"));
        Note(
            $"The sized wall, in which each course is at its allowable stress or its least thickness, has {string.Join(", ", thicknesses.Select(each => Wording.Show(each, "mm")))}."
        );
        ExportEach("sized-wall", _walls.Select(wall => wall.WithThicknesses(thicknesses)));
        return forces;
    }

    private void ExportEach(string name, IEnumerable<Wall> walls)
    {
        foreach (var wall in walls)
        {
            Export($"{name}-{(wall.Base == BaseSupport.Fixed ? "fixed" : "pinned")}", () =>
                CalculixDeck.Linear(wall, _loads).Text
            );
        }
    }
}
