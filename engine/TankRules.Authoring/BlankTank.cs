using System.Text;
using Newtonsoft.Json;
using TankRules.Engine.Catalogues;
using TankRules.Engine.Tanks;
using TankRules.Language;
using TankRules.Language.Binding;
using TankRules.Language.Text;
using TankRules.Language.Units;

namespace TankRules.Authoring;

/// <summary>
/// A tank file to fill in.
/// Every input is null, since a made-up number that was left in would be checked as if it were the tank's.
/// </summary>
internal sealed class BlankTank(InputTree tree, IReadOnlyCollection<Definition> inputs, UnitSystem units)
{
    private readonly StringBuilder _text = new();

    /// <summary>In the order of the file.</summary>
    public IEnumerable<Definition> Inputs => InputNeeds.InOrder(tree.Root).Where(inputs.Contains);

    public string FormOf(Definition input) =>
        input.Type is { IsNumeric: true, Unit.Symbol.Length: > 0 }
            ? input.Type.Unit.In(units).Symbol
            : InputNeeds.FormOf(input);

    public static string Describe(Definition input) =>
        input.Title + (InputNeeds.DefaultOf(input) is { } fallback ? $" (default: {fallback})" : "");

    public string Write(IEnumerable<string> standards, IReadOnlyList<string> topics, string? schema, bool withComments)
    {
        static string List(IEnumerable<string> texts) => $"[{string.Join(", ", texts.Select(JsonConvert.ToString))}]";

        string?[] heading =
        [
            schema is null ? null : $"\"$schema\": {JsonConvert.ToString(schema)}",
            $"\"format\": {Formats.Tank}",
            "\"name\": null",
            $"\"standards\": {List(standards)}",
            topics.Count == 0 ? null : $"\"topics\": {List(topics)}",
            units == UnitSystem.Us ? "\"units\": \"us\"" : null,
        ];
        _text
            .Clear()
            .Append("{\n  ")
            .AppendJoin(",\n  ", heading.OfType<string>())
            .Append(inputs.Count > 0 ? ",\n" : "\n");
        WriteKeys(tree.Root, "  ", withComments);
        return _text.Append("}\n").ToString();
    }

    private void WriteKeys(InputNode group, string indent, bool withComments)
    {
        var keys = InputNeeds.KeysOf(group).Where(child => child.Value.Inputs.Any(inputs.Contains)).ToList();
        foreach (var (key, node) in keys)
        {
            var comma = key == keys[^1].Key ? "" : ",";
            var comment = withComments ? CommentOn(node) : "";
            void Line(string text) => _text.Append(indent).Append(text).Append('\n');

            var name = JsonConvert.ToString(key);
            if (node.IsValue)
            {
                Line($"{name}: null{comma}{comment}");
            }
            else if (node.IsList)
            {
                Line($"{name}: [{comment}");
                Line("  {");
                WriteKeys(node, indent + "    ", withComments);
                Line("  }");
                Line("]" + comma);
            }
            else
            {
                Line(name + ": {" + comment);
                WriteKeys(node, indent + "  ", withComments);
                Line("}" + comma);
            }
        }
    }

    private string CommentOn(InputNode node)
    {
        if (node.Input is not { } input)
        {
            return "";
        }

        var form = node.IsList ? "" : $"[{FormOf(input)}] ";
        return PlainText.Of($" // {form}{Describe(input)}");
    }
}
