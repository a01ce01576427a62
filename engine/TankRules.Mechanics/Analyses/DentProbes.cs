using System.Runtime.CompilerServices;
using TankRules.Mechanics.Shell;

namespace TankRules.Mechanics.Analyses;

/// <summary>The stresses at every probe, and the plastic history that the next state starts from.</summary>
internal sealed record ProbeReadings(DentPoint Point, SectionStress[] Stresses, PlasticStrain[]?[] History);

/// <summary>
/// Points in and around a dent at which stress is followed along the path. They include the elements' edges,
/// where the peaks lie and the integration points do not.
/// </summary>
internal sealed class DentProbes
{
    private const double RimInBendingLengths = 2;
    private static readonly double[] Fractions = [0, 0.25, 0.5, 0.75, 1];

    private readonly DentCase dented;
    private readonly SurfaceMesh mesh;
    private readonly ArcStation[] rounds;
    private readonly Station[] ups;
    private readonly int[] courses;
    private readonly Offset[] offsets;
    private readonly (double Arc, double Rise) reach;
    private readonly ElementField element = new();
    private readonly ShellPoint point;

    public DentProbes(DentCase dented, SurfaceMesh mesh)
    {
        this.dented = dented;
        this.mesh = mesh;
        point = new(mesh.Wall.Radius);
        var dent = dented.Dent;
        var imperfection = dented.Imperfection;
        var rim = RimInBendingLengths * Math.Sqrt(mesh.Wall.Radius * dented.ThicknessAtDent);
        reach = (dent.Width / 2 + rim, dent.Height / 2 + rim);
        rounds =
        [
            .. from column in Enumerable.Range(0, mesh.Columns)
            from fraction in Fractions[..^1]
            let round = mesh.At(column, fraction)
            where Math.Abs(round.Arc) <= reach.Arc
            select round,
        ];
        ups =
        [
            .. from row in Enumerable.Range(0, mesh.Meridian.Elements)
            from fraction in Fractions
            let up = mesh.Meridian.At(row, fraction)
            where Math.Abs(up.Elevation - dent.Elevation) <= reach.Rise
            select up,
        ];
        courses = Array.ConvertAll(ups, up => mesh.Meridian.CourseOf(up.Element));
        offsets = [.. from round in rounds from up in ups select imperfection.At(round.Arc, up.Elevation)];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ProbeReadings Read(double level, bool isStable, double[] field, ProbeReadings? before)
    {
        var history = before is null ? new PlasticStrain[]?[offsets.Length] : [.. before.History];
        var stresses = new SectionStress[offsets.Length];
        double surface = 0,
            membrane = 0,
            mises = 0,
            plastic = 0;
        StressUse surfaceUse = default,
            membraneUse = default;
        for (var i = 0; i < offsets.Length; i++)
        {
            var (column, row) = Math.DivRem(i, ups.Length);
            if (row == 0 || ups[row].Element != ups[row - 1].Element)
            {
                element.Load(mesh.CoefficientsOf(rounds[column].Element, ups[row].Element), field);
                element.MoveTo(rounds[column]);
            }

            element.MoveTo(ups[row]);
            point.Deform(offsets[i], element.Gradient, linear: false);
            var stress = ups[row].Section.Stresses(point.Strain, ref history[i]);
            stresses[i] = stress;
            surface = Math.Max(surface, stress.SurfacePrincipal);
            membrane = Math.Max(membrane, stress.Middle.FirstPrincipal);
            mises = Math.Max(mises, stress.SurfaceVonMises);
            plastic = Math.Max(plastic, stress.PlasticStrain);

            var unyielded = history[i] is null ? stress : ups[row].Section.ElasticStresses(point.Strain);
            var judgedSurface = Math.Max(stress.SurfacePrincipal, unyielded.SurfacePrincipal);
            var judgedMembrane = Math.Max(stress.Middle.FirstPrincipal, unyielded.Middle.FirstPrincipal);
            surfaceUse = surfaceUse.OrGreater(judgedSurface, courses[row], dented.SurfaceLimits);
            membraneUse = membraneUse.OrGreater(judgedMembrane, courses[row], dented.MembraneLimits);
        }

        var (arc, elevation) = dented.Dent.Deepest;
        var rebound = mesh.Outward(field, mesh.At(arc), mesh.Meridian.At(elevation));
        var state = new DentPoint(level, rebound, surface, membrane, mises, plastic, surfaceUse, membraneUse, isStable);
        return new(state, stresses, history);
    }

    public WallMap StressMap(ProbeReadings readings) =>
        Map((column, row) => readings.Stresses[column * ups.Length + row].SurfacePrincipal);

    public WallMap DisplacementMap(double[] field) =>
        Map((column, row) => mesh.Outward(field, rounds[column], ups[row]));

    // Two elements each have a probe on their common edge, and the map shows the greater reading.
    private WallMap Map(Func<int, int, double> valueAt)
    {
        var rows = Enumerable.Range(0, ups.Length).GroupBy(row => Math.Round(ups[row].Elevation, 9)).ToArray();
        var arcs = Array.ConvertAll(rounds, round => round.Arc);
        var elevations = Array.ConvertAll(rows, row => row.Key);
        var map = WallMap.Of(arcs, elevations, (column, row) => rows[row].Max(probe => valueAt(column, probe)));
        return mesh.IsWholeCircle ? map : map.Mirrored();
    }
}
