using TankRules.Engine.Catalogues;
using TankRules.Engine.Results;
using TankRules.Engine.Tanks;
using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Text;
using TankRules.Language.Tracing;
using TankRules.Language.Units;

namespace TankRules.Cli.Output;

/// <summary>A result at a glance: a line for each check, with the numbers or the reason under it.</summary>
internal sealed class ResultText(Terminal terminal, CheckResult result)
{
    private const int UtilisationWidth = 6;
    private const int MostItems = 20;

    private readonly int _verdictWidth = result
        .Checks.Concat(result.Standards.SelectMany(standard => standard.UndecidedHeadlines))
        .Select(check => check.Verdict.Name().Length)
        .DefaultIfEmpty()
        .Max();

    private string Indent => new(' ', 4 + _verdictWidth + UtilisationWidth + 3);

    public void Write()
    {
        terminal.Line((result.Tank.Name, Style.Strong));
        var notChecked = 0;
        foreach (var standard in result.Standards)
        {
            Write(standard);
            var matters = result.UncheckedIn(standard);
            terminal.Unchecked(matters);
            notChecked += matters.Count;
        }

        terminal.Line();
        terminal.Assumptions(result);
        terminal.UnreadInputs(result);
        terminal.HandOvers(result.Tank);
        foreach (var gap in result.Selection.Gaps)
        {
            terminal.Line(("Not checked: ", Style.Doubtful), gap);
        }

        terminal.Line(result.Outcome.Styled(), ": " + Summary(notChecked));
    }

    private static string Cite(Citation citation) =>
        citation.Clause is { } clause
            ? CitationLine.Brief(clause)
            : citation.SourceAndPlace ?? Notation.Name(citation.Standing);

    private string Summary(int notChecked)
    {
        var verdicts = result
            .Checks.Concat(result.Standards.SelectMany(standard => standard.UndecidedHeadlines))
            .Select(check => check.Verdict)
            .ToList();
        if (verdicts.TrueForAll(verdict => verdict == Verdict.NotApplicable))
        {
            return "nothing was checked.";
        }

        (int Count, string What)[] counts =
        [
            (verdicts.Count(verdict => verdict == Verdict.Fail), "failed"),
            (verdicts.Count(Verdicts.IsUndecided), "undecided"),
            (verdicts.Count(verdict => verdict == Verdict.Pass), "passed"),
            (verdicts.Count(verdict => verdict == Verdict.NotApplicable), "not applicable"),
        ];
        var tally = string.Join(", ", counts.Where(each => each.Count > 0).Select(each => $"{each.Count} {each.What}"));
        var rules = result.Release is { } release ? $", as in {release}" : "";
        string?[] remarks =
        [
            $"{result.Subject()}{rules} ({tally}).",
            notChecked == 0
                ? null
                : $"It is no verdict on the {(notChecked == 1 ? "matter" : $"{notChecked} matters")} listed as not checked.",
            result.Tank.Heading.CheckedElsewhere.Count == 0 ? null : "It relies on what is checked elsewhere.",
        ];
        return string.Join(' ', remarks.OfType<string>());
    }

    private void Write(StandardResult standard)
    {
        terminal.Line();
        terminal.Line(
            (standard.Id, Style.Strong),
            "  " + standard.Standard.Title,
            (
                standard.RequestedAs.Contains(':') || !standard.Id.Contains(':') ? "" : " (the newest edition)",
                Style.Faint
            )
        );
        if (standard.Replacements is [_, ..] own)
        {
            terminal.Line(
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
            terminal.Line(($"  Topics left out: {string.Join(", ", leftOut)}", Style.Faint));
        }
    }

    private void Write(TopicResult topic)
    {
        terminal.Line("  ", (topic.Topic.Name, Style.Strong), ": " + topic.Topic.Title);
        string? previousReason = null;
        foreach (var check in topic.Checks)
        {
            var utilisation = check.Utilisation is { } ratio ? NumberText.Utilisation(ratio) : "";
            terminal.Line(
                "    ",
                check.Verdict.Styled(_verdictWidth),
                $" {utilisation, UtilisationWidth}  {(check.Rule.IsGap ? "Not covered: " : "")}{check.Rule.Title}  ",
                ($"[{Cite(check.Citation)}]", Style.Faint)
            );
            var detail =
                check.Reason is null ? Numbers(check)
                : check.Reason == previousReason ? "As above."
                : check.Reason;
            previousReason = check.Reason;
            if (detail.Length > 0)
            {
                terminal.Line(Indent, (detail, check.Verdict <= Verdict.Pass ? Style.Faint : Style.Plain));
            }

            if (check.Rule.IsGap)
            {
                terminal.Line(
                    Indent,
                    (
                        $"Once others have checked it, say so: \"{TankHeading.HandOverKey}\": {{ \"{check.Rule.Syntax.Name.Name}\": \"their reference\" }}",
                        Style.Faint
                    )
                );
            }
        }

        foreach (var value in topic.UndecidedHeadlines)
        {
            terminal.Line(
                "    ",
                value.Verdict.Styled(_verdictWidth),
                $" {"", UtilisationWidth}  {value.Rule.Title}  ",
                ($"[{Cite(value.Citation)}]", Style.Faint)
            );
            terminal.Line(Indent, value.Reason == previousReason ? "As above." : value.Reason!);
            previousReason = value.Reason;
        }

        var label = "    results";
        foreach (var value in topic.Headlines)
        {
            terminal.Line((label.PadRight(Indent.Length), Style.Faint), $"{value.Rule.Title}: {Show(value)}");
            label = "";
        }
    }

    private string Numbers(RuleResult check)
    {
        var failing = check
            .Steps.Where(step => step.Verdict == Verdict.Fail)
            .Select(step => NumberText.Of(step.Item))
            .ToList();
        var undecided = check.Steps.Count(step => step.Verdict.IsUndecided());
        var where = check.Steps.Count > 1 ? $"{check.GoverningItem}: " : "";
        string?[] remarks =
        [
            failing.Count > 1 ? $"fails at {PlainText.Shorten(string.Join(", ", failing))}" : null,
            undecided > 0 ? $"{undecided} more undecided" : null,
            .. check
                .StatedInputs.Where(input => input.Item == 0 || input.Item == check.Governing!.Item)
                .Select(input => $"{input.Rule.Name.Split('.')[^1].Replace('_', ' ')}: {input.Show(result.Units)}"),
            check.Governing!.UnconfirmedSources().Count() is > 0 and var count
                ? $"unconfirmed formulas: {count}"
                : null,
        ];
        var remark = string.Join("; ", remarks.OfType<string>());
        return $"{where}{Conclusion.Describe(check.Governing!, result.Units)}{(remark.Length == 0 ? "" : $" ({remark})")}".Trim();
    }

    private string Show(RuleResult value)
    {
        var unit = value.Rule.Type.Unit.In(result.Units);
        var items = value
            .Steps.Take(MostItems)
            .Select(step =>
                !step.IsDecided ? "-"
                : value.Rule.Type.IsNumeric ? NumberText.Of(unit.FromSi(step.Value))
                : step.Show(result.Units)
            );
        return $"{string.Join(", ", items)}{(value.Steps.Count > MostItems ? ", …" : "")} {unit.Typeset()}";
    }
}
