using System.Numerics;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using TankRules.Engine.Files;
using TankRules.Language;

namespace TankRules.Auditing.Verification;

/// <summary>Reads a result file, and its fields by their types. Whatever is of another type is bad input.</summary>
internal static class ResultFile
{
    public static JObject Read(string path) => Parse(path, TextFiles.Unicode.Decode(path, ReadBytes(path)).Text);

    public static JObject Parse(string name, string text)
    {
        if (Load(name, text) is not JObject result || !IsResult(result))
        {
            throw VerifyFaults.NotAResult(name);
        }

        if (result.Descendants().FirstOrDefault(IsUnfitNumber) is { } unfit)
        {
            throw VerifyFaults.Malformed(unfit, "a finite number");
        }

        var format = result.Number("format");
        return format == Formats.Result ? result : throw VerifyFaults.OtherFormat(name, format);
    }

    /// <summary>Null when it is absent or null.</summary>
    public static JToken? Optional(this JObject fields, string key) =>
        fields[key] is { Type: not JTokenType.Null } found ? found : null;

    public static string Text(this JObject fields, string key) =>
        fields.OptionalText(key) ?? throw VerifyFaults.Malformed(fields, "text", key);

    public static string? OptionalText(this JObject fields, string key) => fields.Optional(key)?.AsText();

    public static double Number(this JObject fields, string key) =>
        fields.OptionalNumber(key) ?? throw VerifyFaults.Malformed(fields, "a number", key);

    public static double? OptionalNumber(this JObject fields, string key) => fields.Optional(key)?.AsNumber();

    public static bool Flag(this JObject fields, string key) =>
        fields.Optional(key) switch
        {
            null => false,
            { Type: JTokenType.Boolean } flag => (bool)flag,
            var other => throw VerifyFaults.Malformed(other, "true or false"),
        };

    public static JObject Fields(this JObject fields, string key) =>
        fields[key] as JObject ?? throw VerifyFaults.Malformed(fields, "an object", key);

    public static JArray List(this JObject fields, string key) =>
        fields[key] as JArray ?? throw VerifyFaults.Malformed(fields, "a list", key);

    public static JArray OptionalList(this JObject fields, string key) =>
        fields.Optional(key) is null ? [] : fields.List(key);

    public static List<JObject> Objects(this JArray items) =>
        [.. items.Select(item => item as JObject ?? throw VerifyFaults.Malformed(item, "an object"))];

    public static List<string> Texts(this JArray items) => [.. items.Select(AsText)];

    public static string AsText(this JToken token) =>
        token.Type == JTokenType.String ? (string)token! : throw VerifyFaults.Malformed(token, "text");

    public static double AsNumber(this JToken token) =>
        token.IsNumber() ? (double)token : throw VerifyFaults.Malformed(token, "a number");

    public static bool IsNumber(this JToken token) => token.Type is JTokenType.Integer or JTokenType.Float;

    private static JToken Load(string name, string text)
    {
        using var reader = new JsonTextReader(new StringReader(text))
        {
            DateParseHandling = DateParseHandling.None,
            MaxDepth = VerifyLimits.JsonNesting,
        };
        var settings = new JsonLoadSettings
        {
            DuplicatePropertyNameHandling = DuplicatePropertyNameHandling.Error,
            LineInfoHandling = LineInfoHandling.Ignore,
        };
        try
        {
            var document = JToken.Load(reader, settings);
            while (reader.Read())
            {
                // The reader itself refuses anything but a comment after the end.
            }

            return document;
        }
        catch (JsonReaderException fault)
        {
            throw VerifyFaults.NotJson(name, text.AsSpan().IsWhiteSpace() ? "it is empty." : fault.Message);
        }
    }

    // The JSON of every other command names that command.
    private static bool IsResult(JObject document) =>
        document["format"] is not null && document["tool_version"] is not null && document["command"] is null;

    private static bool IsUnfitNumber(JToken token) =>
        token switch
        {
            JConstructor or JValue { Value: BigInteger } => true,
            JValue { Value: double number } => !double.IsFinite(number),
            _ => false,
        };

    // A pipe has no length, so the limit is held while reading.
    private static ReadOnlySpan<byte> ReadBytes(string path)
    {
        try
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            using var bytes = new MemoryStream();
            var chunk = new byte[1 << 16];
            int length;
            while ((length = file.Read(chunk)) > 0)
            {
                var knownLength = file.CanSeek ? file.Length : 0;
                if (Math.Max(knownLength, bytes.Length + length) > VerifyLimits.FileBytes)
                {
                    throw VerifyFaults.TooLarge(path);
                }

                bytes.Write(chunk, 0, length);
            }

            return bytes.GetBuffer().AsSpan(0, (int)bytes.Length);
        }
        catch (Exception exception) when (FileFaults.IsFileError(exception))
        {
            throw FileFaults.Unreadable(path, path, exception);
        }
    }
}
