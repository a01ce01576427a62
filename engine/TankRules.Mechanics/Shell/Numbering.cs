namespace TankRules.Mechanics.Shell;

/// <summary>How a field mirrors in the planes at the ends of a sector.</summary>
internal enum Parity
{
    Symmetric,
    Antisymmetric,
}

/// <summary>
/// Gives each coefficient of a mesh its equation: -1 where it is held, and one shared by two where symmetry ties them.
/// </summary>
internal sealed class Numbering
{
    // An analysis keeps at most three matrices at once.
    private const long MostMatrixBytes = 220L << 20;

    private Numbering(SurfaceMesh mesh, Parity parity, IEnumerable<(int Direction, int Round, int Up)> order)
    {
        Equations = new int[mesh.Count];
        Array.Fill(Equations, -1);
        var last = mesh.Basis.Count - 1;
        var freeAtPlane = parity == Parity.Symmetric ? Meridian.Up : Meridian.Round;
        foreach (var (direction, round, up) in order)
        {
            var atPlane = !mesh.IsWholeCircle && (round == 0 || round == last);
            if (!atPlane || direction == freeAtPlane)
            {
                Equations[mesh.Coefficient(direction, round, up)] = Count++;
            }
        }

        if (!mesh.IsWholeCircle && parity == Parity.Symmetric)
        {
            TieOutward(mesh, 0, 1);
            TieOutward(mesh, last, last - 1);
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
        var rounds = OrderRound(mesh);
        var byMeridians = rounds.SelectMany(round => splines.Select(up => (up.Direction, round, up.Spline)));
        var byRings = splines.SelectMany(up => rounds.Select(round => (up.Direction, round, up.Spline)));

        Numbering[] candidates = [new(mesh, parity, byMeridians), new(mesh, parity, byRings)];
        var best = candidates.MinBy(candidate => candidate.Bandwidth)!;
        RequireRoom(best.Count, best.Bandwidth);
        return best;
    }

    public static void RequireRoom(int unknowns, int bandwidth) =>
        AnalysisException.Require(
            BandMatrix.Bytes(unknowns, bandwidth) <= MostMatrixBytes,
            $"The mesh is too large: its {unknowns} unknowns need a matrix of more than {MostMatrixBytes >> 20} MB. "
                + "Check the sizes and their units, or ask for a coarser mesh."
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

    // Taking the two sides of a whole circle in turn keeps neighbours close where it joins.
    private static int[] OrderRound(SurfaceMesh mesh)
    {
        var count = mesh.Basis.Count;
        var inOrder = Enumerable.Range(0, count);
        return mesh.IsWholeCircle ? [.. inOrder.Select(i => i % 2 == 0 ? i / 2 : count - 1 - i / 2)] : [.. inOrder];
    }

    private void TieOutward(SurfaceMesh mesh, int atPlane, int neighbour)
    {
        for (var up = 0; up < mesh.Meridian.Basis(Meridian.Outward).Count; up++)
        {
            var shared = Equations[mesh.Coefficient(Meridian.Outward, neighbour, up)];
            Equations[mesh.Coefficient(Meridian.Outward, atPlane, up)] = shared;
        }
    }

    private int Spread(int[] coefficients)
    {
        var least = int.MaxValue;
        var greatest = 0;
        foreach (var coefficient in coefficients)
        {
            var equation = Equations[coefficient];
            if (equation >= 0)
            {
                least = Math.Min(least, equation);
                greatest = Math.Max(greatest, equation);
            }
        }

        return greatest - least;
    }
}
