using TankRules.Engine.Catalogues;
using TankRules.Engine.Releases;
using TankRules.Engine.Tanks;
using TankRules.Language.Procedures;
using TankRules.Language.Text;

namespace TankRules.Engine.Results;

/// <summary>What a run asks for beside the tank file.</summary>
/// <param name="ReadTank">
/// Reads the tank against a catalogue's inputs. It may be asked again, for another release's.
/// </param>
internal sealed record JobRequest(
    Func<Catalogue, DiagnosticBag, Tank> ReadTank,
    IReadOnlyList<string> Standards,
    IReadOnlyList<string> Topics
);

/// <summary>A tank, and what to check it against.</summary>
internal sealed record Job(Catalogue Catalogue, Tank Tank, Selection Selection)
{
    /// <summary>The files that were read, which no output may overwrite.</summary>
    public IEnumerable<string> InputFiles => Catalogue.InputFiles.Concat(Tank.InputFiles);

    /// <summary>
    /// On today's rules, or on the earlier release's that the tank pins. It stands only if no error was added.
    /// </summary>
    public static Job Open(Catalogue catalogue, JobRequest request, ProcedureContext context, DiagnosticBag diagnostics)
    {
        var faults = new DiagnosticBag();
        var job = Read(catalogue, request, faults);
        if (faults.HasErrors && job.Tank.Heading.Pins.Count > 0 && OnPinnedRelease(catalogue, request) is { } pinned)
        {
            return pinned.WithWarnings(pinned.CorrectionsSince(catalogue, request, context));
        }

        diagnostics.AddRange(faults.All);
        return job;
    }

    /// <summary>The same run on today's rules, whatever the tank pins; null where it cannot be made.</summary>
    public Job? Unpinned(Catalogue today, JobRequest request)
    {
        Tank ReadTank(Catalogue catalogue, DiagnosticBag faults)
        {
            var tank = request.ReadTank(catalogue, faults);
            return tank with { Heading = tank.Heading with { Pins = [] } };
        }

        List<string> standards = [.. Selection.Standards.Select(chosen => chosen.Standard.Id)];
        var faults = new DiagnosticBag();
        var job = Read(today, new JobRequest(ReadTank, standards, request.Topics), faults);
        return faults.HasErrors || today.Release is not null ? null : job;
    }

    public Job WithWarnings(IEnumerable<Diagnostic> warnings) =>
        this with
        {
            Tank = Tank with { Warnings = [.. Tank.Warnings.Union(warnings)] },
        };

    private static Job Read(Catalogue catalogue, JobRequest request, DiagnosticBag faults)
    {
        var tank = request.ReadTank(catalogue, faults);
        var selection = Selection.Of(catalogue, tank.Heading, request.Standards, request.Topics, faults);
        if (faults.HasErrors)
        {
            return new Job(catalogue, tank, selection);
        }

        // A file written for its own standards may well name parts that another one lacks.
        var job = new Job(catalogue, selection.UncheckedDamage.NoteIn(tank), selection.For(tank.Values));
        return request.Standards.Count > 0 && tank.Heading.Standards.Count > 0
            ? job
            : job.WithWarnings(selection.Remit.UnknownParts());
    }

    private static Job? OnPinnedRelease(Catalogue catalogue, JobRequest request)
    {
        foreach (var earlier in Release.Earlier.Reverse().Select(catalogue.Under))
        {
            var faults = new DiagnosticBag();
            faults.AddRange(earlier.Faults);
            if (faults.HasErrors)
            {
                continue;
            }

            var job = Read(earlier, request, faults);
            if (!faults.HasErrors && job.Pin is not null)
            {
                return job;
            }
        }

        return null;
    }

    private Pin? Pin => Pins.FirstInForce(Catalogue, Tank.Heading, Selection.Standards);

    private IEnumerable<Diagnostic> CorrectionsSince(Catalogue today, JobRequest request, ProcedureContext context)
    {
        var release = Catalogue.Release!;
        var corrections = Unpinned(today, request) is { } unpinned
            ? LaterCorrections.Between(this, unpinned, context)
            : null;
        return
        [
            ReleaseFaults.RunsOnPinnedRelease(release, Pin!.At, corrections?.Count),
            .. (corrections ?? []).Select(text => ReleaseFaults.Corrected(release, text)),
        ];
    }
}
