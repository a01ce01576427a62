using System.Runtime.CompilerServices;

namespace TankRules.Mechanics.Shell;

/// <summary>The equations of equilibrium at one displacement field.</summary>
internal sealed class Equations(Numbering numbering)
{
    public Numbering Numbering => numbering;

    public BandMatrix Matrix { get; } = numbering.NewMatrix();

    /// <summary>Internal less external force.</summary>
    public double[] Residual { get; } = new double[numbering.Count];

    /// <summary>How the external force changes with the load parameter.</summary>
    public double[] LoadRate { get; } = new double[numbering.Count];
}

internal enum Assembly
{
    /// <summary>Small displacements of an elastic wall.</summary>
    Linear,

    /// <summary>
    /// Only the stiffness that comes from the pressure and from the membrane forces of a linear solution.
    /// </summary>
    StressStiffness,

    /// <summary>Large displacements and plasticity.</summary>
    Tangent,
}

/// <summary>Assembles the equations of an imperfect wall, and keeps its plastic history.</summary>
internal sealed class SurfaceModel
{
    public const double SteepestSlope = 0.35;

    private readonly Offset[] offsets;
    private readonly int[] firstInRow;
    private readonly ElementField displacement = new();
    private readonly ElementField change = new();
    private readonly ElementEquations element = new();
    private readonly ShellPoint point;
    private readonly double[] resultants = new double[ShellPoint.Strains];
    private readonly double[] tangent = new double[ShellPoint.Strains * ShellPoint.Strains];
    private readonly PlasticStrain[]?[] trialHistory;

    public SurfaceModel(SurfaceMesh mesh, IImperfection? imperfection)
    {
        Mesh = mesh;
        Imperfection = imperfection;
        point = new(mesh.Wall.Radius);
        offsets =
        [
            .. from column in mesh.Stations
            from row in mesh.Meridian.Stations
            from round in column
            from up in row
            select imperfection?.At(round.Arc, up.Elevation) ?? default,
        ];
        AnalysisException.Require(
            offsets.All(offset => double.Hypot(offset.ArcSlope, offset.VerticalSlope) <= SteepestSlope),
            FormattableString.Invariant($"The imperfection slopes by more than {SteepestSlope} against the cylinder. ")
                + "So sharp a crease is beyond this shell theory."
        );

        var rows = mesh.Meridian.Stations;
        firstInRow = [.. rows.Select((_, row) => SurfaceMesh.Gauss.Length * rows.Take(row).Sum(below => below.Length))];
        History = new PlasticStrain[]?[offsets.Length];
        trialHistory = new PlasticStrain[]?[offsets.Length];
    }

    public SurfaceMesh Mesh { get; }

    public IImperfection? Imperfection { get; }

    /// <summary>The plastic strains at the last accepted state. The array is replaced, never changed.</summary>
    public PlasticStrain[]?[] History { get; set; }

    /// <summary>Accepts the state that was last assembled.</summary>
    public void Commit() => History = [.. trialHistory];

    /// <param name="nudged">
    /// The loads at a load parameter greater by <paramref name="nudge"/>, from which their rate is found.
    /// </param>
    /// <param name="lastChange">
    /// The correction that led to this field. The stress stiffness is then formed from the forces that the correction
    /// predicted, not those that it gave, which saves many iterations in a thin shell (Magisano, Leonetti and Garcea,
    /// 2017) and leaves the solution as it is.
    /// </param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Assemble(
        Assembly kind,
        Equations target,
        double[] field,
        Loads loads,
        Loads? nudged = null,
        double nudge = 1,
        double[]? lastChange = null
    )
    {
        nudged ??= loads;
        lastChange ??= new double[field.Length];
        target.Matrix.Clear();
        Array.Clear(target.Residual);
        Array.Clear(target.LoadRate);
        var top = Mesh.Meridian.At(Mesh.Wall.Height);
        var wind = WindPressures(loads);
        var nudgedWind = WindPressures(nudged);
        foreach (var (column, row) in target.Numbering.ElementOrder)
        {
            var coefficients = Mesh.CoefficientsOf(column, row);
            displacement.Load(coefficients, field);
            change.Load(coefficients, lastChange);
            var index = column * (offsets.Length / Mesh.Columns) + firstInRow[row];
            for (var i = 0; i < SurfaceMesh.Gauss.Length; i++)
            {
                var round = Mesh.Stations[column][i];
                displacement.MoveTo(round);
                change.MoveTo(round);
                foreach (var up in Mesh.Meridian.Stations[row])
                {
                    var pressure = loads.Pressure + loads.LiquidPressure(up.Elevation) - wind[column][i];
                    var nudgedPressure = nudged.Pressure + nudged.LiquidPressure(up.Elevation) - nudgedWind[column][i];
                    var rate = (nudgedPressure - pressure) / nudge;
                    AddPoint(kind, round, up, index++, up.IsRing ? 0 : pressure, up.IsRing ? 0 : rate);
                }

                if (row == top.Element)
                {
                    var topRate = round.Weight * (loads.TopLoad - nudged.TopLoad) / nudge;
                    element.AddLoad(top, Meridian.Up, -round.Weight * loads.TopLoad, topRate);
                }

                element.EndLine(round);
            }

            element.End(coefficients, target);
        }
    }

    /// <summary>The displacement field of small-displacement theory.</summary>
    public double[] SolveLinear(Equations equations, Loads loads)
    {
        Assemble(Assembly.Linear, equations, new double[Mesh.Count], loads);
        AnalysisException.Require(
            equations.Matrix.Factorise() == 0,
            "The wall's stiffness could not be factorised. Check the sizes and their units."
        );
        return equations.Numbering.Expand(Vectors.Scaled(-1, equations.Matrix.Solve(equations.Residual)));
    }

    private double[][] WindPressures(Loads loads) =>
        Array.ConvertAll(Mesh.Stations, column =>
            Array.ConvertAll(column, round => loads.WindPressure(round.Arc / Mesh.Wall.Radius))
        );

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddPoint(Assembly kind, ArcStation round, Station up, int index, double pressure, double pressureRate)
    {
        displacement.MoveTo(up);
        point.Deform(offsets[index], displacement.Gradient, linear: kind != Assembly.Tangent);
        var area = round.Weight * up.Weight;
        if (kind == Assembly.Tangent)
        {
            trialHistory[index] = up.Section.Respond(point.Strain, History[index], resultants, tangent);
        }
        else
        {
            up.Section.ElasticResultants(point.Strain, resultants);
        }

        point.AddPressure(area * pressure);
        if (kind == Assembly.Linear)
        {
            Array.Clear(point.Stiffness);
            point.AddSection(resultants, up.Section.ElasticTangent, area * point.Area);
        }
        else
        {
            if (kind == Assembly.Tangent)
            {
                point.AddSection(resultants, tangent, area * point.Area);
                change.MoveTo(up);
                point.RemoveSecondOrder(resultants, tangent, change.Gradient);
            }

            point.AddStressStiffness(resultants, area * point.Area);
        }

        element.Add(up, point);
        var normal = point.AreaNormal;
        element.AddLoad(up, Meridian.Round, 0, area * pressureRate * normal.V);
        element.AddLoad(up, Meridian.Up, 0, area * pressureRate * normal.U);
        element.AddLoad(up, Meridian.Outward, 0, area * pressureRate * normal.W);
    }
}
