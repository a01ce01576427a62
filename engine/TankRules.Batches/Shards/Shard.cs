using System.Globalization;
using System.Text.Json;
using TankRules.Batches.Records;
using TankRules.Engine.Results;
using TankRules.Language;

namespace TankRules.Batches.Shards;

/// <summary>
/// One of several parts of a batch. The tanks are dealt out in turn, so that a stretch of slow ones is shared.
/// </summary>
/// <param name="Number">From 1.</param>
internal sealed record Shard(int Number, int Count)
{
    public bool IsValid => Number >= 1 && Number <= Count && Count <= BatchLimits.Shards;

    public static Shard Parse(string text)
    {
        var shard = text.Split('/') is [var number, var count] ? new Shard(WholeIn(number), WholeIn(count)) : null;
        return shard is { IsValid: true } ? shard : throw BatchFaults.BadShard(text);
    }

    /// <param name="tank">From 1.</param>
    public bool Has(int tank) => (tank - 1) % Count == Number - 1;

    public int ShareOf(int tanks) => (tanks + Count - Number) / Count;

    public override string ToString() => FormattableString.Invariant($"{Number}/{Count}");

    private static int WholeIn(string text) =>
        int.TryParse(text.Trim(), NumberStyles.None, CultureInfo.InvariantCulture, out var whole) ? whole : 0;
}

/// <summary>The first line of a shard's output.</summary>
/// <param name="Run">The hash of the inputs, rules and options, which all the shards of a run share.</param>
/// <param name="Tanks">In the whole run.</param>
internal sealed record ShardHeader(
    Shard Shard,
    string Run,
    int Tanks,
    IReadOnlyList<string> Settings,
    StandardColumns[] Columns
)
{
    public static ShardHeader Read(string path, byte[]? line)
    {
        var header = JsonLine.TryRead(line, json => ReadFields(json, path));
        return header is { Shard.IsValid: true, Tanks: > 0 } ? header : throw BatchFaults.NotAShard(path);
    }

    public byte[] ToLine() =>
        JsonLine.Write(json =>
        {
            json.Field("format", Formats.Batch);
            json.Field("shard", Shard.Number);
            json.Field("shards", Shard.Count);
            json.Field("tanks", Tanks);
            json.Field("run", Run);
            json.Field("tool_version", CheckResult.ToolVersion);
            json.Field("settings", Settings);
            json.Objects("columns", Columns, standard =>
            {
                json.Field("id", standard.Id);
                json.Field("checks", standard.Checks);
                json.Objects("values", standard.Values, value =>
                {
                    json.Field("name", value.Name);
                    json.Field("unit", value.Unit);
                });
            });
        });

    private static ShardHeader ReadFields(JsonElement json, string path)
    {
        var format = json.GetProperty("format").GetInt32();
        if (format != Formats.Batch)
        {
            throw BatchFaults.OtherShardFormat(path, format);
        }

        return new ShardHeader(
            new Shard(json.GetProperty("shard").GetInt32(), json.GetProperty("shards").GetInt32()),
            json.Text("run"),
            json.GetProperty("tanks").GetInt32(),
            json.List("settings", setting => setting.Text()),
            json.List("columns", ReadColumns)
        );
    }

    private static StandardColumns ReadColumns(JsonElement json) =>
        new(
            json.Text("id"),
            json.List("checks", check => check.Text()),
            json.List("values", value => (value.Text("name"), value.Text("unit")))
        );
}
