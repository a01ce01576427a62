using Newtonsoft.Json;
using TankRules.Engine.Results;
using TankRules.Language;
using TankRules.Language.Evaluation;

namespace TankRules.Searches;

/// <summary>The JSON of <c>limit</c> and <c>sweep</c>, and what that of <c>size</c> shares with them.</summary>
internal static class SearchJson
{
    public static void Write(LimitResult result, TextWriter output) =>
        Document(output, "limit", Formats.Limit, result.Study, result.Outcome, json =>
        {
            json.Variable(result.Variable);
            json.Field("find", result.Extreme.ToString().ToLowerInvariant())
                .FieldOrNull("limit", result.Limit?.Value)
                .FieldOrNull("stop", StopOf(result.Limit));
            json.Field("confirmed", result.Confirmation is not null);
            json.List("stopped_by", result.Limit?.Obstacles ?? result.Obstacles, json.Obstacle);
            json.Field("stopped_at", result.Limit?.Beyond ?? result.ObstaclesAt);
            json.List("passing", result.Bands, band => json.Object(() =>
                {
                    json.Edge("from", band.Low);
                    json.Edge("to", band.High);
                }));
            json.Object("search", () =>
                json.Field("from", result.Scan.From)
                    .Field("to", result.Scan.To)
                    .Field("step", result.Scan.Step)
                    .Field("lowest", result.Scan.Lowest)
                    .Field("highest", result.Scan.Highest)
                    .Field("complete", result.Scan.IsComplete)
                    .Field("evaluations", result.Evaluations)
            );
        });

    public static void Write(SweepResult result, TextWriter output) =>
        Document(output, "sweep", Formats.Sweep, result.Study, result.Outcome, json =>
        {
            json.Variable(result.Variable);
            json.List("points", result.Points, point => json.Object(() =>
                {
                    var governing = point.Governing is { } index ? result.Columns[index] : null;
                    var cells = result
                        .Columns.Zip(point.Cells, (column, cell) => (Column: column, Cell: cell))
                        .Where(_ => point.Outcome is not null)
                        .ToList();
                    json.Field("value", point.Value)
                        .Field("verdict", point.Verdict)
                        .FieldOrNull("utilisation", point.Utilisation);
                    json.Field("governing_standard", governing?.Standard)
                        .Field("governing_check", governing?.Name)
                        .Field("reason", point.Reason);
                    json.List("checks", cells.Where(each => each.Column.IsCheck), each =>
                        json.Object(() =>
                            json.Field("standard", each.Column.Standard)
                                .Field("name", each.Column.Name)
                                .Field("verdict", each.Cell.Verdict?.Name())
                                .FieldOrNull("utilisation", each.Cell.Number)
                        )
                    );
                    json.List("values", cells.Where(each => !each.Column.IsCheck), each => json.Object(() =>
                            json.Field("standard", each.Column.Standard)
                                .Field("name", each.Column.Name)
                                .FieldOrNull(
                                    "value",
                                    each.Column.Rule.Type.IsTextual ? each.Cell.Text
                                        : each.Cell.Text is { } truth ? truth == "true"
                                        : each.Cell.Number
                                )
                                .Field("unit", each.Column.Unit.Symbol)
                        ));
                }));
        });

    public static void Document(
        TextWriter output,
        string command,
        int format,
        Study study,
        Outcome outcome,
        Action<JsonWriter> writeFields
    ) => JsonWriting.Write(output, json =>
        {
            json.Field("format", format)
                .Field("command", command)
                .Field("tool_version", CheckResult.ToolVersion)
                .Field("verdict", outcome.Name());
            ResultJson.WriteTank(json, study.Tank);
            json.List("standards", study.Selection.Standards, chosen => json.Object(() =>
                {
                    json.Field("id", chosen.Standard.Id)
                        .Field("sha256", study.Catalogue.HashOf(chosen.Standard.Id))
                        .List("topics", chosen.Topics, topic => json.WriteValue(topic.Name));
                    json.List("replaces_shipped", study.Checker.ReplacementsIn(chosen.Standard), json.WriteValue);
                }));
            json.List("not_checked", study.Selection.Gaps, json.WriteValue);
            writeFields(json);
        });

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

    private static string? StopOf(Edge? edge)
    {
        if (edge is null)
        {
            return null;
        }

        if (edge.Beyond is null)
        {
            return "end-of-search";
        }

        return edge.Obstacles is [var first, ..] ? first.Kind : Verdict.NotApplicable.Name();
    }

    private static void Variable(this JsonWriter json, Variable variable) =>
        json.Field("vary", variable.Path)
            .Field("unit", variable.Unit.Symbol)
            .FieldOrNull("current", variable.Current)
            .Field("unused", variable.IsUsed ? null : true);

    private static void Edge(this JsonWriter json, string name, Edge edge) =>
        json.Object(name, () =>
            json.Field("value", edge.Value)
                .Field("stop", StopOf(edge))
                .Field("stopped_at", edge.Beyond)
                .List("stopped_by", edge.Obstacles, json.Obstacle)
        );
}
