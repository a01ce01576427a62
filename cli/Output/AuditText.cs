using Newtonsoft.Json.Linq;
using TankRules.Auditing.Verification;
using TankRules.Engine.Tanks;
using TankRules.Language.Text;

namespace TankRules.Cli.Output;

/// <summary>What a verification found: what it is of, what differs, what was taken on trust, and a last line that sums it up.</summary>
internal sealed class AuditText(Terminal terminal, JObject result, Audit audit, bool isVerbose)
{
    private const int MostDiscrepancies = 12;
    private const int LabelWidth = 16;

    private static readonly string[] ReadingOptions = ["decimal_mark", "encoding"];

    public void Write()
    {
        var tank = result.Fields("tank");
        var verdict = result.Text("verdict");
        terminal.Line(
            (tank.Text("name"), Style.Strong),
            ($"  (checked by version {result.Text("tool_version")})", Style.Faint)
        );
        foreach (var standard in result.List("standards").Objects())
        {
            terminal.Line(
                $"  {standard.Text("id")}: {string.Join(", ", standard.List("topics").Texts().DefaultIfEmpty("no topic"))}"
            );
        }

        tank.List("settings").Texts().ForEach(setting => terminal.Line($"  with {setting}"));
        foreach (var part in (tank[TankHeading.HandOverKey] as JObject ?? []).Properties())
        {
            terminal.Line($"  checked elsewhere: {part.Name}: {part.Value}");
        }

        foreach (var key in ReadingOptions.Where(key => tank.OptionalText(key) is not null))
        {
            terminal.Line($"  read with --{key.Replace('_', '-')} {tank.Text(key)}");
        }

        terminal.Line();
        var shown = isVerbose ? audit.Discrepancies.Count : MostDiscrepancies;
        Write("DIFFERS", Style.Bad, audit.Discrepancies.Take(shown));
        if (audit.Discrepancies.Count > shown)
        {
            terminal.Line(
                new string(' ', LabelWidth),
                $"and {audit.Discrepancies.Count - shown} more, which --verbose lists."
            );
        }

        Write("NOT RECOMPUTED", Style.Doubtful, audit.NotRecomputed);
        Write("not compared", Style.Doubtful, audit.NotAtHand);
        Write("matches", Style.Good, audit.Matched);
        WriteLaterCorrections();
        terminal.Line();
        var tally = $"{Count(audit.Recomputed, "step")} recomputed from {Count(audit.GivenInputs, "given input")}";
        terminal.Line(
            audit.Discrepancies.Count > 0
                ?
                [
                    ("NOT VERIFIED", Style.Bad),
                    $": {Count(audit.Discrepancies.Count, "discrepancy", "discrepancies")}. Do not rely on this result.",
                ]
            : audit.NotRecomputed.Count > 0
                ?
                [
                    ("PARTLY VERIFIED", Style.Doubtful),
                    $": {tally}, {audit.NotRecomputed.Count} not recomputed. If those are right, the verdict \"{verdict}\" follows.",
                ]
            : (Styled[])
                [
                    ("VERIFIED", Style.Good),
                    $": {tally}. The verdict \"{verdict}\" follows from {Count(audit.Checks, "check")}.",
                ]
        );
        if (audit.Discrepancies.Count == 0 && audit.NotAtHand.Count > 0)
        {
            var gap =
                audit.Unhashed.Count > 0
                    ? $"The hashes of {PlainText.List(audit.Unhashed)} were NOT CHECKED"
                    : "Not all files were compared";
            terminal.Line(
                (
                    $"{gap}, so this does not show that the recorded inputs and formulas are the right ones.",
                    Style.Doubtful
                )
            );
        }
    }

    private static string Count(int count, string one, string? many = null) =>
        $"{count} {(count == 1 ? one : many ?? one + "s")}";

    private void WriteLaterCorrections()
    {
        if (audit.Release is not { } release)
        {
            return;
        }

        terminal.Line();
        terminal.Line(
            $"It was made with the rules of {release}. "
                + audit.LaterCorrections switch
                {
                    null =>
                        "Which later corrections touch this tank can be told only from its files, under today's rules too.",
                    [] => "No later correction touches this tank.",
                    _ => "These later corrections touch this tank:",
                }
        );
        foreach (var correction in audit.LaterCorrections ?? [])
        {
            terminal.Line(("corrected".PadRight(LabelWidth), Style.Doubtful), correction);
        }
    }

    private void Write(string label, Style style, IEnumerable<Finding> findings)
    {
        foreach (var finding in findings)
        {
            terminal.Line(
                (label.PadRight(LabelWidth), style),
                finding.Standard is null ? "" : finding.Standard + " ",
                (finding.Subject, Style.Strong),
                ": " + finding.Text
            );
        }
    }
}
