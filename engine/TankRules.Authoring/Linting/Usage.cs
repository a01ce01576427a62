using System.Text.RegularExpressions;
using TankRules.Engine.Catalogues;
using TankRules.Language.Binding;
using TankRules.Language.Syntax;
using TankRules.Language.Text;

namespace TankRules.Authoring.Linting;

/// <summary>Finds what nothing uses. A declaration that several standards share is used if any of them uses it.</summary>
internal sealed partial class Usage(Model model, OwnRules own)
{
    private readonly HashSet<Span> _used = [];

    public void Report(IReadOnlyList<RuleFileSyntax> files, DiagnosticBag diagnostics)
    {
        var scopes = own
            .Standards.SelectMany(standard => standard.Topics)
            .Select(topic => topic.Scope)
            .Prepend(model.Scope)
            .ToList();
        scopes.ForEach(scope => Gather(scope, scope == model.Scope ? model.Definitions : scope.Rules));
        foreach (var standard in own.Standards)
        {
            GatherExamples(standard);
        }

        var rules = own.Rules(model)
            .Select(rule => rule.Syntax)
            .Where(rule =>
                rule
                    is {
                        IsHeadline: false,
                        Kind: RuleKind.Input
                            or RuleKind.Value
                            or RuleKind.Function
                            or RuleKind.Table
                            or RuleKind.Items
                            or RuleKind.Analysis
                    }
            );
        var unused = rules
            .Concat(scopes.SelectMany(scope => scope.Givens))
            .Where(rule => own.Holds(rule.Span) && !_used.Contains(rule.Span));
        foreach (var rule in diagnostics.HasErrors ? BeyondDoubt(unused, diagnostics.All) : unused)
        {
            diagnostics.UnusedRule(rule);
        }

        var included = own.Standards.SelectMany(standard => standard.Files).ToHashSet();
        foreach (
            var library in files.Where(file =>
                !diagnostics.HasErrors && file.Header.Role == FileRole.Library && !included.Contains(file.File)
            )
        )
        {
            diagnostics.UnusedLibrary(library.Header.Name);
        }
    }

    [GeneratedRegex(@"\w+")]
    private static partial Regex Words();

    // A formula that cannot be read hides what it uses. So a rule is spared if its name is written anywhere else, or may be the one misspelt.
    private IEnumerable<RuleSyntax> BeyondDoubt(IEnumerable<RuleSyntax> unused, IReadOnlyList<Diagnostic> faults)
    {
        var advised = faults.SelectMany(fault => fault.Fixes).SelectMany(fix => fix.Advice.Texts);
        var written = own
            .Files.SelectMany(file => Words().Matches(file.Source.Text))
            .Select(word => word.Value)
            .Concat(advised.SelectMany(text => Words().Matches(text)).Select(word => word.Value))
            .CountBy(GreekLetters.Spell)
            .ToDictionary();
        var faulty = faults.Select(fault => fault.Location).OfType<Span>().ToList();
        return unused.Where(rule =>
            new[] { rule.Name, rule.Symbol }.All(name =>
                name is null || written.GetValueOrDefault(name.Key.Split('.')[^1]) <= 1
            )
            && !faulty.Exists(at =>
                rule.Extent is { } extent
                && at.File == extent.File
                && at.Start >= extent.Start
                && at.Start <= extent.End
            )
        );
    }

    private void Gather(Scope scope, IEnumerable<Definition> rules)
    {
        foreach (var rule in rules)
        {
            var uses = rule.DirectUses()
                .Concat(rule.Meanings.Values.Select(meaning => meaning.Rule))
                .Where(used => used != rule)
                .ToList();
            _used.UnionWith(uses.Select(used => used.Syntax.Span));
            uses.ForEach(used => UseGivens(scope, used));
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
            foreach (
                var name in topic
                    .Examples.SelectMany(example => example.Expectations)
                    .Select(expectation => expectation.Name)
            )
            {
                if ((topic.Scope.Find(name.Key)?.Rule ?? standard.Find(name.Name)) is { } rule)
                {
                    _used.Add(rule.Syntax.Span);
                    UseGivens(topic.Scope, rule);
                }
            }
        }
    }

    // A given also lends its symbol to a formula that writes the full name.
    private void UseGivens(Scope scope, Definition rule) =>
        _used.UnionWith(
            scope.Givens.Where(given => scope.FindOwn(given.Name.Key)?.Rule == rule).Select(given => given.Span)
        );

    private void UseForeignGiven(Scope scope, NameExpr name, Definition? rule)
    {
        if (name.Key.Split('.') is [var prefix, var alias] && rule?.Name != name.Name)
        {
            var owners = own
                .Standards.SelectMany(standard => standard.Topics)
                .Select(topic => topic.Scope)
                .Append(model.Scope)
                .Where(other => other != scope && other.Name == prefix);
            _used.UnionWith(
                owners
                    .SelectMany(owner => owner.Givens)
                    .Where(given => given.Name.Key == alias)
                    .Select(given => given.Span)
            );
        }
    }
}
