using TankRules.Engine.Catalogues;
using TankRules.Engine.Tanks;
using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Procedures;
using TankRules.Language.Syntax;
using TankRules.Language.Tracing;
using TankRules.Language.Units;

namespace TankRules.Engine.Results;

/// <summary>Evaluates the chosen topics over a tank, with a full trace.</summary>
/// <param name="units">Null for those that the tank file asks for, or else SI.</param>
internal sealed class Checker(Catalogue catalogue, UnitSystem? units = null, ProcedureContext? context = null)
{
    /// <param name="frameOf">Gives frames that already hold some of this tank's values.</param>
    public CheckResult Check(Tank tank, Selection selection, Func<Standard, Frame>? frameOf = null)
    {
        tank = selection.UncheckedDamage.NoteIn(tank);
        var modelTracer = new Tracer(new Frame(catalogue.Model, tank.Values), UnitsOf(tank));
        List<StandardResult> standards =
        [
            .. selection.Standards.Select(chosen =>
                Check(tank, chosen, selection.Remit, frameOf?.Invoke(chosen.Standard))
            ),
        ];
        var selected = selection.For(tank.Values);
        var figures = Draw(catalogue.Model.Definitions, modelTracer);
        return new CheckResult(tank, UnitsOf(tank), standards, selected, tank.Warnings, figures)
        {
            Release = catalogue.Release,
        };
    }

    public UnitSystem UnitsOf(Tank tank) => units ?? tank.Heading.Units ?? UnitSystem.Si;

    public Frame FrameFor(Tank tank, Standard standard) =>
        new(standard, tank.Values, (context ?? ProcedureContext.Plain) with { ReadFile = tank.ReadFile });

    public Tracer TracerFor(Tank tank, Standard standard) => new(FrameFor(tank, standard), UnitsOf(tank));

    /// <summary>
    /// The standards, libraries and model files behind a standard that took the place of shipped ones.
    /// </summary>
    public List<string> ReplacementsIn(Standard standard)
    {
        var replacements = FilesOf(standard).Where(file => file.Original is null && catalogue.Replaces(file));
        return [.. replacements.Select(NameOf).Distinct()];
    }

    private static string NameOf(RuleFile file)
    {
        var header = file.Header;
        return header.Role == FileRole.Standard
            ? header.Id
            : $"{header.Role.ToString().ToLowerInvariant()} {header.Id}";
    }

    private static List<Figure> Draw(IEnumerable<Definition> rules, Tracer tracer) =>
        [.. rules.Where(rule => rule.Kind == RuleKind.Figure).Select(tracer.Draw).OfType<Figure>()];

    private static TopicResult Check(Standard standard, Topic topic, Remit remit, Tracer tracer)
    {
        var rules = topic
            .Rules.Where(rule => rule.Kind is RuleKind.Value or RuleKind.Limit or RuleKind.Check)
            .Select(rule => RuleResult.Of(rule, tracer))
            .Where(result => result.Rule.Kind != RuleKind.Value || result.Governing is not { Applies: false })
            .Select(result => remit.WaiverOf(standard, result) is { } waiver ? result with { Waiver = waiver } : result)
            .ToList();
        return new TopicResult(topic, rules, Draw(topic.Rules, tracer));
    }

    private StandardResult Check(Tank tank, Chosen chosen, Remit remit, Frame? frame)
    {
        var standard = chosen.Standard;
        var tracer = frame is null ? TracerFor(tank, chosen.Standard) : new Tracer(frame, UnitsOf(tank));
        return new StandardResult(
            standard,
            chosen.RequestedAs,
            [.. chosen.Topics.Select(topic => Check(standard, topic, remit, tracer))],
            FilesOf(standard),
            ReplacementsIn(standard)
        );
    }

    private List<RuleFile> FilesOf(Standard standard) =>
        [.. standard.Files.Union(standard.Model.Files).Select(catalogue.FileOf)];
}
