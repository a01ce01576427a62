using TankRules.Mechanics.Shell;

namespace TankRules.Mechanics.Analyses;

/// <summary>The element sizes of each analysis. A refinement of 2 halves them all.</summary>
internal static class Meshes
{
    private const double Growth = 0.6;

    /// <summary>Fine enough for the stresses of edge bending.</summary>
    public static Meridian ForStresses(Wall wall, double refinement, params IEnumerable<double> extraLines)
    {
        double[] edges = [.. Meridian.Supports(wall), .. Meridian.Breaks(wall), .. extraLines];
        double Size(double z) =>
            Math.Min(wall.Height / 16, 0.1 * wall.BendingLength + 0.12 * Meridian.Distance(edges, z));

        return new(wall, z => Size(z) / refinement, extraLines);
    }

    /// <summary>Fine enough for the short waves of buckling under vertical load.</summary>
    public static Meridian ForShortWaves(Wall wall, double refinement)
    {
        var size = BucklingRows(wall);
        return new(wall, z => Math.Min(size(z), 0.5 * wall.BendingLength) / refinement);
    }

    public static Meridian ForPressureBuckling(Wall wall, double refinement)
    {
        var size = BucklingRows(wall);
        return new(wall, z => size(z) / refinement);
    }

    /// <summary>Half the wall, for buckles of about the given number of waves that are deepest near θ = 0.</summary>
    public static SurfaceMesh ForWind(Wall wall, int waves, double refinement)
    {
        var size = BucklingColumns(wall, waves);
        var meridian = ForPressureBuckling(wall, refinement);
        return new(meridian, Grading.Lines(0, Math.PI * wall.Radius, [], 0, arc => size(arc) / refinement));
    }

    /// <param name="waves">If given, the mesh also resolves buckles of that many waves all round the wall.</param>
    public static SurfaceMesh ForDent(DentCase dented, int? waves = null)
    {
        var wall = dented.Wall;
        var dent = dented.Dent;
        var bending = Math.Sqrt(wall.Radius * dented.ThicknessAtDent);

        // Buckling depends on the dent's stiffness alone, which needs fewer elements than its stresses do.
        var relaxed = waves is null ? 1 : 1.6;
        var fineArc = relaxed * Math.Min(dent.FeatureSize.Arc / 12, 0.7 * bending);

        // A dent that is pushed out folds along level creases, so the rows are closer than the columns.
        var fineRise = relaxed * Math.Min(dent.FeatureSize.Vertical / 18, 0.33 * bending);

        var supports = Meridian.Supports(wall);
        var farRows = waves is null
            ? z => Math.Min(wall.Height / 4, 2 * wall.BendingLength + Meridian.Distance(supports, z))
            : BucklingRows(wall);
        var farColumns = waves is null ? _ => wall.Radius / 2 : BucklingColumns(wall, waves.Value);
        var surveyArc = dented.Survey?.Spacing / 2 ?? double.PositiveInfinity;

        double RowSize(double z)
        {
            var beyond = Math.Max(0, Math.Abs(z - dent.Elevation) - dent.Height / 2 - fineRise);
            return Math.Min(farRows(z), fineRise + Growth * beyond) / dented.Refinement;
        }

        double ColumnSize(double arc)
        {
            var beyond = Math.Max(0, Math.Abs(arc) - dent.Width / 2 - 2 * fineArc);
            var far = Math.Min(farColumns(Math.Abs(arc)), surveyArc);
            return Math.Min(far, fineArc + Growth * beyond) / dented.Refinement;
        }

        var meridian = new Meridian(wall, RowSize, dent.Bottom, dent.Top);
        var half = Math.PI * wall.Radius;
        var start = dented.IsSymmetric ? 0 : -half;
        return new(meridian, Grading.Lines(start, half, [-dent.Width / 2, dent.Width / 2], fineArc / 4, ColumnSize));
    }

    private static Func<double, double> BucklingRows(Wall wall)
    {
        var supports = Meridian.Supports(wall);
        double Bay(double z) =>
            supports.Where(place => place > z).Append(wall.Height).Min() - supports.Where(place => place <= z).Max();
        return z =>
            Math.Min(
                Math.Max(Bay(z) / 7, wall.BendingLength / 2),
                0.9 * wall.BendingLength + 0.7 * Meridian.Distance(supports, z)
            );
    }

    private static Func<double, double> BucklingColumns(Wall wall, int waves)
    {
        var halfWave = Math.PI * wall.Radius / Math.Max(waves, 6);
        return arc => halfWave / 4.5 * (1 + Math.Clamp(arc / wall.Radius - 0.6, 0, 1));
    }
}
