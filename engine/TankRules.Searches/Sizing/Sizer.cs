using TankRules.Engine.Files;
using TankRules.Engine.Quantities;
using TankRules.Engine.Results;
using TankRules.Engine.Tanks;
using TankRules.Language.Evaluation;
using TankRules.Language.Text;

namespace TankRules.Searches.Sizing;

/// <summary>
/// Sizes the shell for each number of rings, and confirms the lightest by reading its tank file back and checking it in
/// full.
/// </summary>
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
        var alternatives = SizeEach(choices, choices.KeepsRings ? [0] : rings, effort);
        if (Lightest(alternatives) is not { Shell: { } shell } chosen)
        {
            return new SizeResult(choices, alternatives, null, null);
        }

        choices.Study.Report(() => "Confirming");
        var file = new SourceFile(fileName ?? "sized tank", new SizedTankWriter(choices, mark).Write(shell));
        return new SizeResult(choices, alternatives, chosen, Confirm(choices.Study, file));
    }

    private static Alternative? Lightest(List<Alternative> alternatives)
    {
        Alternative? lightest = null;
        foreach (var alternative in alternatives)
        {
            if (alternative.Shell is not { } shell)
            {
                continue;
            }

            if (lightest is null || Arithmetic.Less(shell.Mass, lightest.Shell!.Mass) == 1)
            {
                lightest = alternative;
            }
        }

        return lightest;
    }

    private static CheckResult Confirm(Study study, SourceFile file)
    {
        var diagnostics = new DiagnosticBag();
        var read = new TankReader(study.Catalogue.Inputs, TextFiles.Unicode).Read(file, [], diagnostics);
        var tank = read with { ReadFile = study.Tank.ReadFile };
        var confirmation = diagnostics.HasErrors ? null : study.Checker.Check(tank, study.Selection);
        return confirmation is { Outcome: Outcome.Pass } ? confirmation : throw SearchFaults.NotConfirmed("a shell");
    }

    // The searches share nothing that changes, so they give the same answers side by side.
    // A solver takes every core itself.
    private static List<Alternative> SizeEach(Choices choices, int[] rings, double effort)
    {
        var searches = new List<Task<Alternative>>();
        var isSideBySide = !choices.Study.Criteria.Any(criterion => criterion.MayAnalyse);
        for (var count = 0; count <= MostRings; count++)
        {
            if (Array.IndexOf(rings, count) >= 0)
            {
                var sizer = new ShellSizer(choices, count);
                searches.Add(isSideBySide ? OnOwnThread(() => sizer.Run(effort)) : Task.FromResult(sizer.Run(effort)));
            }
        }

        return searches.ConvertAll(search => search.GetAwaiter().GetResult());
    }

    private static Task<Alternative> OnOwnThread(Func<Alternative> search) =>
        Task.Factory.StartNew(search, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
}
