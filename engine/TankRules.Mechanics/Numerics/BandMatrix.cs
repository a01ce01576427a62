using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace TankRules.Mechanics.Numerics;

/// <summary>
/// A symmetric band matrix, stored as the rows of its upper half, that is factorised in place as L D Lᵀ.
/// </summary>
internal sealed class BandMatrix
{
    private const int PanelRows = 16;
    private const int TileRows = 4;

    // Tiles overrun a row at both ends: on the left into scratch cells, on the right into cells that stay zero.
    private static readonly int Overrun = PanelRows + 2 * (int)Lanes.Count + TileRows;

    private readonly int stride;
    private readonly double[] cells;

    public BandMatrix(int size, int bandwidth)
    {
        Size = size;
        Bandwidth = bandwidth;
        stride = TileRows + bandwidth + Overrun;
        cells = new double[(size + TileRows) * stride];
    }

    public int Size { get; }

    public int Bandwidth { get; }

    public static long Bytes(int size, int bandwidth) => (long)sizeof(double) * size * (TileRows + bandwidth + Overrun);

    /// <summary>The cells of a row from the diagonal to the edge of the band.</summary>
    public Span<double> Row(int row) => cells.AsSpan(row * stride + TileRows, Math.Min(Bandwidth + 1, Size - row));

    /// <summary>
    /// Adds a term of the full matrix. Terms below the diagonal, and those of a held unknown (numbered -1), are
    /// dropped.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int row, int column, double value)
    {
        if (row >= 0 && column >= row)
        {
            cells[row * stride + TileRows + column - row] += value;
        }
    }

    /// <summary>
    /// Adds a symmetric matrix, of which only the lower half is read. Its size is a multiple of eight, and an equation
    /// may stand in it twice.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddLowerHalf(ReadOnlySpan<int> equations, ReadOnlySpan<double> terms)
    {
        Span<int> places = stackalloc int[equations.Length];
        var target = cells;
        for (var i = 0; i < equations.Length; i++)
        {
            if (equations[i] < 0)
            {
                continue;
            }

            // The terms of a held unknown go to the scratch cell at 0.
            var row = Vector256.Create(equations[i]);
            for (var j = 0; j <= i; j += Vector256<int>.Count)
            {
                var columns = Vector256.Create(equations[j..]);
                var place =
                    Vector256.Min(row, columns) * (stride - 1)
                    + Vector256.Max(row, columns)
                    + Vector256.Create(TileRows);
                Vector256.AndNot(place, columns >> 31).CopyTo(places[j..]);
            }

            var values = terms.Slice(i * equations.Length, i + 1);
            var to = places[..values.Length];
            for (var j = 0; j < values.Length; j++)
            {
                target[to[j]] += values[j];
            }

            var twin = equations[..i].IndexOf(equations[i]);
            if (twin >= 0)
            {
                target[to[twin]] += values[twin];
            }
        }
    }

    public void Clear() => Array.Clear(cells);

    public void SetToSum(BandMatrix first, double factor, BandMatrix second)
    {
        first.cells.CopyTo(cells, 0);
        Vectors.AddScaled(cells, factor, second.cells);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Times(double[] vector)
    {
        var product = new double[Size];
        for (var i = 0; i < Size; i++)
        {
            var row = Row(i);
            product[i] += Vectors.Dot(row, vector.AsSpan(i, row.Length));
            Vectors.AddScaled(product.AsSpan(i + 1, row.Length - 1), vector[i], row[1..]);
        }

        return product;
    }

    /// <returns>
    /// The number of negative pivots, which by Sylvester's law of inertia is the number of negative eigenvalues.
    /// </returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Factorise()
    {
        var width = PanelRows + Bandwidth + Overrun + 2 * (int)Lanes.Count;
        var panel = new double[PanelRows * width];
        var multipliers = new double[PanelRows * width];
        var notPositive = 0;
        for (var first = 0; first < Size; first += PanelRows)
        {
            Array.Clear(panel);
            Array.Clear(multipliers);

            // The column, counted from the panel's first, beyond which all its rows are zero.
            var reach = 0;
            for (var pivot = 0; pivot < Math.Min(PanelRows, Size - first); pivot++)
            {
                var row = Row(first + pivot);
                var lastNonZero = MemoryMarshal.Cast<double, long>(row).LastIndexOfAnyExcept(0);
                reach = Math.Max(reach, pivot + 1 + Math.Max(0, lastNonZero));
                row = row[..(reach - pivot)];
                var copy = panel.AsSpan(pivot * width + pivot, row.Length);
                row.CopyTo(copy);
                UpdatePanelRow(pivot, reach, panel, multipliers, width);
                copy.CopyTo(row);
                Vectors.AddScaled(multipliers.AsSpan(pivot * width + pivot, row.Length), -1 / row[0], copy);
                notPositive += row[0] > 0 ? 0 : 1;
            }

            UpdateTrailingRows(first + PanelRows, reach - PanelRows, panel, multipliers, width);
        }

        return notPositive;
    }

    /// <summary>Solves with the factors that <see cref="Factorise"/> left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Solve(ReadOnlySpan<double> rightSide)
    {
        var x = rightSide.ToArray();
        for (var i = 0; i < Size; i++)
        {
            var row = Row(i);
            Vectors.AddScaled(x.AsSpan(i + 1, row.Length - 1), -x[i] / row[0], row[1..]);
        }

        for (var i = Size - 1; i >= 0; i--)
        {
            var row = Row(i);
            x[i] = (x[i] - Vectors.Dot(row[1..], x.AsSpan(i + 1, row.Length - 1))) / row[0];
        }

        return x;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void UpdatePanelRow(int pivot, int reach, double[] panel, double[] multipliers, int width)
    {
        for (var column = pivot; column < reach; column += 4 * (int)Lanes.Count)
        {
            Lanes a = default,
                b = default,
                c = default,
                d = default;
            for (var k = 0; k < pivot * width; k += width)
            {
                ref var from = ref panel[k + column];
                var factor = Lanes.All(multipliers[k + pivot]);
                a = a.Plus(factor, Lanes.Load(ref from, 0));
                b = b.Plus(factor, Lanes.Load(ref from, Lanes.Count));
                c = c.Plus(factor, Lanes.Load(ref from, 2 * Lanes.Count));
                d = d.Plus(factor, Lanes.Load(ref from, 3 * Lanes.Count));
            }

            ref var to = ref panel[pivot * width + column];
            Accumulate(ref to, a, b);
            Accumulate(ref Unsafe.Add(ref to, 2 * Lanes.Count), c, d);
        }
    }

    // Nearly all the arithmetic is here, so a tile of four rows by two vectors stays in registers while a panel passes
    // over it.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void UpdateTrailingRows(int firstRow, int count, double[] panel, double[] multipliers, int width)
    {
        var lanes = (int)Lanes.Count;
        var down = stride - 1;
        for (var row = 0; row < count; row += TileRows)
        {
            for (var column = row; column < count; column += 2 * lanes)
            {
                ref var tile = ref cells[(firstRow + row) * stride + TileRows + column - row];
                Lanes a0 = default,
                    a1 = default,
                    b0 = default,
                    b1 = default,
                    c0 = default,
                    c1 = default,
                    d0 = default,
                    d1 = default;
                ref var source = ref panel[PanelRows + column];
                ref var factors = ref multipliers[PanelRows + row];
                for (nint k = 0; k < PanelRows * width; k += width)
                {
                    ref var from = ref Unsafe.Add(ref source, k);
                    ref var by = ref Unsafe.Add(ref factors, k);
                    var left = Lanes.Load(ref from, 0);
                    var right = Lanes.Load(ref from, Lanes.Count);
                    var factor = Lanes.All(by);
                    a0 = a0.Plus(factor, left);
                    a1 = a1.Plus(factor, right);
                    factor = Lanes.All(Unsafe.Add(ref by, 1));
                    b0 = b0.Plus(factor, left);
                    b1 = b1.Plus(factor, right);
                    factor = Lanes.All(Unsafe.Add(ref by, 2));
                    c0 = c0.Plus(factor, left);
                    c1 = c1.Plus(factor, right);
                    factor = Lanes.All(Unsafe.Add(ref by, 3));
                    d0 = d0.Plus(factor, left);
                    d1 = d1.Plus(factor, right);
                }

                Accumulate(ref tile, a0, a1);
                Accumulate(ref Unsafe.Add(ref tile, down), b0, b1);
                Accumulate(ref Unsafe.Add(ref tile, 2 * down), c0, c1);
                Accumulate(ref Unsafe.Add(ref tile, 3 * down), d0, d1);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Accumulate(ref double target, Lanes left, Lanes right)
    {
        Lanes.Load(ref target, 0).Plus(Lanes.All(1), left).Store(ref target, 0);
        Lanes.Load(ref target, Lanes.Count).Plus(Lanes.All(1), right).Store(ref target, Lanes.Count);
    }
}
