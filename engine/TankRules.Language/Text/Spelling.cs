namespace TankRules.Language.Text;

internal static class Spelling
{
    private const int LongestWord = 100;

    /// <summary>Words that differ only in letter case are all offered: Mpa may be mPa or MPa.</summary>
    public static Fix? Suggest(string word, IEnumerable<string> candidates)
    {
        if (Nearest(word, candidates) is not { } nearest)
        {
            return null;
        }

        var alike = candidates.Where(other => string.Equals(other, nearest, StringComparison.OrdinalIgnoreCase));
        return Fix.DidYouMean(word, [.. alike.Distinct().Order(StringComparer.Ordinal)]);
    }

    public static string? Nearest(string word, IEnumerable<string> candidates)
    {
        string? nearest = null;
        var mostEdits = Math.Clamp((word.Length + 1) / 3, 0, 3);
        var least = word.Length > LongestWord ? 0 : 2 * mostEdits + 2;
        foreach (var candidate in candidates)
        {
            if (2 * Math.Abs(candidate.Length - word.Length) >= least)
            {
                continue;
            }

            var distance = Distance(word, candidate);
            if (distance < least)
            {
                nearest = candidate;
                least = distance;
            }
        }

        return nearest;
    }

    // An edit or a swap of neighbours costs 2; other letter case costs 1 in all.
    private static int Distance(string a, string b)
    {
        if (string.Equals(a, b, StringComparison.OrdinalIgnoreCase))
        {
            return 1;
        }

        a = a.ToLowerInvariant();
        b = b.ToLowerInvariant();
        var cost = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    cost[i, j] = i + j;
                    continue;
                }

                var byGap = Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1;
                var byChange = cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
                cost[i, j] = Math.Min(byGap, byChange);
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
                }
            }
        }

        return 2 * cost[a.Length, b.Length];
    }
}
