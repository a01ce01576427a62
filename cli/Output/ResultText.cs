using TankRules.Engine.Results;
using TankRules.Language.Evaluation;
using TankRules.Language.Syntax;
using TankRules.Workspaces.Wording;

namespace TankRules.Cli.Output;

/// <summary>A result at a glance: a line for each check, with the numbers or the reason under it.</summary>
internal sealed class ResultText
{
    private const int UtilisationWidth = 6;

    private readonly Terminal _terminal;
    private readonly CheckResult _result;
    private readonly CheckWording _wording;
    private readonly int _verdictWidth;

    public ResultText(Terminal terminal, CheckResult result)
    {
        _terminal = terminal;
        _result = result;
        _wording = new CheckWording(result);
        _verdictWidth = _wording.Judged.Select(check => check.Verdict.Name().Length).DefaultIfEmpty().Max();
    }

    private string Indent => new(' ', 4 + _verdictWidth + UtilisationWidth + 3);

    public void Write()
    {
        _terminal.Line((_result.Tank.Name, Style.Strong));
        foreach (var standard in _result.Standards)
        {
            Write(standard);
            _terminal.Unchecked(_result.UncheckedIn(standard));
        }

        _terminal.Line();
        _terminal.Assumptions(_result);
        _terminal.UnreadInputs(_result);
        _terminal.HandOvers(_result.Tank);
        _terminal.Gaps(_result.Selection.Gaps);
        _terminal.Line(_result.Outcome.Styled(), ": " + _wording.Summary());
    }

    private void Write(StandardResult standard)
    {
        var isNewest = standard.Id.Contains(':') && !standard.RequestedAs.Contains(':');
        _terminal.Line();
        _terminal.Line(
            (standard.Id, Style.Strong),
            "  " + standard.Standard.Title,
            (isNewest ? " (the newest edition)" : "", Style.Faint)
        );
        if (standard.Replacements is [_, ..] own)
        {
            _terminal.Line(
                ("  Your rule files take the place of shipped ones: ", Style.Doubtful),
                Phrases.Few(own) + "."
            );
        }

        foreach (var topic in standard.Topics.Where(topic => !topic.IsSilent))
        {
            Write(topic);
        }

        if (standard.TopicsLeftOut.Select(topic => topic.Name).ToList() is [_, ..] leftOut)
        {
            _terminal.Line(($"  Topics left out: {string.Join(", ", leftOut)}", Style.Faint));
        }
    }

    private void Write(TopicResult topic)
    {
        _terminal.Line("  ", (topic.Topic.Name, Style.Strong), ": " + topic.Topic.Title);
        string? previousReason = null;
        foreach (var judged in topic.Checks.Concat(topic.UndecidedHeadlines))
        {
            Write(judged, previousReason);
            previousReason = judged.Reason;
        }

        var label = "    results";
        foreach (var value in topic.Headlines)
        {
            _terminal.Line((label.PadRight(Indent.Length), Style.Faint), $"{value.Rule.Title}: {_wording.Show(value)}");
            label = "";
        }
    }

    private void Write(RuleResult judged, string? previousReason)
    {
        var utilisation = judged.Rule.Kind == RuleKind.Value ? "" : SearchText.Utilisation(judged.Utilisation);
        _terminal.Line(
            "    ",
            judged.Verdict.Styled(_verdictWidth),
            $" {utilisation, UtilisationWidth}  {CheckWording.TitleOf(judged)}  ",
            ($"[{CheckWording.Cite(judged.Citation)}]", Style.Faint)
        );

        var detail = judged.Reason switch
        {
            null => _wording.Numbers(judged),
            var reason when reason == previousReason => "As above.",
            var reason => reason,
        };
        if (detail.Length > 0)
        {
            _terminal.Line(Indent, (detail, judged.Verdict <= Verdict.Pass ? Style.Faint : Style.Plain));
        }

        if (judged.Rule.IsGap)
        {
            _terminal.Line(Indent, (CheckWording.HowToHandOver(judged.Rule), Style.Faint));
        }
    }
}
