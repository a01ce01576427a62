namespace TankRules.Mechanics.Shell;

/// <summary>
/// A place round the wall, with the splines there and, for an integration point, the arc that it stands for.
/// </summary>
internal sealed record ArcStation(int Element, double Arc, double Weight, SplineValues Splines);

/// <summary>
/// Products of splines round the wall and up it. The mesh is the whole circle, or a sector that starts at θ = 0 and has
/// a plane of symmetry at each end. A displacement field is an array of one coefficient for each direction and pair of
/// splines.
/// </summary>
internal sealed class SurfaceMesh
{
    public const int SplinesPerElement = SplineBasis.Order * SplineBasis.Order;
    public const int CoefficientsPerElement = Meridian.Directions * SplinesPerElement;

    // Two points suffice round the wall, where the splines are as smooth as they can be, and they stiffen a coarse mesh
    // less than three.
    public static readonly (double Fraction, double Weight)[] Gauss =
    [
        (0.5 - Math.Sqrt(1.0 / 12), 0.5),
        (0.5 + Math.Sqrt(1.0 / 12), 0.5),
    ];

    private readonly int[][] coefficients;

    public SurfaceMesh(Meridian meridian, double[] arcLines)
    {
        Meridian = meridian;
        ArcLines = arcLines;
        Basis = IsWholeCircle ? SplineBasis.Periodic(arcLines) : SplineBasis.Open(arcLines, _ => 1);
        var narrowerSide = Math.Min(Basis.Count, meridian.Basis(Meridian.Outward).Count);
        Numbering.RequireRoom(Count, 3 * Meridian.Directions * narrowerSide);

        Stations = [.. Enumerable.Range(0, Columns).Select(IntegrationStations)];
        coefficients = [.. Enumerable.Range(0, Elements).Select(ListCoefficients)];
    }

    public Meridian Meridian { get; }

    public Wall Wall => Meridian.Wall;

    public double[] ArcLines { get; }

    public SplineBasis Basis { get; }

    public ArcStation[][] Stations { get; }

    public bool IsWholeCircle => ArcLines[0] < 0;

    public int Columns => ArcLines.Length - 1;

    public int Elements => Columns * Meridian.Elements;

    public int Count => Meridian.Directions * Basis.Count * Meridian.Basis(Meridian.Up).Count;

    public IReadOnlyList<int[]> ElementCoefficients => coefficients;

    public int Coefficient(int direction, int round, int up) =>
        (direction * Basis.Count + round % Basis.Count) * Meridian.Basis(Meridian.Up).Count + up;

    public int[] CoefficientsOf(int column, int row) => coefficients[column * Meridian.Elements + row];

    public ArcStation At(int column, double fraction) =>
        new(
            column,
            ArcLines[column] + fraction * (ArcLines[column + 1] - ArcLines[column]),
            0,
            Basis.At(column, fraction)
        );

    public ArcStation At(double arc)
    {
        var (column, fraction) = Grading.Locate(ArcLines, arc);
        return At(column, fraction);
    }

    public double Outward(double[] field, ArcStation round, Station up)
    {
        var sum = 0.0;
        for (var i = 0; i < SplinesPerElement; i++)
        {
            var (a, b) = Math.DivRem(i, SplineBasis.Order);
            var coefficient = Coefficient(Meridian.Outward, round.Splines.First + a, up.Normal.First + b);
            sum += round.Splines.Terms[a] * up.Normal.Terms[b] * field[coefficient];
        }

        return sum;
    }

    private ArcStation[] IntegrationStations(int column)
    {
        var width = ArcLines[column + 1] - ArcLines[column];
        return [.. Gauss.Select(point => At(column, point.Fraction) with { Weight = point.Weight * width })];
    }

    private int[] ListCoefficients(int element)
    {
        var (column, row) = Math.DivRem(element, Meridian.Elements);
        var list = new int[CoefficientsPerElement];
        for (var i = 0; i < list.Length; i++)
        {
            var (direction, spline) = Math.DivRem(i, SplinesPerElement);
            var (round, up) = Math.DivRem(spline, SplineBasis.Order);
            var firstUp = Meridian.Basis(direction).FirstOn(row);
            list[i] = Coefficient(direction, Basis.FirstOn(column) + round, firstUp + up);
        }

        return list;
    }
}
