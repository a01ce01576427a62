using TankRules.Engine.Catalogues;
using TankRules.Engine.Results;
using TankRules.Engine.Tanks;
using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Text;
using TankRules.Language.Tracing;
using TankRules.Language.Units;

namespace TankRules.Workspaces.Wording;

/// <summary>A check's result in short sentences, for a list on a screen.</summary>
internal sealed class CheckWording(CheckResult result)
{
    private const int MostItems = 20;

    /// <summary>The checks, and the headline values that keep the tank from passing.</summary>
    public IEnumerable<RuleResult> Judged =>
        result.Checks.Concat(result.Standards.SelectMany(standard => standard.UndecidedHeadlines));

    /// <summary>The clause, else the source, else the standing.</summary>
    public static string Cite(Citation citation) =>
        citation.Clause is { } clause
            ? CitationLine.Brief(clause)
            : citation.SourceAndPlace ?? Notation.Name(citation.Standing);

    public static string TitleOf(RuleResult check) =>
        check.Rule.IsGap ? "Not covered: " + check.Rule.Title : check.Rule.Title;

    public static string HowToHandOver(Definition gap)
    {
        var entry = $"\"{gap.Syntax.Name.Name}\": \"their reference\"";
        return $"Once others have checked it, say so: \"{TankHeading.HandOverKey}\": {{ {entry} }}";
    }

    public static string Describe(Unchecked matter)
    {
        var title = matter.Rule.Title.TrimEnd('.');
        return matter.Reason is null ? title : $"{title}. {matter.Reason}";
    }

    /// <summary>What follows the verdict: what it is on, and what it is not on.</summary>
    public string Summary()
    {
        var verdicts = Judged.Select(check => check.Verdict).ToList();
        if (verdicts.TrueForAll(verdict => verdict == Verdict.NotApplicable))
        {
            return "nothing was checked.";
        }

        var rules = result.Release is { } release ? $", as in {release}" : "";
        List<string> sentences = [$"{result.Subject()}{rules} ({Tally(verdicts)})."];
        var notChecked = result.Standards.Sum(standard => result.UncheckedIn(standard).Count);
        if (notChecked > 0)
        {
            var matters = notChecked == 1 ? "matter" : $"{notChecked} matters";
            sentences.Add($"It is no verdict on the {matters} listed as not checked.");
        }

        if (result.Tank.Heading.CheckedElsewhere.Count > 0)
        {
            sentences.Add("It relies on what is checked elsewhere.");
        }

        return string.Join(' ', sentences);
    }

    /// <summary>What a decided check compares, at its governing item.</summary>
    public string Numbers(RuleResult check)
    {
        var where = check.Steps.Count > 1 ? $"{check.GoverningItem}: " : "";
        var comparison = Conclusion.Describe(check.Governing!, result.Units);
        var remarks = string.Join("; ", RemarksOn(check));
        var bracket = remarks.Length == 0 ? "" : $" ({remarks})";
        return $"{where}{comparison}{bracket}".Trim();
    }

    /// <summary>A value's items, with their unit.</summary>
    public string Show(RuleResult value)
    {
        var unit = value.Rule.Type.Unit.In(result.Units);
        string Item(Step step) =>
            step switch
            {
                { IsDecided: false } => "-",
                _ when value.Rule.Type.IsNumeric => NumberText.Of(unit.FromSi(step.Value)),
                _ => step.Show(result.Units),
            };

        var items = string.Join(", ", value.Steps.Take(MostItems).Select(Item));
        var more = value.Steps.Count > MostItems ? ", …" : "";
        return $"{items}{more} {unit.Typeset()}";
    }

    private static string Tally(List<Verdict> verdicts)
    {
        (int Count, string What)[] counts =
        [
            (verdicts.Count(verdict => verdict == Verdict.Fail), "failed"),
            (verdicts.Count(Verdicts.IsUndecided), "undecided"),
            (verdicts.Count(verdict => verdict == Verdict.Pass), "passed"),
            (verdicts.Count(verdict => verdict == Verdict.NotApplicable), "not applicable"),
        ];
        return string.Join(", ", counts.Where(each => each.Count > 0).Select(each => $"{each.Count} {each.What}"));
    }

    private IEnumerable<string> RemarksOn(RuleResult check)
    {
        var failing = check.Steps.Where(step => step.Verdict == Verdict.Fail).ToList();
        if (failing.Count > 1)
        {
            var items = string.Join(", ", failing.Select(step => NumberText.Of(step.Item)));
            yield return $"fails at {PlainText.Shorten(items)}";
        }

        var undecided = check.Steps.Count(step => step.Verdict.IsUndecided());
        if (undecided > 0)
        {
            yield return $"{undecided} more undecided";
        }

        var governing = check.Governing!;
        foreach (var input in check.StatedInputs.Where(input => input.Item == 0 || input.Item == governing.Item))
        {
            yield return $"{InputWording.ShortName(input.Rule)}: {input.Show(result.Units)}";
        }

        var unconfirmed = governing.UnconfirmedSources().Count();
        if (unconfirmed > 0)
        {
            yield return $"unconfirmed formulas: {unconfirmed}";
        }
    }
}
