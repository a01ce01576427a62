namespace TankRules.Mechanics.Model;

/// <summary>
/// Readings on a rectangular grid, joined by bicubic patches that pass through every reading and have no kinks.
/// </summary>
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
                var weight = new Offset(
                    across[i].Value * along[j].Value,
                    across[i].Slope * along[j].Value,
                    across[i].Value * along[j].Slope
                );
                sum += Values[row + j][column + i] * weight;
            }
        }

        return sum;
    }

    private static bool Rises(double[] places) => places.Zip(places.Skip(1)).All(pair => pair.Second > pair.First);

    // The weight, in the slope at a reading, of its difference from one neighbour. A gap of 0 stands for no neighbour.
    private static double SlopeWeight(double gap, double otherGap)
    {
        if (gap == 0)
        {
            return 0;
        }

        return otherGap == 0 ? 1 / gap : otherGap / (gap + otherGap) / gap;
    }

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
            var backward = SlopeWeight(before, after);
            var forward = SlopeWeight(after, before);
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
