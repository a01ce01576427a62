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
            Set(
                key,
                key is "notes" or "standards" or "topics" && tokens.Kind == JsonToken.StartArray
                    ? ReadTexts(tokens, key)
                    : [.. ReadText(tokens, key)]
            );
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
        var format = Enumerable
            .Range(1, Formats.Tank)
            .FirstOrDefault(known =>
                NumberText.Of(known) is var text && (stated.Text == text || stated.Text == text + ".0")
            );
        return format > 0 ? format : throw TankFaults.OtherFormat(stated);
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
        ReadFields(tokens, "pins", "an object that gives a hash for each standard or each of its topics", standard =>
        {
            if (tokens.Kind != JsonToken.StartObject)
            {
                pins.AddRange(
                    ReadText(tokens, $"pins.{standard.Text}").Select(hash => new Pin(standard, null, hash.Text))
                );
                return;
            }

            ReadFields(tokens, standard.Text, "an object", topic =>
                pins.AddRange(
                    ReadText(tokens, $"pins.{standard.Text}.{topic.Text}")
                        .Select(hash => new Pin(standard, topic, hash.Text))
                )
            );
        });
        return pins;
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
        if (tokens.Kind is not (JsonToken.StartObject or JsonToken.Null))
        {
            diagnostics.WrongShape(tokens, key, shape);
            return;
        }

        for (var isOpen = tokens.Kind == JsonToken.StartObject; isOpen && tokens.Next() == JsonToken.PropertyName; )
        {
            var name = new Mention(tokens.Text.Trim(), tokens.Place);
            tokens.Next();
            readValue(name);
        }
    }
}
