using System.Globalization;
using TankRules.Language.Text;

namespace TankRules.Engine.Tanks;

/// <summary>A JSON path to a key of the tank file, such as <c>shell.courses[0].thickness</c> or <c>shell.courses[*].thickness</c>.</summary>
/// <param name="List">The list that the path chooses items of.</param>
/// <param name="Item">From 1; null for every item.</param>
internal sealed record InputPath(InputNode Node, InputNode? List, int? Item)
{
    public static InputPath? Parse(Span text, InputTree tree, DiagnosticBag diagnostics)
    {
        var path = new InputPath(tree.Root, null, null);
        var written = text.Text.Trim();
        foreach (
            var segment in (written.StartsWith("$.", StringComparison.Ordinal) ? written[2..] : written).Split('.')
        )
        {
            var bracket = segment.IndexOf('[');
            var key = bracket < 0 ? segment : segment[..bracket];
            if (path.Node.IsList && path.List is null)
            {
                diagnostics.BadPath(
                    text,
                    $"Choose the item, as in {path.Node.Path}[0] for the first or {path.Node.Path}[*] for all."
                );
                return null;
            }

            if (!path.Node.Children.TryGetValue(key, out var node))
            {
                diagnostics.UnknownKey(text, written, key, path.Node, tree);
                return null;
            }

            var index = 0;
            if (
                bracket >= 0
                && !(
                    node.IsList
                    && segment.EndsWith(']')
                    && (
                        segment[bracket..] == "[*]"
                        || (
                            int.TryParse(
                                segment[(bracket + 1)..^1],
                                NumberStyles.None,
                                CultureInfo.InvariantCulture,
                                out index
                            )
                            && index < int.MaxValue
                        )
                    )
                )
            )
            {
                diagnostics.BadPath(
                    text,
                    node.IsList ? "Items are counted from [0]; [*] means all." : $"{node.Path} is not a list."
                );
                return null;
            }

            path =
                bracket < 0
                    ? path with
                    {
                        Node = node,
                    }
                    : new InputPath(node, node, segment[bracket..] == "[*]" ? null : index + 1);
        }

        return path;
    }
}
