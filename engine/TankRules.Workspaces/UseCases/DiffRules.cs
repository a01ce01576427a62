using TankRules.Authoring;
using TankRules.Engine.Catalogues;
using TankRules.Engine.Results;
using TankRules.Language.Binding;
using TankRules.Language.Procedures;
using TankRules.Language.Text;
using TankRules.Language.Units;

namespace TankRules.Workspaces;

/// <param name="After">The same id as <paramref name="Before"/> sets the shipped rules against the user's.</param>
internal sealed record DiffRulesRequest(string Before, string After)
{
    /// <summary>Each is checked under both.</summary>
    public IReadOnlyList<TankSource> Tanks { get; init; } = [];

    public IReadOnlyList<string> Topics { get; init; } = [];

    public UnitSystem? Units { get; init; }
}

internal sealed record TankUnderBoth(string Path, CheckResult Before, CheckResult After);

internal sealed record DiffRulesResponse(
    Standard Before,
    Standard After,
    IReadOnlyList<RuleDifference> Rules,
    IReadOnlyList<TankUnderBoth> Tanks
);

internal sealed partial class Workspace
{
    public DiffRulesResponse DiffRules(
        DiffRulesRequest request,
        IProgress<Notice>? progress = null,
        CancellationToken cancellation = default
    )
    {
        var context = Begin(progress, cancellation);
        var before = new Edition(Catalogue, Catalogue.Load(request.Before));
        var after = new Edition(Catalogue, Catalogue.Load(request.After));
        if (before.Standard.Id == after.Standard.Id && Catalogue.HasUserFolders)
        {
            before = AsShipped(after.Standard.Id) ?? before;
        }

        var isChosen = Named.Topics([before.Standard, after.Standard], request.Topics);
        List<TankUnderBoth> tanks =
        [
            .. request.Tanks.Select(tank => new TankUnderBoth(
                tank.Path,
                before.Check(tank, request, context),
                after.Check(tank, request, context)
            )),
        ];
        var rules = RuleDifference.Between(before.Standard, after.Standard).Where(rule => isChosen(rule.Topic));
        return new DiffRulesResponse(before.Standard, after.Standard, [.. rules], tanks);
    }

    private Edition? AsShipped(string id)
    {
        var shipped = Catalogue.Open(RuleSource.Shipped with { Release = Rules.Release });
        return shipped.FilesOf(id).Count == 0 ? null : new Edition(shipped, shipped.Load(id));
    }

    private sealed record Edition(Catalogue Catalogue, Standard Standard)
    {
        // Pins are passed over: the point is to see what other rules would give.
        public CheckResult Check(TankSource source, DiffRulesRequest request, ProcedureContext context)
        {
            var diagnostics = new DiagnosticBag();
            var tank = source.Read(Catalogue, diagnostics);
            var selection = Selection.Of(
                Catalogue,
                tank.Heading with
                {
                    Pins = [],
                },
                [Standard.Id],
                request.Topics,
                diagnostics
            );
            diagnostics.ThrowIfErrors();
            return new Checker(Catalogue, request.Units, context).Check(tank, selection);
        }
    }
}
