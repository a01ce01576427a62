using System.Collections.Concurrent;
using TankRules.Batches.Records;
using TankRules.Engine.Catalogues;
using TankRules.Engine.Tanks;
using TankRules.Language.Binding;
using TankRules.Language.Kernels;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Units;

namespace TankRules.Batches.Checking;

/// <summary>What one tank is checked against.</summary>
internal sealed record Plan(Catalogue Catalogue, Selection Selection, StandardPlan[] Standards);

/// <summary>
/// The plans of a run. Tanks with the same standard and topics share one, and so its compiled code. It may be shared
/// between threads.
/// </summary>
internal sealed class Plans
{
    // Some thousands of tanks.
    private const long LongInputBytes = 4 << 20;

    private readonly BatchOptions _options;
    private readonly bool _compilesAhead;
    private readonly ConcurrentDictionary<string, StandardPlan> _plans = new(StringComparer.Ordinal);

    private readonly ConcurrentDictionary<Diagnostic, bool> _ruleWarnings = [];

    /// <summary>Throws for what is wrong with the options, which every tank would repeat.</summary>
    public Plans(BatchOptions options)
    {
        _options = options;
        _compilesAhead = options.Jobs > 1 && BytesOfFiles(options.Inputs) > LongInputBytes;
        PlausibilityRules = Plausibility.RulesOf(options.Catalogue.Model);
        PlausibilityKernel = new Kernel(PlausibilityRules);
        CompileAhead(PlausibilityKernel);

        var standards = PlanNamedStandards();
        Columns = [.. standards.Select(standard => standard.Columns)];
        foreach (var standard in standards)
        {
            CompileAhead(standard.Kernel);
        }
    }

    /// <summary>
    /// None where the tanks name their own standards, since a table's header is written before any tank is read.
    /// </summary>
    public StandardColumns[] Columns { get; }

    public Definition[] PlausibilityRules { get; }

    public Kernel PlausibilityKernel { get; }

    /// <summary>About the rule files of the plans so far, each once.</summary>
    public IReadOnlyList<Diagnostic> RuleWarnings =>
        [.. _ruleWarnings.Keys.OrderBy(Phrasebook.English.Headline, StringComparer.Ordinal)];

    /// <summary>Null when there is an error, of this or of what came before.</summary>
    public Plan? For(TankHeading heading, DiagnosticBag diagnostics)
    {
        var selection = Selection.Of(_options.Catalogue, heading, _options.Standards, _options.Topics, diagnostics);
        return diagnostics.HasErrors ? null : For(_options.Catalogue, selection);
    }

    public Plan For(Catalogue catalogue, Selection selection)
    {
        foreach (var warning in selection.RuleWarnings)
        {
            _ruleWarnings.TryAdd(warning, true);
        }

        return new Plan(catalogue, selection, [.. selection.Standards.Select(chosen => For(chosen, catalogue))]);
    }

    private static long BytesOfFiles(IEnumerable<string> paths) =>
        paths.Where(File.Exists).Sum(path => new FileInfo(path).Length);

    private StandardPlan[] PlanNamedStandards()
    {
        if (_options.Standards.Count == 0)
        {
            return _options.Shown.Count == 0 ? [] : throw BatchFaults.ShownWithoutStandard();
        }

        var diagnostics = new DiagnosticBag();
        var plan = For(new TankHeading(), diagnostics);
        diagnostics.ThrowIfErrors();
        RefuseUnknownShown(plan!.Selection.Standards);
        return plan.Standards;
    }

    private void RefuseUnknownShown(IReadOnlyList<Chosen> chosen)
    {
        var unknown = _options.Shown.FirstOrDefault(name => chosen.All(each => StandardPlan.Find(each, name) is null));
        if (unknown is null)
        {
            return;
        }

        var known = chosen
            .SelectMany(each => each.Topics)
            .SelectMany(topic => topic.Rules)
            .Concat(_options.Catalogue.Model.Definitions)
            .Where(rule => rule.Kind is RuleKind.Value or RuleKind.Input);
        throw BatchFaults.UnknownShown(unknown, known.Select(rule => rule.Name));
    }

    // A worker that stopped to compile would hold up the others, whose results wait for its tank.
    private void CompileAhead(Kernel kernel)
    {
        if (_compilesAhead)
        {
            kernel.CompileAhead();
        }
    }

    private StandardPlan For(Chosen chosen, Catalogue catalogue)
    {
        var topics = chosen.Topics.Select(topic => topic.Name);
        var key = string.Join(' ', topics.Prepend($"{catalogue.Release}/{chosen.Standard.Id}"));
        return _plans.GetOrAdd(key, _ => new StandardPlan(chosen, _options.Shown, _options.Units ?? UnitSystem.Si));
    }
}
