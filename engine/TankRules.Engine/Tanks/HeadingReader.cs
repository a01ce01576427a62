using Newtonsoft.Json;
using TankRules.Engine.Catalogues;
using TankRules.Engine.Quantities;
using TankRules.Language;
using TankRules.Language.Text;
using TankRules.Language.Units;

namespace TankRules.Engine.Tanks;

/// <summary>Reads the keys of a tank file that are not inputs.</summary>
internal sealed class HeadingReader(DiagnosticBag diagnostics)
{
    public TankHeading Value { get; set; } = new();

    /// <summary>False when the key is not one of them.</summary>
    public bool TryRead(string key, JsonTokens tokens)
    {
        key = key.ToLowerInvariant();
        if (key == "pins")
        {
            Value = Value with { Pins = ReadPins(tokens) };
        }
        else if (key == TankHeading.HandOverKey)
        {
            ReadHandOvers(tokens);
        }
        else if (TankHeading.Keys.Contains(key))
        {
            var isList = key is "notes" or "standards" or "topics" && tokens.Kind == JsonToken.StartArray;
            Set(key, isList ? ReadTexts(tokens, key) : ReadText(tokens, key));
        }

        return TankHeading.Keys.Contains(key);
    }

    public void Set(string key, IReadOnlyList<Mention> texts)
    {
        var first = texts.Count > 0 ? texts[0] : null;
        Value = key switch
        {
            "format" => Value with { Format = first is null ? 1 : FormatOf(first) },
            "name" => Value with { Name = first?.Text },
            "project" => Value with { Project = first?.Text },
            "notes" => Value with { Notes = [.. texts.Select(note => note.Text)] },
            "standards" => Value with { Standards = texts },
            "topics" => Value with { Topics = texts },
            "units" => Value with
            {
                Units = Choose(first, key, "si", "us") switch
                {
                    0 => UnitSystem.Si,
                    1 => UnitSystem.Us,
                    _ => null,
                },
            },
            "decimal_mark" => Value with
            {
                DecimalMark = Choose(first, key, "point", "comma") switch
                {
                    0 => DecimalMark.Point,
                    1 => DecimalMark.Comma,
                    _ => default,
                },
            },
            _ => Value,
        };
    }

    /// <summary>Null takes it back.</summary>
    public void ReadHandOver(Mention part, JsonTokens tokens)
    {
        var reference = tokens.Kind switch
        {
            JsonToken.Null => null,
            JsonToken.String => tokens.Text,
            _ => "",
        };
        tokens.Skip();
        SetHandOver(part, reference);
    }

    /// <param name="reference">Null takes it back.</param>
    public void SetHandOver(Mention part, string? reference)
    {
        var others = Value.CheckedElsewhere.Where(other => !other.Names(part.Text));
        if (reference is null)
        {
            Value = Value with { CheckedElsewhere = [.. others] };
        }
        else if (HandOver.IsReference(reference))
        {
            Value = Value with { CheckedElsewhere = [.. others, new HandOver(part, reference.Trim())] };
        }
        else
        {
            diagnostics.NoReference(part);
        }
    }

    private static int FormatOf(Mention stated)
    {
        for (var format = 1; format <= Formats.Tank; format++)
        {
            var text = NumberText.Of(format);
            if (stated.Text == text || stated.Text == text + ".0")
            {
                return format;
            }
        }

        throw TankFaults.OtherFormat(stated);
    }

    private int Choose(Mention? word, string key, params string[] choices)
    {
        var index = Array.FindIndex(choices, choice =>
            string.Equals(choice, word?.Text, StringComparison.OrdinalIgnoreCase)
        );
        if (word is not null && index < 0)
        {
            diagnostics.UnknownChoice(new Written(word.Text, word.At!), key, choices);
        }

        return index;
    }

    private List<Mention> ReadTexts(JsonTokens tokens, string key)
    {
        var texts = new List<Mention>();
        while (tokens.Next() != JsonToken.EndArray)
        {
            texts.AddRange(ReadText(tokens, key));
        }

        return texts;
    }

    private Mention[] ReadText(JsonTokens tokens, string key)
    {
        if (tokens.Kind is JsonToken.String or JsonToken.Integer or JsonToken.Float)
        {
            return string.IsNullOrWhiteSpace(tokens.Text) ? [] : [new Mention(tokens.Text.Trim(), tokens.Place)];
        }

        if (tokens.Kind != JsonToken.Null)
        {
            diagnostics.WrongShape(tokens, key, "text");
        }

        return [];
    }

    private List<Pin> ReadPins(JsonTokens tokens)
    {
        var pins = new List<Pin>();
        ReadFields(tokens, "pins", "an object that gives a hash for each standard or each of its topics", ReadStandard);
        return pins;

        void ReadStandard(Mention standard)
        {
            if (tokens.Kind == JsonToken.StartObject)
            {
                ReadFields(tokens, standard.Text, "an object", topic => ReadHash(standard, topic));
            }
            else
            {
                ReadHash(standard, null);
            }
        }

        void ReadHash(Mention standard, Mention? topic)
        {
            var path = topic is null ? $"pins.{standard.Text}" : $"pins.{standard.Text}.{topic.Text}";
            pins.AddRange(ReadText(tokens, path).Select(hash => new Pin(standard, topic, hash.Text)));
        }
    }

    private void ReadHandOvers(JsonTokens tokens)
    {
        Value = Value with { CheckedElsewhere = [] };
        ReadFields(tokens, TankHeading.HandOverKey, "an object that gives a reference for each part", part =>
            ReadHandOver(part, tokens)
        );
    }

    private void ReadFields(JsonTokens tokens, string key, string shape, Action<Mention> readValue)
    {
        if (tokens.Kind == JsonToken.Null)
        {
            return;
        }

        if (tokens.Kind != JsonToken.StartObject)
        {
            diagnostics.WrongShape(tokens, key, shape);
            return;
        }

        while (tokens.Next() == JsonToken.PropertyName)
        {
            var name = new Mention(tokens.Text.Trim(), tokens.Place);
            tokens.Next();
            readValue(name);
        }
    }
}
