using TankRules.Engine.Catalogues;
using TankRules.Engine.Results;
using TankRules.Engine.Tanks;
using TankRules.Language.Procedures;
using TankRules.Language.Text;

namespace TankRules.Workspaces;

/// <summary>
/// The application layer, which every front end calls. A use case is one method, in a file of its own under UseCases.
/// It takes a request, tells <c>progress</c> what happens meanwhile, and returns data. It prints nothing, and throws
/// <see cref="BadInputException"/> for what it cannot read.
/// </summary>
/// <remarks>Threads may share it. It reads the rules once, so make another when they have changed.</remarks>
internal sealed partial class Workspace(RuleSource rules)
{
    private readonly Lazy<Catalogue> _catalogue = new(() => Catalogue.Open(rules));

    public RuleSource Rules => rules;

    /// <summary>Whether scripts may run and for how long, and where solvers export their models.</summary>
    public ProcedureContext Procedures { get; init; } = ProcedureContext.Plain;

    /// <summary>By name, then from the oldest edition to the newest.</summary>
    public IReadOnlyList<string> StandardIds => Catalogue.StandardIds;

    private Catalogue Catalogue => _catalogue.Value;

    /// <summary>Throws with every fault of the tank at once.</summary>
    public Tank ReadTank(TankSource source)
    {
        var diagnostics = new DiagnosticBag();
        var tank = source.Read(Catalogue, diagnostics);
        diagnostics.ThrowIfErrors();
        return tank;
    }

    private ProcedureContext Begin(IProgress<Notice>? progress, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var context = Procedures with { Cancellation = cancellation };
        if (progress is null)
        {
            return context;
        }

        return context with
        {
            Progress = line => progress.Report(new Notice.Stage(line)),
            BeforeStart = () => progress.Report(new Notice.ProcedureStarting()),
        };
    }

    /// <summary>Throws with every fault of the tank and the chosen standards at once.</summary>
    private Job OpenJob(CheckRequest request, ProcedureContext context)
    {
        var catalogue = Catalogue;

        // It may be read against two releases' rules, and a pipe gives its text only once.
        var tank = request.Tank.Loaded(catalogue.Reader);
        var diagnostics = new DiagnosticBag();
        var job = Job.Open(
            catalogue,
            new JobRequest(tank.Read, request.Standards, request.Topics),
            context,
            diagnostics
        );
        diagnostics.ThrowIfErrors();
        return job.WithWarnings(job.Selection.RuleWarnings);
    }
}
