using Newtonsoft.Json;
using TankRules.Engine.Quantities;
using TankRules.Language;
using TankRules.Language.Binding;
using TankRules.Language.Text;

namespace TankRules.Engine.Tanks;

/// <summary>
/// A tank's values as written, each at its input, before any is converted. Settings may still change them.
/// </summary>
internal sealed class TankDraft(InputTree tree, DiagnosticBag diagnostics)
{
    public InputTree Tree => tree;

    public DiagnosticBag Diagnostics => diagnostics;

    public Dictionary<InputKey, Written> Values { get; } = [];

    /// <summary>Of each list that is given, its size and its place.</summary>
    public Dictionary<Definition, (int Count, Span At)> Lists { get; } = [];

    public HeadingReader Heading { get; } = new(diagnostics);

    /// <summary>Throws when the text is not JSON; other faults are collected.</summary>
    public void ReadDocument(Span json)
    {
        if (json.File.Text.AsSpan(json.Start, json.End - json.Start).IsWhiteSpace())
        {
            throw TankFaults.Empty(json with { End = json.Start });
        }

        JsonTokens.Read(json, tokens => ReadGroup(tokens, tree.Root, "", 0));
        foreach (var (key, written) in Values)
        {
            if (key.Input.Type.IsNumeric && written.Text.Contains(','))
            {
                DoubtPoints();
                break;
            }
        }
    }

    /// <summary>The same for another release's inputs. What that release lacks is reported as an unknown key.</summary>
    public TankDraft For(InputTree other)
    {
        if (other == tree)
        {
            return this;
        }

        var draft = new TankDraft(other, diagnostics);
        var inputs = other.Model.Inputs.ToDictionary(input => input.Name, StringComparer.Ordinal);
        draft.Heading.Value = Heading.Value;
        foreach (var (key, written) in Values)
        {
            if (inputs.TryGetValue(key.Input.Name, out var input))
            {
                draft.Values[key with { Input = input }] = written;
            }
            else
            {
                diagnostics.UnknownKey(written.At, key.ToString(), key.Input.Name, other.Root, other);
            }
        }

        foreach (var (list, size) in Lists.Where(list => inputs.ContainsKey(list.Key.Name)))
        {
            draft.Lists[inputs[list.Name]] = size;
        }

        return draft;
    }

    /// <summary>Takes away what stands at and below a key; within a list, for one item only.</summary>
    public void Clear(InputNode node, int item)
    {
        var inputs = node.Inputs.ToHashSet();
        var keys = Values.Keys.Where(key => inputs.Contains(key.Input) && (item == 0 || key.Item == item)).ToList();
        foreach (var key in keys)
        {
            Values.Remove(key);
        }

        if (item != 0)
        {
            return;
        }

        foreach (var list in inputs)
        {
            Lists.Remove(list);
        }
    }

    /// <summary>Empty text stands for an input that is not given.</summary>
    public void Put(InputKey key, Written value)
    {
        if (!string.IsNullOrWhiteSpace(value.Text))
        {
            Values[key] = value;
        }
    }

    /// <param name="item">The item that the key stands in; with a list's own node, the item to read.</param>
    public void Read(JsonTokens tokens, InputNode node, string path, int item)
    {
        if (
            tokens.Kind == JsonToken.Null
            || (tokens.Kind == JsonToken.String && string.IsNullOrWhiteSpace(tokens.Text))
        )
        {
            return;
        }

        if (node.IsList && item == 0)
        {
            ReadList(tokens, node, path);
        }
        else if (!node.IsValue)
        {
            ReadGroup(tokens, node, path, item);
        }
        else if (tokens.Kind is JsonToken.String or JsonToken.Integer or JsonToken.Float or JsonToken.Boolean)
        {
            var isNumber = tokens.Kind is JsonToken.Integer or JsonToken.Float;
            Put(new(node.Input!, item), new Written(tokens.Text, tokens.Place, isNumber));
        }
        else
        {
            diagnostics.WrongShape(tokens, path, "one value");
        }
    }

    // A JSON number has a point in every country, so it tells nothing.
    private void DoubtPoints()
    {
        var keys = Values
            .Keys.Where(key => key.Input.Type.IsNumeric && !Values[key].IsNumber)
            .ToLookup(key => QuantityReader.EvidenceOf(Values[key].Text));
        if (!keys.Contains(MarkEvidence.Comma) || keys.Contains(MarkEvidence.Point))
        {
            return;
        }

        foreach (var key in keys[MarkEvidence.PointOrThousands])
        {
            Values[key] = Values[key] with { MayBeThousands = true };
        }
    }

    private void ReadList(JsonTokens tokens, InputNode node, string path)
    {
        if (tokens.Kind != JsonToken.StartArray)
        {
            diagnostics.WrongShape(tokens, path, TankFaults.ListOf(node.Input!.ItemName!));
            return;
        }

        var count = 0;
        var at = tokens.Place;
        while (tokens.Next() != JsonToken.EndArray)
        {
            if (count == Limits.Items)
            {
                throw TankFaults.TooManyItems(at, path);
            }

            ReadGroup(tokens, node, $"{path}[{NumberText.Of(count)}]", count + 1);
            count++;
        }

        Lists[node.Input!] = (count, at);
    }

    private void ReadGroup(JsonTokens tokens, InputNode node, string path, int item)
    {
        if (tokens.Kind != JsonToken.StartObject)
        {
            diagnostics.WrongShape(tokens, path, "an object in { }");
            return;
        }

        var seen = new Dictionary<string, Span>(StringComparer.OrdinalIgnoreCase);
        while (tokens.Next() == JsonToken.PropertyName)
        {
            var key = tokens.Text.Trim();
            var at = tokens.Place;
            var inner = path.Length == 0 ? key : $"{path}.{key}";
            tokens.Next();
            if (!seen.TryAdd(key, at))
            {
                diagnostics.DuplicateKey(at, inner, seen[key]);
                tokens.Skip();
            }
            else if (node.Children.TryGetValue(key, out var child))
            {
                Read(tokens, child, inner, item);
            }
            else if (node != tree.Root || !Heading.TryRead(key, tokens))
            {
                diagnostics.UnknownKey(at, inner, key, node, tree);
                tokens.Skip();
            }
        }
    }
}
