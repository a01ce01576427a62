using System.Security.Cryptography;
using Newtonsoft.Json.Linq;

namespace TankRules.Engine.Results;

/// <summary>
/// SHA-256 of what a result says, whatever its layout, its order of keys and its spelling of numbers.
/// </summary>
internal static class Checksum
{
    public const string Key = "checksum";

    public static string Of(JObject result)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        Write(writer, result.Properties().Where(field => field.Name != Key));
        return Convert.ToHexStringLower(SHA256.HashData(bytes.GetBuffer().AsSpan(0, (int)bytes.Length)));
    }

    private static void Write(BinaryWriter writer, IEnumerable<JProperty> fields)
    {
        writer.Write('{');
        foreach (var field in fields.OrderBy(field => field.Name, StringComparer.Ordinal))
        {
            Write(writer, field.Name);
            Write(writer, field.Value);
        }

        writer.Write('}');
    }

    private static void Write(BinaryWriter writer, string text)
    {
        var utf8 = System.Text.Encoding.UTF8.GetBytes(text);
        writer.Write('"');
        writer.Write(utf8.Length);
        writer.Write(utf8);
    }

    private static void Write(BinaryWriter writer, JToken token)
    {
        switch (token)
        {
            case JObject fields:
                Write(writer, fields.Properties());
                break;
            case JArray items:
                writer.Write('[');
                foreach (var item in items)
                {
                    Write(writer, item);
                }

                writer.Write(']');
                break;
            case JValue { Value: string text }:
                Write(writer, text);
                break;
            case { Type: JTokenType.Integer or JTokenType.Float }:
                writer.Write('#');
                writer.Write((double)token == 0 ? 0d : (double)token);
                break;
            case JValue { Value: bool flag }:
                writer.Write(flag ? 't' : 'f');
                break;
            default:
                writer.Write('n');
                break;
        }
    }
}
