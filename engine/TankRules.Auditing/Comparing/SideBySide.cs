using TankRules.Engine.Results;
using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Syntax;
using TankRules.Language.Text;

namespace TankRules.Auditing.Comparing;

/// <summary>The results of several standards for one tank, set side by side by name.</summary>
/// <param name="Hidden">How many rows were left out for being alike, or of one standard only.</param>
internal sealed record SideBySide(CheckResult Result, IReadOnlyList<ComparedRow> Rows, int Hidden, RowChoice Choice)
{
    /// <summary>
    /// The standards with the gravest check: a failure before a pass, then the greatest utilisation.
    /// A pass without a rival governs nothing.
    /// </summary>
    public IReadOnlyList<string> Governing
    {
        get
        {
            var rivals = Result.Standards.Select(GoverningCheck).OfType<RuleResult>().ToList();
            if (rivals is [] or [{ Verdict: Verdict.Pass }])
            {
                return [];
            }

            var gravest = Gravest(rivals)!;
            var governing = Result.Standards.Where(each =>
                GoverningCheck(each) is { } check && IsAsGrave(check, gravest)
            );
            return [.. governing.Select(standard => standard.Id)];
        }
    }

    /// <summary>Which standard governs, in a sentence.</summary>
    public string Conclusion
    {
        get
        {
            var governing = Governing;
            if (governing.Count == 0)
            {
                return "Too few checks are decided to tell which standard governs.";
            }

            var verb = governing.Count == 1 ? "governs" : "govern";
            var finding =
                governing.Count == Result.Standards.Count
                    ? "No one standard governs: the gravest check is alike in all"
                    : $"{PlainText.List(governing)} {verb}";
            var isAnyUndecided = Result.Checks.Any(check => check.Verdict.IsUndecided());
            return isAnyUndecided ? $"{finding}, by the checks that could be decided." : $"{finding}.";
        }
    }

    /// <summary>Why cells and checks are undecided: each reason once, with the standards that it concerns.</summary>
    public IEnumerable<(IReadOnlyList<string> Standards, string Reason)> Doubts
    {
        get
        {
            var ofCells = Rows.SelectMany(row => row.Present).SelectMany(DoubtsOf);
            var ofChecks = Result.Standards.SelectMany(DoubtsOf);
            foreach (var alike in ofCells.Concat(ofChecks).GroupBy(doubt => doubt.Reason, doubt => doubt.Standard))
            {
                yield return ([.. alike.Distinct()], alike.Key);
            }
        }
    }

    public static RuleResult? GoverningCheck(StandardResult standard) =>
        Gravest(standard.Checks.Where(check => check.Verdict is Verdict.Pass or Verdict.Fail));

    public static IEnumerable<Definition> ResultsOf(Topic topic) =>
        topic.Rules.Where(rule => rule.Kind is RuleKind.Value or RuleKind.Check);

    public static SideBySide Of(CheckResult result, RowChoice choice)
    {
        var rows = new RowBuilder(result).RowsByResult(choice);
        var shown = rows.SelectMany(choice.Shown).ToList();
        return new SideBySide(result, shown, rows.Sum(items => items.Count) - shown.Count, choice);
    }

    private static RuleResult? Gravest(IEnumerable<RuleResult> checks) =>
        checks.MaxBy(check => (check.Verdict, check.Utilisation ?? -1));

    private static bool IsAsGrave(RuleResult check, RuleResult gravest)
    {
        if (check.Verdict != gravest.Verdict)
        {
            return false;
        }

        return check.Utilisation is { } ratio
            ? Arithmetic.Close(ratio, gravest.Utilisation!.Value)
            : gravest.Verdict == Verdict.Fail || gravest.Utilisation is null;
    }

    private static IEnumerable<Doubt> DoubtsOf(ComparedCell cell)
    {
        if (!cell.Verdict.IsUndecided())
        {
            return [];
        }

        return cell.Step is { Reasons: [_, ..] reasons }
            ? reasons.Select(reason => new Doubt(cell.Standard, reason.Text))
            : [new Doubt(cell.Standard, cell.Reason!)];
    }

    private static IEnumerable<Doubt> DoubtsOf(StandardResult standard) =>
        standard
            .Checks.SelectMany(check => check.Roots)
            .SelectMany(step => step.Reasons)
            .Where(reason => reason.Verdict.IsUndecided())
            .DistinctBy(reason => reason.Rule)
            .Select(reason => new Doubt(standard.Id, reason.Text));

    private sealed record Doubt(string Standard, string Reason);
}
