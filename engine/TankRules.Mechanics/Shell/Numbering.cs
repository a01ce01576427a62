namespace TankRules.Mechanics.Shell;

/// <summary>How a field mirrors in the planes at the ends of a sector.</summary>
internal enum Parity
{
    Symmetric,
    Antisymmetric,
}

/// <summary>Gives each coefficient of a mesh its equation: -1 where it is held, and one shared by two where symmetry ties them.</summary>
internal sealed class Numbering
{
    // An analysis keeps at most three matrices at once.
    private const long MostMatrixBytes = 220L << 20;

    private Numbering(SurfaceMesh mesh, Parity parity, IEnumerable<(int Direction, int Round, int Up)> order)
    {
        Equations = new int[mesh.Count];
        Array.Fill(Equations, -1);
        var last = mesh.Basis.Count - 1;
        foreach (var (direction, round, up) in order)
        {
            var atPlane = !mesh.IsWholeCircle && (round == 0 || round == last);
            if (!atPlane || (parity == Parity.Symmetric ? direction == Meridian.Up : direction == Meridian.Round))
            {
                Equations[mesh.Coefficient(direction, round, up)] = Count++;
            }
        }

        if (!mesh.IsWholeCircle && parity == Parity.Symmetric)
        {
            for (var up = 0; up < mesh.Meridian.Basis(Meridian.Outward).Count; up++)
            {
                Equations[mesh.Coefficient(Meridian.Outward, 0, up)] = Equations[
                    mesh.Coefficient(Meridian.Outward, 1, up)
                ];
                Equations[mesh.Coefficient(Meridian.Outward, last, up)] = Equations[
                    mesh.Coefficient(Meridian.Outward, last - 1, up)
                ];
            }
        }

        Bandwidth = mesh.ElementCoefficients.Max(Spread);
        ElementOrder =
        [
            .. from column in Enumerable.Range(0, mesh.Columns)
            from row in Enumerable.Range(0, mesh.Meridian.Elements)
            orderby mesh.CoefficientsOf(column, row).Max(coefficient => Equations[coefficient])
            select (column, row),
        ];
    }

    public int[] Equations { get; }

    /// <summary>The elements in the order of their equations, in which assembly stays within the cache.</summary>
    public (int Column, int Row)[] ElementOrder { get; }

    public int Count { get; }

    public int Bandwidth { get; }

    /// <summary>Numbers ring by ring or meridian by meridian, whichever gives the narrower band.</summary>
    public static Numbering Of(SurfaceMesh mesh, Parity parity)
    {
        var splines = mesh.Meridian.FreeSplines().ToArray();
        var count = mesh.Basis.Count;

        // Taking the two sides of a whole circle in turn keeps neighbours close where it joins.
        var rounds = Enumerable
            .Range(0, count)
            .Select(i =>
                !mesh.IsWholeCircle ? i
                : i % 2 == 0 ? i / 2
                : count - 1 - i / 2
            )
            .ToArray();
        Numbering[] candidates =
        [
            new(
                mesh,
                parity,
                rounds.SelectMany(round => splines.Select(spline => (spline.Direction, round, spline.Spline)))
            ),
            new(
                mesh,
                parity,
                splines.SelectMany(spline => rounds.Select(round => (spline.Direction, round, spline.Spline)))
            ),
        ];
        var best = candidates.MinBy(candidate => candidate.Bandwidth)!;
        RequireRoom(best.Count, best.Bandwidth);
        return best;
    }

    public static void RequireRoom(int unknowns, int bandwidth) =>
        AnalysisException.Require(
            BandMatrix.Bytes(unknowns, bandwidth) <= MostMatrixBytes,
            $"The mesh is too large: its {unknowns} unknowns need a matrix of more than {MostMatrixBytes >> 20} MB. Check the sizes and their units, or ask for a coarser mesh."
        );

    public BandMatrix NewMatrix() => new(Count, Bandwidth);

    public double[] Expand(double[] unknowns)
    {
        var field = new double[Equations.Length];
        for (var i = 0; i < field.Length; i++)
        {
            field[i] = Equations[i] < 0 ? 0 : unknowns[Equations[i]];
        }

        return field;
    }

    private int Spread(int[] coefficients)
    {
        var least = int.MaxValue;
        var greatest = 0;
        foreach (var coefficient in coefficients)
        {
            if (Equations[coefficient] is >= 0 and var equation)
            {
                least = Math.Min(least, equation);
                greatest = Math.Max(greatest, equation);
            }
        }

        return greatest - least;
    }
}
