using TankRules.Engine.Files;
using TankRules.Engine.Quantities;
using TankRules.Engine.Results;
using TankRules.Engine.Tanks;
using TankRules.Language.Evaluation;
using TankRules.Language.Text;

namespace TankRules.Searches.Sizing;

/// <summary>Sizes the shell for each number of rings, and confirms the lightest by reading its tank file back and checking it in full.</summary>
internal static class Sizer
{
    public const int MostRings = 10;
    public const int MostEffort = 10_000;

    public static readonly int[] UsualRings = [0, 1, 2];

    /// <param name="mark">For a tank file that states none of its own.</param>
    /// <param name="fileName">What the new tank file is called in messages and reports.</param>
    public static SizeResult Run(
        Choices choices,
        int[] rings,
        double effort = 1,
        DecimalMark mark = DecimalMark.Unstated,
        string? fileName = null
    )
    {
        var study = choices.Study;
        var alternatives = SizeEach(choices, choices.KeepsRings ? [0] : rings, effort);
        Alternative? chosen = null;
        foreach (var alternative in alternatives)
        {
            chosen =
                alternative.Shell is { } shell
                && (chosen is null || Arithmetic.Less(shell.Mass, chosen.Shell!.Mass) == 1)
                    ? alternative
                    : chosen;
        }

        if (chosen is null)
        {
            return new SizeResult(choices, alternatives, null, null);
        }

        study.Report(() => "Confirming");
        var diagnostics = new DiagnosticBag();
        var file = new SourceFile(fileName ?? "sized tank", new SizedTankWriter(choices, mark).Write(chosen.Shell!));
        var tank = new TankReader(study.Catalogue.Inputs, TextFiles.Unicode).Read(file, [], diagnostics) with
        {
            ReadFile = study.Tank.ReadFile,
        };
        return
            !diagnostics.HasErrors
            && study.Checker.Check(tank, study.Selection) is { Outcome: Outcome.Pass } confirmation
            ? new SizeResult(choices, alternatives, chosen, confirmation)
            : throw SearchFaults.NotConfirmed("a shell");
    }

    // The searches share nothing that changes, so they give the same answers side by side. A solver takes every core itself.
    private static List<Alternative> SizeEach(Choices choices, int[] rings, double effort)
    {
        var searches = new List<Task<Alternative>>();
        var isSideBySide = !choices.Study.Criteria.Any(criterion => criterion.MayAnalyse);
        for (var count = 0; count <= MostRings; count++)
        {
            if (Array.IndexOf(rings, count) >= 0)
            {
                var sizer = new ShellSizer(choices, count);
                searches.Add(
                    isSideBySide
                        ? Task.Factory.StartNew(
                            () => sizer.Run(effort),
                            CancellationToken.None,
                            TaskCreationOptions.LongRunning,
                            TaskScheduler.Default
                        )
                        : Task.FromResult(sizer.Run(effort))
                );
            }
        }

        return searches.ConvertAll(search => search.GetAwaiter().GetResult());
    }
}
