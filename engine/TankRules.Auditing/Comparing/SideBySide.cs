using TankRules.Engine.Catalogues;
using TankRules.Engine.Results;
using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Tracing;
using TankRules.Language.Units;

namespace TankRules.Auditing.Comparing;

/// <summary>Which results a comparison shows. By default: checks, headline values, values that differ, and single values that most of the standards have.</summary>
/// <param name="Names">Only these, with or without their topics, in this order.</param>
internal sealed record RowChoice(IReadOnlyList<string> Names, bool All = false, bool DifferencesOnly = false)
{
    /// <summary>Throws, before anything is evaluated, if there is nothing to compare.</summary>
    public void Require(Selection selection)
    {
        if (selection.Standards.Count < 2)
        {
            throw CompareFaults.TooFewStandards(selection.Standards.Select(chosen => chosen.Standard.Id));
        }

        var rules = selection.Standards.SelectMany(chosen => chosen.Topics).SelectMany(SideBySide.ResultsOf).ToList();
        if (Names.FirstOrDefault(name => !rules.Exists(rule => IsNamed(rule, name))) is { } unknown)
        {
            throw CompareFaults.UnknownResult(
                unknown,
                rules.SelectMany(rule => new[] { rule.Name, rule.Syntax.Name.Name })
            );
        }
    }

    /// <summary>Negative for a result that is not named.</summary>
    public int PlaceOf(Definition rule) => Names.Count == 0 ? 0 : Names.ToList().FindIndex(name => IsNamed(rule, name));

    private static bool IsNamed(Definition rule, string name) =>
        name.Trim() == rule.Name || name.Trim() == rule.Syntax.Name.Name;
}

/// <summary>The results of several standards for one tank, set side by side by name.</summary>
/// <param name="Hidden">How many rows were left out for being alike, or of one standard only.</param>
internal sealed record SideBySide(CheckResult Result, IReadOnlyList<ComparedRow> Rows, int Hidden, RowChoice Choice)
{
    /// <summary>The standards with the gravest check: a failure before a pass, then the greatest utilisation. A pass without a rival governs nothing.</summary>
    public IReadOnlyList<string> Governing
    {
        get
        {
            var worst = Result
                .Standards.Select(standard => (standard.Id, Check: GoverningCheck(standard)))
                .Where(each => each.Check is not null)
                .ToList();
            var gravest = worst.Select(each => each.Check!).MaxBy(check => (check.Verdict, check.Utilisation ?? -1));
            return worst is [{ Check.Verdict: Verdict.Pass }]
                ? []
                :
                [
                    .. worst
                        .Where(each =>
                            each.Check!.Verdict == gravest!.Verdict
                            && (
                                each.Check.Utilisation is not { } ratio
                                    ? gravest.Verdict == Verdict.Fail || gravest.Utilisation is null
                                    : Arithmetic.Close(ratio, gravest.Utilisation!.Value)
                            )
                        )
                        .Select(each => each.Id),
                ];
        }
    }

    /// <summary>Which standard governs, in a sentence.</summary>
    public string Conclusion =>
        (
            Governing.Count == 0 ? "Too few checks are decided to tell which standard governs"
            : Governing.Count == Result.Standards.Count ? "No one standard governs: the gravest check is alike in all"
            : $"{PlainText.List(Governing)} {(Governing.Count == 1 ? "governs" : "govern")}"
        )
        + (
            Governing.Count > 0 && Result.Checks.Any(check => check.Verdict.IsUndecided())
                ? ", by the checks that could be decided."
                : "."
        );

    /// <summary>Why cells and checks are undecided: each reason once, with the standards that it concerns.</summary>
    public IEnumerable<(IReadOnlyList<string> Standards, string Reason)> Doubts =>
        Rows.SelectMany(row => row.Present)
            .Where(cell => cell.Verdict.IsUndecided())
            .SelectMany(cell =>
                (
                    cell.Step is { Reasons: [_, ..] reasons } ? reasons.Select(reason => reason.Text) : [cell.Reason!]
                ).Select(reason => (cell.Standard, Reason: reason))
            )
            .Concat(
                Result.Standards.SelectMany(standard =>
                    standard
                        .Checks.SelectMany(check => check.Roots)
                        .SelectMany(step => step.Reasons)
                        .Where(reason => reason.Verdict.IsUndecided())
                        .DistinctBy(reason => reason.Rule)
                        .Select(reason => (Standard: standard.Id, Reason: reason.Text))
                )
            )
            .GroupBy(each => each.Reason, each => each.Standard)
            .Select(group => ((IReadOnlyList<string>)[.. group.Distinct()], group.Key));

    public static RuleResult? GoverningCheck(StandardResult standard) =>
        standard
            .Checks.Where(check => check.Verdict is Verdict.Pass or Verdict.Fail)
            .MaxBy(check => (check.Verdict, check.Utilisation ?? -1));

    public static IEnumerable<Definition> ResultsOf(Topic topic) =>
        topic.Rules.Where(rule => rule.Kind is RuleKind.Value or RuleKind.Check);

    public static SideBySide Of(CheckResult result, RowChoice choice)
    {
        var influences = result.Standards.Select(Influence.OnChecks).ToList();
        var namesakes = result
            .Standards.SelectMany(
                (standard, column) =>
                    standard.Topics.SelectMany(topic =>
                        ResultsOf(topic.Topic).Select(rule => new Entry(column, topic, rule))
                    )
            )
            .GroupBy(entry => KeyOf(entry.Rule))
            .Select(group => group.ToList())
            .ToList();
        var topics = namesakes.Select(entries => entries[0].Rule.Topic).Distinct().ToList();
        var rows = namesakes
            .Where(entries => choice.PlaceOf(entries[0].Rule) >= 0)
            .OrderBy(entries =>
                (
                    topics.IndexOf(entries[0].Rule.Topic),
                    choice.PlaceOf(entries[0].Rule),
                    entries[0].Rule.Kind == RuleKind.Check
                )
            )
            .Select(entries => RowsOf(entries, result, influences).ToList())
            .ToList();
        var shown = rows.Where(items => choice.All || choice.Names.Count > 0 || items.Exists(IsOfInterest))
            .SelectMany(items => items)
            .Where(row => !choice.DifferencesOnly || !row.IsAlike)
            .ToList();
        return new SideBySide(result, shown, rows.Sum(items => items.Count) - shown.Count, choice);
    }

    private static bool IsOfInterest(ComparedRow row) =>
        row.IsCheck || row.IsHeadline || !row.IsUnanimous || (row.Item == 0 && 2 * row.Present.Count > row.Cells.Count);

    // Namesakes of another dimension, or for other items, are not the same thing and get rows of their own.
    private static (string, RuleKind, string?, Dimension, bool, bool, bool) KeyOf(Definition rule) =>
        (
            rule.Name,
            rule.Kind,
            rule.Kind == RuleKind.Check ? null : rule.Set?.Name,
            rule.Type.Unit.Dimension,
            rule.Type.Unit.IsTemperature,
            rule.Type.IsNumeric,
            rule.Type.IsTextual
        );

    private static IEnumerable<ComparedRow> RowsOf(
        List<Entry> entries,
        CheckResult result,
        List<Func<Step, Sense>> influences
    )
    {
        var rule = entries[0].Rule;
        var items =
            rule.Kind == RuleKind.Check || rule.Set is null ? 0 : entries.Max(entry => entry.Result?.Steps.Count ?? 0);
        ComparedCell? CellOf(Entry? entry, int item)
        {
            if (entry?.Result is not { } found)
            {
                return null;
            }

            var step = item == 0 ? found.Governing : found.Steps.ElementAtOrDefault(item - 1);
            return step is null && rule.Kind == RuleKind.Value && found.Size!.IsDecided
                ? null
                : new ComparedCell(
                    result.Standards[entry.Column].Id,
                    found,
                    step,
                    step is null ? Sense.None : influences[entry.Column](step),
                    rule.Kind == RuleKind.Value ? entry.Caveat(result.Units) : null
                );
        }

        return (items == 0 ? [0] : Enumerable.Range(1, items))
            .Select(item => new ComparedRow(
                rule,
                item,
                rule.Type.Unit.In(result.Units),
                [.. result.Standards.Select((_, column) => CellOf(entries.Find(entry => entry.Column == column), item))]
            ))
            .Where(row => row.Present.Any(cell => row.IsCheck || cell.Verdict != Verdict.NotApplicable));
    }

    private sealed record Entry(int Column, TopicResult Topic, Definition Rule)
    {
        /// <summary>Null for a value that does not apply, and for a check that is set aside.</summary>
        public RuleResult? Result { get; } =
            Topic.Rules.FirstOrDefault(result =>
                result.Rule == Rule && (result.Waiver is null || Rule.Kind == RuleKind.Value)
            );

        public string? Caveat(UnitSystem units) =>
            Topic
                .Limits.Where(limit =>
                    limit.Verdict == Verdict.Fail && Topic.Topic.Scope.GeneralLimits.Contains(limit.Rule)
                )
                .Select(limit => new ReasonWriter(Rule, 0, units).OfLimits([limit.Governing!]).First().Text)
                .FirstOrDefault();
    }
}
