using System.Text.RegularExpressions;
using TankRules.Engine.Catalogues;
using TankRules.Language.Binding;
using TankRules.Language.Syntax;
using TankRules.Language.Text;

namespace TankRules.Authoring.Linting;

/// <summary>
/// Finds what nothing uses. A declaration that several standards share is used if any of them uses it.
/// </summary>
internal sealed partial class Usage(Model model, OwnRules own)
{
    private readonly HashSet<Span> _used = [];

    private IEnumerable<Scope> TopicScopes =>
        own.Standards.SelectMany(standard => standard.Topics).Select(topic => topic.Scope);

    public void Report(IReadOnlyList<RuleFileSyntax> files, DiagnosticBag diagnostics)
    {
        var scopes = TopicScopes.Prepend(model.Scope).ToList();
        foreach (var scope in scopes)
        {
            Gather(scope, scope == model.Scope ? model.Definitions : scope.Rules);
        }

        foreach (var standard in own.Standards)
        {
            GatherExamples(standard);
        }

        var rules = own.Rules(model).Select(rule => rule.Syntax).Where(ServesOnlyOthers);
        var unused = rules
            .Concat(scopes.SelectMany(scope => scope.Givens))
            .Where(rule => own.Holds(rule.Span) && !_used.Contains(rule.Span));
        foreach (var rule in diagnostics.HasErrors ? BeyondDoubt(unused, diagnostics.All) : unused)
        {
            diagnostics.UnusedRule(rule);
        }

        var included = own.Standards.SelectMany(standard => standard.Files).ToHashSet();
        foreach (var file in files)
        {
            if (!diagnostics.HasErrors && file.Header.Role == FileRole.Library && !included.Contains(file.File))
            {
                diagnostics.UnusedLibrary(file.Header.Name);
            }
        }
    }

    private static bool ServesOnlyOthers(RuleSyntax rule) =>
        !rule.IsHeadline
        && rule.Kind
            is RuleKind.Input
                or RuleKind.Value
                or RuleKind.Function
                or RuleKind.Table
                or RuleKind.Items
                or RuleKind.Analysis;

    private static bool Holds(RuleSyntax rule, Span at) =>
        rule.Extent is { } extent && at.File == extent.File && at.Start >= extent.Start && at.Start <= extent.End;

    [GeneratedRegex(@"\w+")]
    private static partial Regex Words();

    // A formula that cannot be read hides what it uses.
    // So a rule is spared if its name is written anywhere else, or may be the one misspelt.
    private IEnumerable<RuleSyntax> BeyondDoubt(IEnumerable<RuleSyntax> unused, IReadOnlyList<Diagnostic> faults)
    {
        var advised = faults.SelectMany(fault => fault.Fixes).SelectMany(fix => fix.Advice.Texts);
        var texts = own.Files.Select(file => file.Source.Text).Concat(advised);
        var words = texts.SelectMany(text => Words().Matches(text)).Select(word => word.Value);
        var counts = words.CountBy(GreekLetters.Spell).ToDictionary();
        bool IsWrittenElsewhere(NameExpr? name) =>
            name is not null && counts.GetValueOrDefault(name.Key.Split('.')[^1]) > 1;

        var faulty = faults.Select(fault => fault.Location).OfType<Span>().ToList();
        return unused.Where(rule =>
            !IsWrittenElsewhere(rule.Name) && !IsWrittenElsewhere(rule.Symbol) && !faulty.Exists(at => Holds(rule, at))
        );
    }

    private void Gather(Scope scope, IEnumerable<Definition> rules)
    {
        foreach (var rule in rules)
        {
            var uses = rule.DirectUses().Concat(rule.Meanings.Values.Select(meaning => meaning.Rule));
            foreach (var used in uses.Where(used => used != rule))
            {
                Use(scope, used);
            }

            foreach (var (name, meaning) in rule.Meanings)
            {
                UseForeignGiven(scope, name, meaning.Rule);
            }
        }

        foreach (var target in scope.Givens.Select(given => given.Target).OfType<NameExpr>())
        {
            UseForeignGiven(scope, target, scope.Find(target.Key)?.Rule);
        }
    }

    private void GatherExamples(Standard standard)
    {
        foreach (var topic in standard.Topics)
        {
            foreach (var expectation in topic.Examples.SelectMany(example => example.Expectations))
            {
                var name = expectation.Name;
                if ((topic.Scope.Find(name.Key)?.Rule ?? standard.Find(name.Name)) is { } rule)
                {
                    Use(topic.Scope, rule);
                }
            }
        }
    }

    private void Use(Scope scope, Definition rule)
    {
        _used.Add(rule.Syntax.Span);

        // A given also lends its symbol to a formula that writes the full name.
        var givens = scope.Givens.Where(given => scope.FindOwn(given.Name.Key)?.Rule == rule);
        _used.UnionWith(givens.Select(given => given.Span));
    }

    private void UseForeignGiven(Scope scope, NameExpr name, Definition? rule)
    {
        if (name.Key.Split('.') is not [var prefix, var alias] || rule?.Name == name.Name)
        {
            return;
        }

        var owners = TopicScopes.Append(model.Scope).Where(other => other != scope && other.Name == prefix);
        var givens = owners.SelectMany(owner => owner.Givens).Where(given => given.Name.Key == alias);
        _used.UnionWith(givens.Select(given => given.Span));
    }
}
