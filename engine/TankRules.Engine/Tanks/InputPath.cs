using System.Globalization;
using TankRules.Language.Text;

namespace TankRules.Engine.Tanks;

/// <summary>
/// A JSON path to a key of the tank file, such as <c>shell.courses[0].thickness</c> or
/// <c>shell.courses[*].thickness</c>.
/// </summary>
/// <param name="List">The list that the path chooses items of.</param>
/// <param name="Item">From 1; null for every item.</param>
internal sealed record InputPath(InputNode Node, InputNode? List, int? Item)
{
    private const string EveryItem = "[*]";

    public static InputPath? Parse(Span text, InputTree tree, DiagnosticBag diagnostics)
    {
        var path = new InputPath(tree.Root, null, null);
        var written = text.Text.Trim();
        var segments = (written.StartsWith("$.", StringComparison.Ordinal) ? written[2..] : written).Split('.');
        foreach (var segment in segments)
        {
            if (path.Node.IsList && path.List is null)
            {
                diagnostics.NoItemChosen(text, path.Node);
                return null;
            }

            var bracket = segment.IndexOf('[');
            var key = bracket < 0 ? segment : segment[..bracket];
            if (!path.Node.Children.TryGetValue(key, out var node))
            {
                diagnostics.UnknownKey(text, written, key, path.Node, tree);
                return null;
            }

            path = bracket < 0 ? path with { Node = node } : ToItem(node, segment[bracket..]);
            if (path is null)
            {
                diagnostics.BadIndex(text, node);
                return null;
            }
        }

        return path;
    }

    /// <param name="index">With its brackets.</param>
    private static InputPath? ToItem(InputNode list, string index)
    {
        if (!list.IsList || !index.EndsWith(']'))
        {
            return null;
        }

        if (index == EveryItem)
        {
            return new InputPath(list, list, null);
        }

        var isNumber = int.TryParse(index[1..^1], NumberStyles.None, CultureInfo.InvariantCulture, out var fromZero);
        return isNumber && fromZero < int.MaxValue ? new InputPath(list, list, fromZero + 1) : null;
    }
}
