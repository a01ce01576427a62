namespace TankRules.Mechanics.Model;

/// <summary>Readings on a rectangular grid, joined by bicubic patches that pass through every reading and have no kinks.</summary>
internal sealed class ReadingGrid
{
    /// <param name="values">One row for each elevation, one column for each arc.</param>
    public ReadingGrid(double[] arcs, double[] elevations, double[][] values)
    {
        AnalysisException.Require(
            arcs.Length > 1 && elevations.Length > 1,
            "A grid needs at least two rows and two columns of readings."
        );
        AnalysisException.Require(
            Rises(arcs) && Rises(elevations),
            "The positions of a grid's rows and columns must all differ, and be in order."
        );
        AnalysisException.Require(
            values.Length == elevations.Length && values.All(row => row.Length == arcs.Length),
            "Every row of a grid needs a reading in every column."
        );
        Arcs = arcs;
        Elevations = elevations;
        Values = values;
    }

    public double[] Arcs { get; }

    public double[] Elevations { get; }

    public double[][] Values { get; }

    public Offset At(double arc, double elevation)
    {
        var (column, across) = Weights(Arcs, arc);
        var (row, along) = Weights(Elevations, elevation);
        Offset sum = default;
        for (var j = Math.Max(0, -row); j < 4 && row + j < Elevations.Length; j++)
        {
            for (var i = Math.Max(0, -column); i < 4 && column + i < Arcs.Length; i++)
            {
                sum +=
                    Values[row + j][column + i]
                    * new Offset(
                        across[i].Value * along[j].Value,
                        across[i].Slope * along[j].Value,
                        across[i].Value * along[j].Slope
                    );
            }
        }

        return sum;
    }

    private static bool Rises(double[] places) => places.Zip(places.Skip(1)).All(pair => pair.Second > pair.First);

    // A Hermite cubic whose slope at a reading is that of the parabola through it and its neighbours.
    private static (int First, (double Value, double Slope)[] Weights) Weights(double[] places, double place)
    {
        var (cell, t) = Grading.Locate(places, Math.Clamp(place, places[0], places[^1]));
        var length = places[cell + 1] - places[cell];
        var weights = new (double Value, double Slope)[4];
        void Add(int reading, double factor, double value, double slope)
        {
            ref var weight = ref weights[reading - cell + 1];
            weight = (weight.Value + factor * value, weight.Slope + factor * slope);
        }

        void AddSlope(int reading, double value, double slope)
        {
            var before = reading > 0 ? places[reading] - places[reading - 1] : 0;
            var after = reading < places.Length - 1 ? places[reading + 1] - places[reading] : 0;
            var backward =
                before == 0 ? 0
                : after == 0 ? 1 / before
                : after / (before + after) / before;
            var forward =
                after == 0 ? 0
                : before == 0 ? 1 / after
                : before / (before + after) / after;
            Add(reading - 1, -backward, value, slope);
            Add(reading, backward - forward, value, slope);
            Add(reading + 1, forward, value, slope);
        }

        Add(cell, 1, 1 - t * t * (3 - 2 * t), 6 * t * (t - 1) / length);
        Add(cell + 1, 1, t * t * (3 - 2 * t), 6 * t * (1 - t) / length);
        AddSlope(cell, length * t * (1 - t) * (1 - t), (1 - t) * (1 - 3 * t));
        AddSlope(cell + 1, length * t * t * (t - 1), t * (3 * t - 2));
        return (cell - 1, weights);
    }
}

/// <summary>A dent known from inward readings. A copy with another depth keeps the shape and scales every reading.</summary>
internal sealed record MeasuredDent : Dent
{
    private const double GreatestEdgeShare = 0.1;

    private readonly ReadingGrid shape;
    private readonly (double Arc, double Rise) deepest;

    /// <param name="readings">Positions may have any origin: the grid's centre is put at <paramref name="elevation"/>.</param>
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
        AnalysisException.Require(
            values[0]
                .Concat(values[^1])
                .Concat(values.SelectMany(row => new[] { row[0], row[^1] }))
                .All(edge => Math.Abs(edge) <= GreatestEdgeShare * Math.Abs(Depth)),
            "The grid stops inside the dent: a reading on its edge is more than a tenth of the deepest. Extend the grid to the undamaged wall."
        );

        double[] zeros = new double[readings.Arcs.Length + 4];
        shape = new(
            Bordered(readings.Arcs),
            Bordered(readings.Elevations),
            [
                zeros,
                zeros,
                .. values.Select(double[] (row) => [0, 0, .. row.Select(reading => reading / Depth), 0, 0]),
                zeros,
                zeros,
            ]
        );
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

/// <summary>The wall's outward deviation from the vertical, read at stations all round the tank. It is zero at the base.</summary>
internal sealed class Survey : IImperfection
{
    private readonly ReadingGrid grid;
    private readonly double circumference;
    private readonly double shift;

    /// <param name="angles">Of the stations, rising, and within one turn.</param>
    /// <param name="origin">The angle, on the stations' scale, of the model's meridian θ = 0.</param>
    public Survey(Wall wall, double[] angles, double[] elevations, double[][] outward, double origin)
    {
        const double Turn = 2 * Math.PI,
            Rounding = 1e-9;
        var radius = wall.Radius;

        // A sheet often closes the circle with its first station again.
        if (
            angles.Length > 1
            && Math.Abs(angles[^1] - angles[0] - Turn) <= Rounding
            && outward.All(row => row[^1] == row[0])
        )
        {
            angles = angles[..^1];
            outward = Array.ConvertAll(outward, row => row[..^1]);
        }

        AnalysisException.Require(
            angles.Length >= 4 && angles[^1] - angles[0] < Turn - Rounding,
            "A survey needs at least four stations, all within one turn of the tank."
        );
        AnalysisException.Require(
            angles
                .Zip(angles.Skip(1).Append(angles[0] + Turn))
                .All(pair => pair.Second - pair.First <= Turn / 4 + Rounding),
            "A survey's stations must go all round the tank, at most 90° apart. The first row gives their angles in degrees."
        );
        AnalysisException.Require(
            elevations.Length > 0
                && elevations[0] >= 0
                && elevations[^1] >= wall.Height / 2
                && elevations[^1] <= 1.01 * wall.Height,
            "A survey's elevations must lie on the wall, and reach its upper half. Check their unit."
        );
        double[] wrapped =
        [
            .. angles[^2..].Select(angle => angle - Turn),
            .. angles,
            .. angles[..2].Select(angle => angle + Turn),
        ];
        double[][] rows = [.. outward.Select(double[] (row) => [.. row[^2..], .. row, .. row[..2]])];
        var arcs = Array.ConvertAll(wrapped, angle => (angle - angles[0]) * radius);
        grid =
            elevations[0] > 0
                ? new(arcs, [0, .. elevations], [new double[arcs.Length], .. rows])
                : new(arcs, elevations, rows);
        circumference = Turn * radius;
        shift = (origin - angles[0]) * radius;
        Spacing = circumference / angles.Length;
    }

    /// <summary>The mean arc between stations.</summary>
    public double Spacing { get; }

    /// <summary>Above the highest readings the wall goes on at their slope.</summary>
    public Offset At(double arc, double elevation)
    {
        var round = arc + shift - circumference * Math.Floor((arc + shift) / circumference);
        var top = grid.Elevations[^1];
        if (elevation <= top)
        {
            return grid.At(round, elevation);
        }

        var below = grid.Elevations[^2];
        var last = grid.At(round, top);
        var previous = grid.At(round, below);
        var beyond = (elevation - top) / (top - below);
        return ((1 + beyond) * last + -beyond * previous) with { VerticalSlope = last.VerticalSlope };
    }
}
