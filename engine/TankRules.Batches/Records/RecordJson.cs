using System.Text.Json;
using TankRules.Engine.Results;
using TankRules.Language;
using TankRules.Language.Evaluation;

namespace TankRules.Batches.Records;

/// <summary>A tank's line in an output of JSON Lines.</summary>
internal static class RecordJson
{
    /// <param name="folder">That of the file.</param>
    public static byte[] Write(TankRecord record, string folder) =>
        JsonLine.Write(json =>
        {
            json.Field("format", Formats.Batch);
            json.Field("number", record.Number);
            json.Field("source", record.Source);
            json.Field("line", record.Line);
            json.Field("name", record.Name);
            json.Field("verdict", record.VerdictName);
            json.Field("utilisation", record.Utilisation);
            json.Field("governing_standard", record.Governing?.Id);
            json.Field("governing_check", record.Governing?.Governing!.Name);
            json.Field("reason", record.Reason);
            json.Field("report", record.ReportFrom(folder));
            json.Objects("errors", record.Errors, error => Write(json, error));
            json.Objects("warnings", record.Warnings, warning => Write(json, warning));
            json.Field("not_checked", record.Gaps);
            WriteIfAny(json, "checked_elsewhere", record.CheckedElsewhere);
            WriteStandards(json, record.Standards);
        });

    /// <summary>Null for a line that is damaged, or whose verdict is not that of its checks.</summary>
    public static TankRecord? Read(ReadOnlyMemory<byte> line, string folder) =>
        JsonLine.TryRead(line, json => ReadRecord(json, folder));

    public static void WriteStandards(Utf8JsonWriter json, StandardFindings[] standards) =>
        json.Objects("standards", standards, standard =>
        {
            json.Field("id", standard.Id);
            json.Field("verdict", standard.Outcome.Name());
            json.Objects("checks", standard.Checks, check => Write(json, check));
            WriteIfAny(json, "not_asked_for", standard.NotAskedFor);
            json.Objects("values", standard.Values, value =>
            {
                json.Field("name", value.Name);
                json.Field("value", value.Value);
                json.Field("unit", value.Unit);
            });
        });

    public static StandardFindings[] ReadStandards(JsonElement json) => json.List("standards", ReadStandard);

    private static TankRecord? ReadRecord(JsonElement json, string folder)
    {
        var record = new TankRecord(
            json.GetProperty("number").GetInt32(),
            json.Text("source"),
            json.Optional("line")?.GetInt32(),
            json.Text("name"),
            ReadStandards(json),
            json.List("not_checked", gap => gap.Text())
        )
        {
            Errors = json.List("errors", ReadMessage),
            Warnings = json.List("warnings", ReadMessage),
            CheckedElsewhere = ReadIfAny(json, "checked_elsewhere"),
            Report = json.Optional("report") is { } report ? Path.GetFullPath(report.Text(), folder) : null,
        };
        var agreesWithChecks =
            record.VerdictName == json.Text("verdict")
            && record.Utilisation == json.Optional("utilisation")?.GetDouble();
        return agreesWithChecks ? record : null;
    }

    private static StandardFindings ReadStandard(JsonElement json) =>
        new(json.Text("id"), json.List("checks", ReadCheck), json.List("values", ReadValue))
        {
            NotAskedFor = ReadIfAny(json, "not_asked_for"),
        };

    private static ValueFinding ReadValue(JsonElement json) =>
        new(json.Text("name"), json.Text("unit"), json.GetProperty("value").Value());

    private static void WriteIfAny(Utf8JsonWriter json, string name, IReadOnlyList<string> texts)
    {
        if (texts.Count > 0)
        {
            json.Field(name, texts);
        }
    }

    private static string[] ReadIfAny(JsonElement json, string name) =>
        json.TryGetProperty(name, out _) ? json.List(name, text => text.Text()) : [];

    private static void Write(Utf8JsonWriter json, CheckFinding check)
    {
        json.Field("name", check.Name);
        json.Field("verdict", check.Verdict.Name());
        json.Field("utilisation", check.Utilisation);
        if (check.Item > 0)
        {
            json.Field("for_each", check.ForEach);
            json.Field("governing_item", check.Item);
        }

        if (check.Reason is not null)
        {
            json.Field("reason", check.Reason);
        }
    }

    private static void Write(Utf8JsonWriter json, Message message)
    {
        json.Field("code", message.Code);
        json.Field("message", message.Text);
        json.Field("place", message.Place);
    }

    private static CheckFinding ReadCheck(JsonElement json) =>
        new(
            json.Text("name"),
            ReadVerdict(json),
            json.Optional("utilisation")?.GetDouble(),
            json.Optional("for_each")?.Text(),
            json.Optional("governing_item")?.GetInt32() ?? 0,
            json.Optional("reason")?.Text()
        );

    private static Verdict ReadVerdict(JsonElement json) =>
        Verdicts.Parse(json.Text("verdict")) ?? throw new FormatException();

    private static Message ReadMessage(JsonElement json) =>
        new(json.Text("code"), json.Text("message"), json.Optional("place")?.Text());
}
