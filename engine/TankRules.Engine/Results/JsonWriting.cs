using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace TankRules.Engine.Results;

/// <summary>Streams JSON without the serializer, whose reflection costs more than a whole check.</summary>
internal static class JsonWriting
{
    /// <summary>One indented object, and a line ending.</summary>
    public static void Write(TextWriter output, Action<JsonWriter> writeFields)
    {
        using var json = new JsonTextWriter(output) { Formatting = Formatting.Indented, CloseOutput = false };
        json.Object(() => writeFields(json));
        json.WriteWhitespace("\n");
    }

    public static void Write(TextWriter output, JObject document)
    {
        Write(output, json =>
        {
            foreach (var field in document.Properties())
            {
                field.WriteTo(json);
            }
        });
    }

    public static JObject Build(Action<JsonWriter> writeFields)
    {
        using var json = new JTokenWriter();
        json.Object(() => writeFields(json));
        return (JObject)json.Token!;
    }

    /// <summary>A null value is left out.</summary>
    public static JsonWriter Field(this JsonWriter json, string name, object? value) =>
        value is null ? json : json.FieldOrNull(name, value);

    /// <summary>Written only when it is true.</summary>
    public static JsonWriter Flag(this JsonWriter json, string name, bool holds) =>
        holds ? json.FieldOrNull(name, true) : json;

    public static JsonWriter FieldOrNull(this JsonWriter json, string name, object? value)
    {
        json.WritePropertyName(name);
        json.WriteValue(value);
        return json;
    }

    public static void Object(this JsonWriter json, Action writeFields)
    {
        json.WriteStartObject();
        writeFields();
        json.WriteEndObject();
    }

    public static void Object(this JsonWriter json, string name, Action writeFields)
    {
        json.WritePropertyName(name);
        json.Object(writeFields);
    }

    /// <summary>A list with an object for each item.</summary>
    public static void Objects<T>(this JsonWriter json, string name, IEnumerable<T> items, Action<T> writeFields)
    {
        json.WritePropertyName(name);
        json.WriteStartArray();
        foreach (var item in items)
        {
            json.WriteStartObject();
            writeFields(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    public static void List<T>(this JsonWriter json, string name, IEnumerable<T> items, Action<T> write)
    {
        json.WritePropertyName(name);
        json.WriteStartArray();
        foreach (var item in items)
        {
            write(item);
        }

        json.WriteEndArray();
    }
}
