using TankRules.Authoring.Examples;
using TankRules.Engine.Catalogues;
using TankRules.Engine.Files;
using TankRules.Engine.Scripts;
using TankRules.Language.Binding;
using TankRules.Language.Procedures;
using TankRules.Language.Syntax;
using TankRules.Language.Text;

namespace TankRules.Authoring.Linting;

internal sealed record LintResult(IReadOnlyList<Diagnostic> Diagnostics, int Files, int UncompiledScripts);

/// <summary>Finds every fault of a set of rule files in one run.</summary>
internal static class Linter
{
    /// <param name="standards">None for all that the folders hold.</param>
    public static LintResult Run(
        IReadOnlyList<string> folders,
        IReadOnlyList<string> standards,
        TextFiles reader,
        ProcedureContext context
    )
    {
        var diagnostics = new DiagnosticBag();
        var catalogue = Catalogue.Open(folders, diagnostics, reader, withExamples: true);
        var isModelSound = !diagnostics.HasErrors;
        var own = new OwnRules(catalogue, standards, diagnostics);
        var files = own.Files.Select(file => file.Parse(diagnostics)).ToList();
        new Usage(catalogue.Model, own).Report(files, diagnostics);

        // Reading an example's tank evaluates the model.
        if (isModelSound)
        {
            var runner = new ExampleRunner(catalogue);
            diagnostics.AddRange(
                own.Standards.SelectMany(standard =>
                    standard.Topics.SelectMany(topic =>
                        topic
                            .Examples.Where(example => own.Holds(example.Span))
                            .SelectMany(example => runner.FaultsOf(standard, topic, example))
                    )
                )
            );
        }

        foreach (var rule in own.Rules(catalogue.Model).Where(rule => !rule.Syntax.IsBroken))
        {
            CheckCitation(rule, diagnostics);
        }

        foreach (
            var rule in own.Rules(catalogue.Model)
                .Where(rule => !rule.Syntax.IsBroken)
                .DistinctBy(rule => rule.Syntax.Span)
        )
        {
            CheckConversions(rule, diagnostics);
            CaseRanges.Report(rule, diagnostics);
        }

        foreach (
            var parts in files
                .Where(file => file.Header.Role == FileRole.Standard)
                .GroupBy(file => file.Header.Id)
                .Where(parts => parts.All(file => file.Title is null))
        )
        {
            diagnostics.Untitled(parts.First().Header, catalogue.Replaces(catalogue.FileOf(parts.First().File)));
        }

        foreach (
            var mark in catalogue.Marks.Where(mark =>
                standards.Count == 0 || own.Standards.Any(standard => mark.IsFor(standard.Id))
            )
        )
        {
            CheckMark(mark, catalogue, diagnostics);
        }

        var scripts = own.Rules(catalogue.Model)
            .DistinctBy(rule => rule.Syntax.Span)
            .Select(rule => rule.Procedure)
            .OfType<Script>()
            .ToList();
        scripts.ForEach(script => script.Compile(context, diagnostics));
        return new LintResult(diagnostics.All, own.Files.Count, context.AllowsScripts ? 0 : scripts.Count);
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
