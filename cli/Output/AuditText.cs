using Newtonsoft.Json.Linq;
using TankRules.Auditing.Verification;
using TankRules.Engine.Results;
using TankRules.Engine.Tanks;
using TankRules.Workspaces;
using TankRules.Workspaces.Wording;

namespace TankRules.Cli.Output;

/// <summary>
/// What a verification found: what it is of, what differs, what was taken on trust, and a last line that sums it up.
/// </summary>
internal sealed class AuditText(Terminal terminal, VerifyResponse response, bool isVerbose)
{
    private const int MostDiscrepancies = 12;
    private const int LabelWidth = 16;

    private static readonly string[] ReadingOptions = ["decimal_mark", "encoding"];

    private readonly Audit _audit = response.Audit;
    private readonly AuditWording _wording = new(response);

    public void Write()
    {
        var summary = _wording.Summary();
        WriteSubject(response.Result);
        terminal.Line();
        WriteFindings();
        WriteLaterCorrections();
        terminal.Line();
        terminal.Line(response.Outcome.Styled() with { Text = _wording.Label }, ": " + summary);
        if (_wording.Reservation() is { } reservation)
        {
            terminal.Line((reservation, Style.Doubtful));
        }
    }

    private void WriteSubject(JObject result)
    {
        var tank = result.Fields("tank");
        terminal.Line(
            (tank.Text("name"), Style.Strong),
            ($"  (checked by version {result.Text("tool_version")})", Style.Faint)
        );
        foreach (var standard in result.List("standards").Objects())
        {
            var topics = standard.List("topics").Texts().DefaultIfEmpty("no topic");
            terminal.Line($"  {standard.Text("id")}: {string.Join(", ", topics)}");
        }

        foreach (var setting in tank.List("settings").Texts())
        {
            terminal.Line($"  with {setting}");
        }

        foreach (var part in (tank[TankHeading.HandOverKey] as JObject ?? []).Properties())
        {
            terminal.Line($"  checked elsewhere: {part.Name}: {part.Value}");
        }

        foreach (var key in ReadingOptions.Where(key => tank.OptionalText(key) is not null))
        {
            terminal.Line($"  read with --{key.Replace('_', '-')} {tank.Text(key)}");
        }
    }

    private void WriteFindings()
    {
        var discrepancies = _audit.Discrepancies;
        var shown = isVerbose ? discrepancies.Count : MostDiscrepancies;
        Write("DIFFERS", Style.Bad, discrepancies.Take(shown));
        if (discrepancies.Count > shown)
        {
            terminal.Line(
                new string(' ', LabelWidth),
                $"and {discrepancies.Count - shown} more, which --verbose lists."
            );
        }

        Write("NOT RECOMPUTED", Style.Doubtful, _audit.NotRecomputed);
        Write("not compared", Style.Doubtful, _audit.NotAtHand);
        Write("matches", Style.Good, _audit.Matched);
    }

    private void WriteLaterCorrections()
    {
        if (_wording.EarlierRelease() is not { } lead)
        {
            return;
        }

        terminal.Line();
        terminal.Line(lead);
        foreach (var correction in _audit.LaterCorrections ?? [])
        {
            terminal.Line(("corrected".PadRight(LabelWidth), Style.Doubtful), correction);
        }
    }

    private void Write(string label, Style style, IEnumerable<Finding> findings)
    {
        foreach (var finding in findings)
        {
            var standard = finding.Standard is null ? "" : finding.Standard + " ";
            terminal.Line(
                (label.PadRight(LabelWidth), style),
                standard,
                (finding.Subject, Style.Strong),
                ": " + finding.Text
            );
        }
    }
}
