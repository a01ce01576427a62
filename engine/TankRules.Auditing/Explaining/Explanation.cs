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
/// <param name="ExceededLimits">
/// For a value: the limits of its whole topic that are exceeded, so that it is not to be relied on.
/// </param>
internal sealed partial record Explanation(Standard Standard, RuleResult Result, IReadOnlyList<Step> ExceededLimits)
{
    public Verdict Verdict =>
        ExceededLimits.Count > 0 && Result.Verdict == Verdict.Pass ? Verdict.OutsideScope : Result.Verdict;

    public IReadOnlyList<Step> Steps => Step.WithSources(Result.Roots.Concat(ExceededLimits));

    /// <summary>One for each chosen standard that knows the name.</summary>
    /// <param name="name">
    /// A full name, a name without its topic, a symbol or a path of the tank file, with an item's number if need be.
    /// </param>
    public static IReadOnlyList<Explanation> Of(Checker checker, Tank tank, Selection selection, string name)
    {
        var match = ItemNumber().Match(name);
        var index = match.Success ? int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture) : (int?)null;
        var bare = name.Remove(match.Index, match.Length).Replace("[*]", "").Trim();
        var isPath = match.Success && !name.TrimEnd().EndsWith(']');
        var rules = selection.Standards.Select(chosen => Find(chosen, bare, isPath)).ToList();
        if (rules.TrueForAll(rule => rule is null))
        {
            throw Unknown(name, selection);
        }

        var explanations = new List<Explanation>();
        foreach (var (chosen, rule) in selection.Standards.Zip(rules))
        {
            if (rule is not null)
            {
                // A path of the tank file counts its items from 0.
                var item = isPath && rule.Kind == RuleKind.Input ? index + 1 : index;
                explanations.Add(Of(chosen.Standard, rule, checker.TracerFor(tank, chosen.Standard), name, item));
            }
        }

        return explanations;
    }

    private static Explanation Of(Standard standard, Definition rule, Tracer tracer, string name, int? item)
    {
        var size = rule.Set is null ? null : tracer.Trace(rule.Set);
        if (item is not null && !(item >= 1 && item <= size?.Value))
        {
            throw ExplainFaults.NoSuchItem(name, rule, size is { IsDecided: true } ? (int)size.Value : null);
        }

        var result = item is { } only
            ? new RuleResult(rule, [tracer.Trace(rule, only)], size)
            : RuleResult.Of(rule, tracer);
        var topic =
            rule.Kind == RuleKind.Value ? standard.Topics.FirstOrDefault(each => each.Name == rule.Topic) : null;
        var limits = tracer.TraceLimits(topic?.Scope.GeneralLimits ?? [], null, 0);
        return new Explanation(standard, result, [.. limits.Where(limit => limit.Verdict == Verdict.Fail)]);
    }

    private static Exception Unknown(string name, Selection selection)
    {
        var known = selection
            .Standards.SelectMany(chosen => chosen.Standard.Definitions)
            .Where(CanBeExplained)
            .SelectMany(rule => new[] { rule.Name, rule.Syntax.Name.Name, rule.Symbol });
        return ExplainFaults.UnknownResult(name, selection.Standards.Select(chosen => chosen.Standard.Id), known);
    }

    private static bool CanBeExplained(Definition rule) =>
        rule.Kind is RuleKind.Value or RuleKind.Check or RuleKind.Limit or RuleKind.Input or RuleKind.Items;

    private static Definition? Find(Chosen chosen, string name, bool isPath)
    {
        var standard = chosen.Standard;
        if (isPath || name.StartsWith("$.", StringComparison.Ordinal))
        {
            return standard.Model.Inputs.FirstOrDefault(input => input.Name == name.TrimStart('$', '.'));
        }

        var candidates = Candidates(chosen, name);
        if (candidates.Count > 1)
        {
            var names = candidates.Select(rule =>
                standard.Find(rule.Name) == rule ? rule.Name : NCalcWriter.IdOf(rule)
            );
            throw ExplainFaults.Ambiguous(name, standard, names);
        }

        return candidates.FirstOrDefault() ?? standard.Model.Inputs.FirstOrDefault(input => input.Name == name);
    }

    // A name without its topic is looked for in the chosen topics first.
    private static List<Definition> Candidates(Chosen chosen, string name)
    {
        var standard = chosen.Standard;
        if (name.Contains('.'))
        {
            return standard.Find(name) is { } rule && CanBeExplained(rule) ? [rule] : [];
        }

        var key = GreekLetters.Spell(name);
        List<Definition> In(IEnumerable<Scope> scopes) =>
            [.. scopes.Select(scope => scope.FindOwn(key)?.Rule).OfType<Definition>().Where(CanBeExplained).Distinct()];

        var inChosen = In(chosen.Topics.Select(topic => topic.Scope));
        return inChosen.Count > 0
            ? inChosen
            : In(standard.Topics.Select(topic => topic.Scope).Append(standard.Model.Scope));
    }

    [GeneratedRegex(@"\[ *([0-9]{1,9}) *\]")]
    private static partial Regex ItemNumber();
}
