using Newtonsoft.Json;
using TankRules.Engine.Catalogues;
using TankRules.Engine.Results;
using TankRules.Language;
using TankRules.Language.Evaluation;

namespace TankRules.Searches;

/// <summary>The JSON of <c>limit</c> and <c>sweep</c>, and what that of <c>size</c> shares with them.</summary>
internal static class SearchJson
{
    public static void Write(LimitResult result, TextWriter output) =>
        Document(output, "limit", Formats.Limit, result.Study, result.Outcome, json => json.Limit(result));

    public static void Write(SweepResult result, TextWriter output) =>
        Document(output, "sweep", Formats.Sweep, result.Study, result.Outcome, json =>
        {
            json.Variable(result.Variable);
            json.Objects("points", result.Points, point => json.Point(point, result.Columns));
        });

    public static void Document(
        TextWriter output,
        string command,
        int format,
        Study study,
        Outcome outcome,
        Action<JsonWriter> writeFields
    )
    {
        JsonWriting.Write(output, json =>
        {
            json.Field("format", format)
                .Field("command", command)
                .Field("tool_version", CheckResult.ToolVersion)
                .Field("verdict", outcome.Name());
            ResultJson.WriteTank(json, study.Tank);
            json.Objects("standards", study.Selection.Standards, chosen => json.Standard(study, chosen));
            json.List("not_checked", study.Selection.Gaps, json.WriteValue);
            writeFields(json);
        });
    }

    public static void Obstacle(this JsonWriter json, Obstacle obstacle) =>
        json.Object(() =>
            json.Field("verdict", obstacle.Kind)
                .Field("standard", obstacle.Standard)
                .Field("name", obstacle.Name)
                .Field("title", obstacle.Title)
                .Field("clause", obstacle.Citation.Clause?.Number)
                .Field("item", obstacle.Item)
                .Field("utilisation", obstacle.Utilisation)
                .Field("detail", obstacle.Detail)
        );

    private static void Standard(this JsonWriter json, Study study, Chosen chosen)
    {
        json.Field("id", chosen.Standard.Id).Field("sha256", study.Catalogue.HashOf(chosen.Standard.Id));
        json.List("topics", chosen.Topics, topic => json.WriteValue(topic.Name));
        json.List("replaces_shipped", study.Checker.ReplacementsIn(chosen.Standard), json.WriteValue);
    }

    private static void Limit(this JsonWriter json, LimitResult result)
    {
        json.Variable(result.Variable);
        json.Field("find", result.Extreme.ToString().ToLowerInvariant())
            .FieldOrNull("limit", result.Limit?.Value)
            .FieldOrNull("stop", StopOf(result.Limit))
            .Field("confirmed", result.Confirmation is not null);
        json.List("stopped_by", result.Limit?.Obstacles ?? result.Obstacles, json.Obstacle);
        json.Field("stopped_at", result.Limit?.Beyond ?? result.ObstaclesAt);
        json.Objects("passing", result.Bands, band =>
        {
            json.Edge("from", band.Low);
            json.Edge("to", band.High);
        });

        var scan = result.Scan;
        json.Object("search", () =>
            json.Field("from", scan.From)
                .Field("to", scan.To)
                .Field("step", scan.Step)
                .Field("lowest", scan.Lowest)
                .Field("highest", scan.Highest)
                .Field("complete", scan.IsComplete)
                .Field("evaluations", result.Evaluations)
        );
    }

    private static void Point(this JsonWriter json, SweepPoint point, IReadOnlyList<SweepColumn> columns)
    {
        var governing = point.Governing is { } index ? columns[index] : null;
        json.Field("value", point.Value)
            .Field("verdict", point.Verdict)
            .FieldOrNull("utilisation", point.Utilisation)
            .Field("governing_standard", governing?.Standard)
            .Field("governing_check", governing?.Name)
            .Field("reason", point.Reason);

        var filled = Enumerable.Range(0, point.Outcome is null ? 0 : columns.Count);
        json.Objects("checks", filled.Where(i => columns[i].IsCheck), i => json.Check(columns[i], point.Cells[i]));
        json.Objects("values", filled.Where(i => !columns[i].IsCheck), i => json.Value(columns[i], point.Cells[i]));
    }

    private static void Check(this JsonWriter json, SweepColumn column, SweepCell cell) =>
        json.Field("standard", column.Standard)
            .Field("name", column.Name)
            .Field("verdict", cell.Verdict?.Name())
            .FieldOrNull("utilisation", cell.Number);

    private static void Value(this JsonWriter json, SweepColumn column, SweepCell cell) =>
        json.Field("standard", column.Standard)
            .Field("name", column.Name)
            .FieldOrNull("value", ValueOf(column, cell))
            .Field("unit", column.Unit.Symbol);

    private static object? ValueOf(SweepColumn column, SweepCell cell)
    {
        if (column.Rule.Type.IsTextual)
        {
            return cell.Text;
        }

        return cell.Text is { } truth ? truth == "true" : cell.Number;
    }

    private static string? StopOf(Edge? edge) =>
        edge switch
        {
            null => null,
            { Beyond: null } => "end-of-search",
            { Obstacles: [var first, ..] } => first.Kind,
            _ => Verdict.NotApplicable.Name(),
        };

    private static void Variable(this JsonWriter json, Variable variable) =>
        json.Field("vary", variable.Path)
            .Field("unit", variable.Unit.Symbol)
            .FieldOrNull("current", variable.Current)
            .Flag("unused", !variable.IsUsed);

    private static void Edge(this JsonWriter json, string name, Edge edge) =>
        json.Object(name, () =>
            json.Field("value", edge.Value)
                .Field("stop", StopOf(edge))
                .Field("stopped_at", edge.Beyond)
                .List("stopped_by", edge.Obstacles, json.Obstacle)
        );
}
