using TankRules.Authoring.Examples;
using TankRules.Engine.Catalogues;
using TankRules.Engine.Scripts;
using TankRules.Language;
using TankRules.Language.Binding;
using TankRules.Language.Procedures;
using TankRules.Language.Syntax;
using TankRules.Language.Text;

namespace TankRules.Authoring.Linting;

internal sealed record LintResult(IReadOnlyList<Diagnostic> Diagnostics, int Files, int UncompiledScripts)
{
    public int Errors => Diagnostics.Count(diagnostic => diagnostic.Severity == Severity.Error);

    public int Warnings => Diagnostics.Count - Errors;

    /// <summary>There may be more faults than are listed.</summary>
    public bool IsCutShort => Diagnostics.Count >= Limits.Diagnostics;
}

/// <summary>Finds every fault of a set of rule files in one run.</summary>
internal static class Linter
{
    /// <param name="standards">None for all that the folders hold.</param>
    public static LintResult Run(RuleSource source, IReadOnlyList<string> standards, ProcedureContext context)
    {
        var diagnostics = new DiagnosticBag();
        var catalogue = Catalogue.Open(source, diagnostics, withExamples: true);
        var isModelSound = !diagnostics.HasErrors;
        var own = new OwnRules(catalogue, standards, diagnostics);
        var files = own.Files.Select(file => file.Parse(diagnostics)).ToList();
        new Usage(catalogue.Model, own).Report(files, diagnostics);

        // Reading an example's tank evaluates the model.
        if (isModelSound)
        {
            CheckExamples(own, catalogue, diagnostics, context.Cancellation);
        }

        var rules = own.Rules(catalogue.Model).ToList();
        CheckRules(rules.FindAll(rule => !rule.Syntax.IsBroken), diagnostics);
        CheckTitles(files, catalogue, diagnostics);

        bool IsOwn(Mark mark) => standards.Count == 0 || own.Standards.Any(standard => mark.IsFor(standard.Id));
        foreach (var mark in catalogue.Marks.Where(IsOwn))
        {
            CheckMark(mark, catalogue, diagnostics);
        }

        var scripts = rules
            .DistinctBy(rule => rule.Syntax.Span)
            .Select(rule => rule.Procedure)
            .OfType<Script>()
            .ToList();
        foreach (var script in scripts)
        {
            script.Compile(context, diagnostics);
        }

        return new LintResult(diagnostics.All, own.Files.Count, context.AllowsScripts ? 0 : scripts.Count);
    }

    private static void CheckExamples(
        OwnRules own,
        Catalogue catalogue,
        DiagnosticBag diagnostics,
        CancellationToken cancellation
    )
    {
        var runner = new ExampleRunner(catalogue);
        foreach (var standard in own.Standards)
        {
            foreach (var topic in standard.Topics)
            {
                cancellation.ThrowIfCancellationRequested();
                var examples = topic.Examples.Where(example => own.Holds(example.Span));
                diagnostics.AddRange(examples.SelectMany(example => runner.FaultsOf(standard, topic, example)));
            }
        }
    }

    private static void CheckRules(List<Definition> rules, DiagnosticBag diagnostics)
    {
        foreach (var rule in rules)
        {
            CheckCitation(rule, diagnostics);
        }

        foreach (var rule in rules.DistinctBy(rule => rule.Syntax.Span))
        {
            CheckConversions(rule, diagnostics);
            CaseRanges.Report(rule, diagnostics);
        }
    }

    private static void CheckTitles(List<RuleFileSyntax> files, Catalogue catalogue, DiagnosticBag diagnostics)
    {
        var standards = files.Where(file => file.Header.Role == FileRole.Standard).GroupBy(file => file.Header.Id);
        foreach (var parts in standards.Where(parts => parts.All(file => file.Title is null)))
        {
            var first = parts.First();
            diagnostics.Untitled(first.Header, catalogue.Replaces(catalogue.FileOf(first.File)));
        }
    }

    private static void CheckMark(Mark mark, Catalogue catalogue, DiagnosticBag diagnostics)
    {
        if (
            catalogue.FilesOf(mark.StandardId).Count == 0
            || catalogue.TryLoad(mark.StandardId, mark.At, diagnostics) is not { } standard
            || mark.RuleIn(standard) is not { } rule
        )
        {
            diagnostics.StrayMark(mark);
        }
        else if (Fingerprints.Of(rule) != mark.Hash)
        {
            diagnostics.LapsedMark(mark);
        }
    }

    private static void CheckCitation(Definition rule, DiagnosticBag diagnostics)
    {
        if (!rule.HasStanding())
        {
            return;
        }

        var general = rule.Syntax.Citation;
        if (general is { Clause: null, Source: null, Standing: null })
        {
            diagnostics.NoCitation(rule);
        }

        foreach (
            var (at, citation) in rule
                .Syntax.Cases.Select(each => (each.Span, each.Citation))
                .Prepend((rule.Syntax.Span, general))
        )
        {
            if (citation is { Source: null, Standing: Standing.Paper or Standing.Secondary })
            {
                diagnostics.StandingWithoutSource(at, citation.Standing.Value);
            }
        }
    }

    private static void CheckConversions(Definition rule, DiagnosticBag diagnostics)
    {
        object Meant(NameExpr name) => rule.Meanings.GetValueOrDefault(name)?.Rule ?? (object)name.Key;
        foreach (var each in rule.Syntax.Cases)
        {
            var used = (each.Formula?.WithParts() ?? []).OfType<NameExpr>().Select(Meant).ToHashSet();
            foreach (
                var conversion in each.With?.Conversions.Where(conversion => !used.Contains(Meant(conversion.Name)))
                    ?? []
            )
            {
                diagnostics.UnusedConversion(conversion.Name);
            }
        }
    }
}
