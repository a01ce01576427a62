using System.Text;

namespace TankRules.Reports.Drawing;

/// <summary>Outlines the parts of a grid that reach a level, by marching squares.</summary>
/// <param name="xs">The places of the grid's lines in the drawing.</param>
/// <param name="values">Row by row, x running fastest. One that is not finite reaches no level.</param>
internal sealed class Contours(double[] xs, double[] ys, double[] values)
{
    // A border of empty points round the grid closes every outline. Edge 2p joins point p to its right, and 2p + 1 to
    // the point above.
    private readonly int _width = xs.Length + 2;

    public string PathAround(double level)
    {
        var next = Segments(level);
        var path = new StringBuilder();
        for (var start = 0; start < next.Length; start++)
        {
            var edge = start;
            while (next[edge] > 0)
            {
                var (x, y) = Crossing(edge, level);
                path.Append(edge == start ? 'M' : ' ').Append(Svg.Number(x)).Append(' ').Append(Svg.Number(y));

                var following = next[edge];
                next[edge] = 0;
                edge = following;
                if (edge == start)
                {
                    path.Append('Z');
                }
            }
        }

        return path.ToString();
    }

    // Going round a cell, the outline runs from each edge that leaves the region to the next that enters it.
    private int[] Segments(double level)
    {
        var next = new int[2 * _width * (ys.Length + 2)];
        for (var cell = 0; cell < _width * (ys.Length + 1) - 1; cell++)
        {
            ReadOnlySpan<bool> isIn =
            [
                At(cell) >= level,
                At(cell + 1) >= level,
                At(cell + _width + 1) >= level,
                At(cell + _width) >= level,
            ];
            ReadOnlySpan<int> edges = [2 * cell, 2 * cell + 3, 2 * (cell + _width), 2 * cell + 1];
            for (var leaving = 0; leaving < 4; leaving++)
            {
                if (isIn[leaving] && !isIn[(leaving + 1) % 4])
                {
                    var entering = leaving + 1;
                    while (!isIn[(entering + 1) % 4])
                    {
                        entering++;
                    }

                    next[edges[leaving]] = edges[entering % 4];
                }
            }
        }

        return next;
    }

    private Point Crossing(int edge, double level)
    {
        var from = edge / 2;
        var to = edge / 2 + (edge % 2 == 0 ? 1 : _width);
        if (double.IsNaN(At(from) + At(to)))
        {
            return Place(double.IsNaN(At(from)) ? to : from);
        }

        var a = Place(from);
        var b = Place(to);
        var share = (level - At(from)) / (At(to) - At(from));
        return new Point(a.X + share * (b.X - a.X), a.Y + share * (b.Y - a.Y));
    }

    private Point Place(int point) => new(xs[point % _width - 1], ys[point / _width - 1]);

    private double At(int point)
    {
        var column = point % _width - 1;
        var row = point / _width - 1;
        if (column < 0 || column >= xs.Length || row < 0 || row >= ys.Length)
        {
            return double.NaN;
        }

        var value = values[row * xs.Length + column];
        return double.IsFinite(value) ? value : double.NaN;
    }
}
