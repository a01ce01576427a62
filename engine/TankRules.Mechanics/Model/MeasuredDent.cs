namespace TankRules.Mechanics.Model;

/// <summary>
/// A dent known from inward readings. A copy with another depth keeps the shape and scales every reading.
/// </summary>
internal sealed record MeasuredDent : Dent
{
    private const double GreatestEdgeShare = 0.1;

    private readonly ReadingGrid shape;
    private readonly (double Arc, double Rise) deepest;

    /// <param name="readings">
    /// Positions may have any origin: the grid's centre is put at <paramref name="elevation"/>.
    /// </param>
    public MeasuredDent(double elevation, ReadingGrid readings)
        : base(
            elevation,
            readings.Arcs[^1] - readings.Arcs[0],
            readings.Elevations[^1] - readings.Elevations[0],
            readings.Values.SelectMany(row => row).MaxBy(Math.Abs)
        )
    {
        var values = readings.Values;
        AnalysisException.Require(Depth != 0, "Every reading of the dent's grid is zero.");
        var edges = values[0].Concat(values[^1]).Concat(values.SelectMany(row => new[] { row[0], row[^1] }));
        AnalysisException.Require(
            edges.All(edge => Math.Abs(edge) <= GreatestEdgeShare * Math.Abs(Depth)),
            "The grid stops inside the dent: a reading on its edge is more than a tenth of the deepest. "
                + "Extend the grid to the undamaged wall."
        );

        var zeros = new double[readings.Arcs.Length + 4];
        var scaled = values.Select(double[] (row) => [0, 0, .. row.Select(reading => reading / Depth), 0, 0]);
        shape = new(Bordered(readings.Arcs), Bordered(readings.Elevations), [zeros, zeros, .. scaled, zeros, zeros]);

        var peakRow = Array.FindIndex(values, row => row.Contains(Depth));
        var peakColumn = Array.IndexOf(values[peakRow], Depth);
        deepest = (shape.Arcs[peakColumn + 2], shape.Elevations[peakRow + 2]);
        FeatureSize = (
            Math.Min(Width, 10 * Width / (readings.Arcs.Length - 1)),
            Math.Min(Height, 10 * Height / (readings.Elevations.Length - 1))
        );
    }

    public override bool IsSymmetric => false;

    public override (double Arc, double Elevation) Deepest => (deepest.Arc, Elevation + deepest.Rise);

    public override (double Arc, double Vertical) FeatureSize { get; }

    protected override Offset Shape(double arc, double rise) =>
        arc <= shape.Arcs[0] || arc >= shape.Arcs[^1] || rise <= shape.Elevations[0] || rise >= shape.Elevations[^1]
            ? default
            : shape.At(arc, rise);

    // Two more readings of zero on each side bring the shape smoothly back to the cylinder.
    private static double[] Bordered(double[] places)
    {
        var first = places[1] - places[0];
        var last = places[^1] - places[^2];
        var centre = (places[0] + places[^1]) / 2;
        double[] bordered =
        [
            places[0] - 2 * first,
            places[0] - first,
            .. places,
            places[^1] + last,
            places[^1] + 2 * last,
        ];
        return Array.ConvertAll(bordered, place => place - centre);
    }
}
