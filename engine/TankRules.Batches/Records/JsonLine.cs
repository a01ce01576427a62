using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace TankRules.Batches.Records;

/// <summary>Writes and reads one JSON object on a line.</summary>
internal static class JsonLine
{
    [ThreadStatic]
    private static ArrayBufferWriter<byte>? _buffer;

    /// <summary>With its line ending.</summary>
    public static byte[] Write(Action<Utf8JsonWriter> writeFields)
    {
        _buffer ??= new();
        _buffer.ResetWrittenCount();
        var options = new JsonWriterOptions { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };
        using (var json = new Utf8JsonWriter(_buffer, options))
        {
            json.WriteStartObject();
            writeFields(json);
            json.WriteEndObject();
        }

        return [.. _buffer.WrittenSpan, (byte)'\n'];
    }

    /// <summary>Null when the line is not JSON, or lacks what <paramref name="read"/> looks for.</summary>
    public static T? TryRead<T>(ReadOnlyMemory<byte> line, Func<JsonElement, T?> read)
        where T : class
    {
        try
        {
            using var document = JsonDocument.Parse(line);
            return read(document.RootElement);
        }
        catch (Exception exception) when (IsDamage(exception))
        {
            return null;
        }
    }

    public static void Objects<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeFields)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            writeFields(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    /// <param name="value">Null, text, a number, a condition, or a list of these.</param>
    public static void Field(this Utf8JsonWriter json, string name, object? value)
    {
        json.WritePropertyName(name);
        WriteValue(json, value);
    }

    public static string Text(this JsonElement json, string name) => json.GetProperty(name).Text();

    public static string Text(this JsonElement json) => json.GetString() ?? throw new FormatException();

    public static JsonElement? Optional(this JsonElement json, string name) =>
        json.TryGetProperty(name, out var value) && value.ValueKind != JsonValueKind.Null ? value : null;

    public static T[] List<T>(this JsonElement json, string name, Func<JsonElement, T> read) =>
        [.. json.GetProperty(name).EnumerateArray().Select(read)];

    public static object? Value(this JsonElement json) =>
        json.ValueKind switch
        {
            JsonValueKind.Array => json.EnumerateArray().Select(Value).ToArray(),
            JsonValueKind.Number => json.GetDouble(),
            JsonValueKind.True or JsonValueKind.False => json.GetBoolean(),
            _ => json.GetString(),
        };

    private static bool IsDamage(Exception exception) =>
        exception
            is JsonException
                or InvalidOperationException
                or KeyNotFoundException
                or FormatException
                or ArgumentException;

    private static void WriteValue(Utf8JsonWriter json, object? value)
    {
        switch (value)
        {
            case int whole:
                json.WriteNumberValue(whole);
                break;
            case double number:
                json.WriteNumberValue(number);
                break;
            case bool holds:
                json.WriteBooleanValue(holds);
                break;
            case IEnumerable<object?> items:
                json.WriteStartArray();
                foreach (var item in items)
                {
                    WriteValue(json, item);
                }

                json.WriteEndArray();
                break;
            default:
                json.WriteStringValue((string?)value);
                break;
        }
    }
}
