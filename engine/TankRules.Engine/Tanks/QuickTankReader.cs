using System.Text;
using System.Text.Json;
using System.Text.Unicode;
using TankRules.Engine.Catalogues;
using TankRules.Engine.Quantities;
using TankRules.Language;
using TankRules.Language.Evaluation;
using TankRules.Language.Syntax;
using TankRules.Language.Text;

namespace TankRules.Engine.Tanks;

/// <summary>
/// Reads a tank straight from UTF-8 into values that it reuses, for runs of many tanks on one thread. It declines
/// whatever is unusual or would draw a message, which <see cref="TankReader"/> then reads. The caller holds the values
/// to <see cref="Plausibility"/>.
/// </summary>
internal sealed class QuickTankReader
{
    private static readonly string[] HeadingKeys = [.. TankHeading.ReservedKeys.Except(["decimal_mark", "pins"])];
    private static readonly Span Nowhere = new SourceFile("", "").Whole;

    private readonly Key _root;
    private readonly DecimalMark _mark;
    private DiagnosticBag _faults = new();
    private HeadingReader _heading;
    private long _objects;
    private bool _hasComma;

    public QuickTankReader(InputTree tree, DecimalMark mark)
    {
        _root = new Key("", tree.Root, [.. HeadingKeys.Select(name => new Key(name, null, []))]);
        _mark = mark;
        _heading = new(_faults);
        Values = new(tree.Model);
    }

    /// <summary>Of the tank that was read last.</summary>
    public InputValues Values { get; }

    /// <summary>Null when it declines. The names in the heading have no places.</summary>
    public TankHeading? TryRead(ReadOnlySpan<byte> json)
    {
        Values.Clear();
        _faults = new();
        _hasComma = false;
        _heading = new(_faults);
        try
        {
            var reader = new Utf8JsonReader(json, new JsonReaderOptions { MaxDepth = Limits.JsonNesting - 1 });
            return
                Utf8.IsValid(json)
                && reader.Read()
                && ReadGroup(ref reader, _root, 0)
                && !reader.Read()
                && _faults.All.Count == 0
                && !(_hasComma && _mark == DecimalMark.Unstated && MayHoldThousands(json))
                ? _heading.Value
                : null;
        }
        catch (Exception exception) when (exception is JsonException or InvalidOperationException or BadInputException)
        {
            return null;
        }
    }

    // A point before three digits, or an escape, which may hide either.
    private static bool MayHoldThousands(ReadOnlySpan<byte> json)
    {
        var rest = json;
        for (var point = rest.IndexOf((byte)'.'); point >= 0; point = rest.IndexOf((byte)'.'))
        {
            rest = rest[(point + 1)..];
            if (rest.IndexOfAnyExceptInRange((byte)'0', (byte)'9') == 3)
            {
                return true;
            }
        }

        return json.IndexOf("\\u"u8) >= 0;
    }

    private static bool AddText(ref Utf8JsonReader reader, List<Mention> texts)
    {
        if (TextOf(ref reader) is { } text && !string.IsNullOrWhiteSpace(text))
        {
            texts.Add(new Mention(text.Trim()));
        }

        return reader.TokenType is JsonTokenType.String or JsonTokenType.Null
            || reader.ValueSpan is [>= (byte)'1' and <= (byte)'9'];
    }

    private static string? TextOf(ref Utf8JsonReader reader) =>
        reader.TokenType switch
        {
            JsonTokenType.String => reader.GetString(),
            JsonTokenType.Number or JsonTokenType.True or JsonTokenType.False => Encoding.UTF8.GetString(
                reader.ValueSpan
            ),
            _ => null,
        };

    private bool ReadGroup(ref Utf8JsonReader reader, Key group, int item)
    {
        if (reader.TokenType != JsonTokenType.StartObject)
        {
            return false;
        }

        var self = ++_objects;
        Key? previous = null;
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            if (group.Find(reader.ValueSpan, previous) is not { } key || key.SeenIn == self || !reader.Read())
            {
                return false;
            }

            key.SeenIn = self;
            previous = key;
            if (reader.TokenType != JsonTokenType.Null && !ReadField(ref reader, key, item))
            {
                return false;
            }
        }

        return true;
    }

    private bool ReadField(ref Utf8JsonReader reader, Key key, int item) =>
        key switch
        {
            { IsValue: true } => ReadValue(ref reader, key, item),
            { Node: null } => ReadHeading(ref reader, key.Name),
            { Node.IsList: true } => item == 0 && ReadList(ref reader, key),
            _ => ReadGroup(ref reader, key, item),
        };

    private bool ReadList(ref Utf8JsonReader reader, Key list)
    {
        if (reader.TokenType != JsonTokenType.StartArray)
        {
            return false;
        }

        var count = 0;
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
        {
            if (++count > Limits.Items || !ReadGroup(ref reader, list, count))
            {
                return false;
            }
        }

        Values.Set(list.Node!.Input!, 0, count);
        return true;
    }

    private bool ReadValue(ref Utf8JsonReader reader, Key key, int item)
    {
        var input = key.Node!.Input!;
        var isNumber = reader.TokenType == JsonTokenType.Number;
        if (
            (isNumber || _mark != DecimalMark.Comma)
            && key.Quantity?.Read(reader.ValueSpan) is { } value
            && value > key.Low
            && value < key.High
        )
        {
            Values.Set(input, item, value);
            return true;
        }

        if (TextOf(ref reader) is not { } text || (isNumber && !input.Type.IsNumeric))
        {
            return false;
        }

        if (!string.IsNullOrWhiteSpace(text))
        {
            _hasComma |= input.Type.IsNumeric && text.Contains(',');
            new ValueReader(Values, _mark, _faults).Read(new(input, item), new Written(text, Nowhere, isNumber));
        }

        return true;
    }

    private bool ReadHeading(ref Utf8JsonReader reader, string key)
    {
        var texts = new List<Mention>(1);
        var isList = reader.TokenType == JsonTokenType.StartArray && key is "notes" or "standards" or "topics";
        if (!isList && !AddText(ref reader, texts))
        {
            return false;
        }

        while (isList && reader.Read() && reader.TokenType != JsonTokenType.EndArray)
        {
            if (!AddText(ref reader, texts))
            {
                return false;
            }
        }

        _heading.Set(key, texts);
        return true;
    }

    /// <summary>A key in the one spelling that is read here. One of the heading has no node.</summary>
    private sealed class Key
    {
        private readonly byte[] _name;
        private readonly Key[] _children;

        // Tanks of one file list their keys alike, so the key that came next last time is tried first.
        private Key? _firstChild;
        private Key? _next;

        public Key(string name, InputNode? node, Key[] more)
        {
            Name = name;
            _name = Encoding.UTF8.GetBytes(name);
            Node = node;
            IsValue = node is { IsValue: true };
            _children = [.. node?.Children.Select(child => new Key(child.Key, child.Value, [])) ?? [], .. more];
            if (IsValue && node!.Input is { Type.Kind: TypeKind.Quantity, Syntax: var syntax } input)
            {
                Quantity = new PlainQuantity(input.Type.Unit);
                Low = Math.Max(Inside(syntax.Range?.Low, 1), Inside(syntax.Usual?.Low, 1));
                High = Math.Min(Inside(syntax.Range?.High, -1), Inside(syntax.Usual?.High, -1));
            }
        }

        public string Name { get; }
        public InputNode? Node { get; }
        public bool IsValue { get; }
        public PlainQuantity? Quantity { get; }

        /// <summary>Between the two, a value is clear of every bound of its input.</summary>
        public double Low { get; }
        public double High { get; }

        /// <summary>The last object that held it.</summary>
        public long SeenIn { get; set; }

        public Key? Find(ReadOnlySpan<byte> name, Key? previous)
        {
            ref var likely = ref previous is null ? ref _firstChild : ref previous._next;
            if (likely is not null && name.SequenceEqual(likely._name))
            {
                return likely;
            }

            foreach (var child in _children)
            {
                if (name.SequenceEqual(child._name))
                {
                    return likely = child;
                }
            }

            return null;
        }

        private static double Inside(NumberExpr? bound, int direction) =>
            bound is null
                ? direction * double.NegativeInfinity
                : bound.SiValue + direction * 10 * Arithmetic.Tolerance * Math.Abs(bound.SiValue);
    }
}
