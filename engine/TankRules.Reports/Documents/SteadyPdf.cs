using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace TankRules.Reports.Documents;

/// <summary>
/// Takes out of a printed PDF what differs from one run to the next. Every change keeps its length, and with that the
/// file's offsets.
/// </summary>
internal static partial class SteadyPdf
{
    public static byte[] Of(byte[] pdf)
    {
        var text = Encoding.Latin1.GetString(pdf);
        text = Date().Replace(text, date => new string(' ', date.Length));
        text = IndexOfNodes().Replace(Renumbered(text), Sorted);
        return Encoding.Latin1.GetBytes(text);
    }

    // Chromium numbers a table's cells as it meets them, which on a busy machine it may do in another order.
    private static string Renumbered(string text)
    {
        var declared = Declaration().Matches(text).Select(declaration => declaration.Groups["node"].Value);
        var used = Node().Matches(text).Select(node => node.Value);
        var numbers = declared.Union(used).Index().ToDictionary(node => node.Item, node => node.Index + 1);
        return Node()
            .Replace(text, node => string.Create(CultureInfo.InvariantCulture, $"(node{numbers[node.Value]:D8})"));
    }

    private static string Sorted(Match index)
    {
        var entries = index
            .Groups["entry"]
            .Captures.Select(entry => entry.Value)
            .Order(StringComparer.Ordinal)
            .ToList();
        var first = Node().Match(entries[0]);
        var last = Node().Match(entries[^1]);
        return $"/Limits [{first} {last}]\n/Names [{string.Join(' ', entries)}]";
    }

    [GeneratedRegex(@"\n/(CreationDate|ModDate) \(D:[^)]*\)")]
    private static partial Regex Date();

    [GeneratedRegex(@"\(node[0-9]{8}\)")]
    private static partial Regex Node();

    [GeneratedRegex(@"/ID (?<node>\(node[0-9]{8}\))")]
    private static partial Regex Declaration();

    [GeneratedRegex(
        @"/Limits \[\(node[0-9]{8}\) \(node[0-9]{8}\)\]\n/Names \[((?<entry>\(node[0-9]{8}\) [0-9]+ 0 R) ?)+\]"
    )]
    private static partial Regex IndexOfNodes();
}
