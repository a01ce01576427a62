using TankRules.Engine.Catalogues;

namespace TankRules.Authoring;

/// <summary>Sets the old and the new lines of a rule against each other, by their longest common subsequence.</summary>
internal static class LineAlignment
{
    // Beyond this many pairs of lines, a table is no longer aligned at its best.
    private const long MostPairs = 4_000_000;

    public static List<ChangedLine> Of(IReadOnlyList<NotationLine> old, IReadOnlyList<NotationLine> current)
    {
        var common = (long)old.Count * current.Count > MostPairs ? null : CommonLengths(old, current);
        var lines = new List<ChangedLine>();
        var i = 0;
        var j = 0;
        while (i < old.Count && j < current.Count)
        {
            if (AreAlike(old[i], current[j]))
            {
                lines.Add(new(Change.None, current[j]));
                i++;
                j++;
            }
            else if (common is null || common[i + 1, j] >= common[i, j + 1])
            {
                lines.Add(new(Change.Removed, old[i]));
                i++;
            }
            else
            {
                lines.Add(new(Change.Added, current[j]));
                j++;
            }
        }

        lines.AddRange(old.Skip(i).Select(line => new ChangedLine(Change.Removed, line)));
        lines.AddRange(current.Skip(j).Select(line => new ChangedLine(Change.Added, line)));
        return lines;
    }

    /// <summary>How many lines the two have in common from each pair of places on.</summary>
    private static int[,] CommonLengths(IReadOnlyList<NotationLine> old, IReadOnlyList<NotationLine> current)
    {
        var common = new int[old.Count + 1, current.Count + 1];
        for (var i = old.Count - 1; i >= 0; i--)
        {
            for (var j = current.Count - 1; j >= 0; j--)
            {
                common[i, j] = AreAlike(old[i], current[j])
                    ? common[i + 1, j + 1] + 1
                    : Math.Max(common[i + 1, j], common[i, j + 1]);
            }
        }

        return common;
    }

    // A formula is the same under new symbols. Where a symbol has a new meaning, a remark says so.
    private static bool AreAlike(NotationLine a, NotationLine b) =>
        a.Part == b.Part && (a.Text == b.Text || (a.Part == RulePart.Formula && a.Essence == b.Essence));
}
