using System.Globalization;
using System.Text.RegularExpressions;
using TankRules.Engine.Catalogues;
using TankRules.Engine.Results;
using TankRules.Engine.Tanks;
using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Syntax;
using TankRules.Language.Tracing;

namespace TankRules.Auditing.Explaining;

/// <summary>One value, check or input of one standard, with all that it came from. Nothing else is evaluated.</summary>
/// <param name="ExceededLimits">For a value: the limits of its whole topic that are exceeded, so that it is not to be relied on.</param>
internal sealed partial record Explanation(Standard Standard, RuleResult Result, IReadOnlyList<Step> ExceededLimits)
{
    public Verdict Verdict =>
        ExceededLimits.Count > 0 && Result.Verdict == Verdict.Pass ? Verdict.OutsideScope : Result.Verdict;

    public IReadOnlyList<Step> Steps => Step.WithSources(Result.Roots.Concat(ExceededLimits));

    /// <summary>One for each chosen standard that knows the name.</summary>
    /// <param name="name">A full name, a name without its topic, a symbol or a path of the tank file, with an item's number if need be.</param>
    public static IReadOnlyList<Explanation> Of(Checker checker, Tank tank, Selection selection, string name)
    {
        var index = ItemNumber().Match(name);
        var bare = (index.Success ? name.Remove(index.Index, index.Length) : name).Replace("[*]", "").Trim();
        var found = selection
            .Standards.Select(chosen =>
                (chosen.Standard, Rule: Find(chosen, bare, isPath: index.Success && !name.TrimEnd().EndsWith(']')))
            )
            .Where(each => each.Rule is not null)
            .ToList();
        return found.Count == 0
            ? throw ExplainFaults.UnknownResult(
                name,
                selection.Standards.Select(chosen => chosen.Standard.Id),
                selection
                    .Standards.SelectMany(chosen => chosen.Standard.Definitions)
                    .Where(CanBeExplained)
                    .SelectMany(rule => new[] { rule.Name, rule.Syntax.Name.Name, rule.Symbol })
            )
            : found.ConvertAll(each =>
                Of(
                    each.Standard,
                    each.Rule!,
                    checker.TracerFor(tank, each.Standard),
                    name,
                    index.Success ? int.Parse(index.Groups[1].Value, CultureInfo.InvariantCulture) : null
                )
            );
    }

    private static Explanation Of(Standard standard, Definition rule, Tracer tracer, string name, int? index)
    {
        var size = rule.Set is null ? null : tracer.Trace(rule.Set);
        var item = index + (rule.Kind == RuleKind.Input && !name.TrimEnd().EndsWith(']') ? 1 : 0);
        if (item is not null && !(item >= 1 && item <= size?.Value))
        {
            throw ExplainFaults.NoSuchItem(name, rule, size is { IsDecided: true } ? (int)size.Value : null);
        }

        var limits =
            rule.Kind == RuleKind.Value
                ? standard.Topics.FirstOrDefault(topic => topic.Name == rule.Topic)?.Scope.GeneralLimits
                : null;
        return new Explanation(
            standard,
            item is { } only ? new RuleResult(rule, [tracer.Trace(rule, only)], size) : RuleResult.Of(rule, tracer),
            [.. tracer.TraceLimits(limits ?? [], null, 0).Where(limit => limit.Verdict == Verdict.Fail)]
        );
    }

    private static bool CanBeExplained(Definition rule) =>
        rule.Kind is RuleKind.Value or RuleKind.Check or RuleKind.Limit or RuleKind.Input or RuleKind.Items;

    private static Definition? Find(Chosen chosen, string name, bool isPath)
    {
        var standard = chosen.Standard;
        var key = GreekLetters.Spell(name);
        if (isPath || name.StartsWith("$.", StringComparison.Ordinal))
        {
            return standard.Model.Inputs.FirstOrDefault(input => input.Name == name.TrimStart('$', '.'));
        }

        List<Definition> In(IEnumerable<Scope> scopes) =>
            [.. scopes.Select(scope => scope.FindOwn(key)?.Rule).OfType<Definition>().Where(CanBeExplained).Distinct()];
        var candidates =
            name.Contains('.') ? [.. new[] { standard.Find(name) }.OfType<Definition>().Where(CanBeExplained)]
            : In(chosen.Topics.Select(topic => topic.Scope)) is [_, ..] among ? among
            : In(standard.Topics.Select(topic => topic.Scope).Append(standard.Model.Scope));
        return candidates.Count > 1
            ? throw ExplainFaults.Ambiguous(
                name,
                standard,
                candidates.Select(rule => standard.Find(rule.Name) == rule ? rule.Name : NCalcWriter.IdOf(rule))
            )
            : candidates.FirstOrDefault() ?? standard.Model.Inputs.FirstOrDefault(input => input.Name == name);
    }

    [GeneratedRegex(@"\[ *([0-9]{1,9}) *\]")]
    private static partial Regex ItemNumber();
}
