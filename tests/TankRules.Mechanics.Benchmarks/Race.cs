using System.Diagnostics;
using TankRules.Mechanics.Decks;
using TankRules.Mechanics.Tests;

namespace TankRules.Mechanics.Benchmarks;

internal sealed record Timing(double Refinement, double Processor, double Wall, double[] Errors)
{
    public static Timing Of(double refinement, Action work)
    {
        var before = Environment.CpuUsage.TotalTime;
        var clock = Stopwatch.StartNew();
        work();
        return new(refinement, (Environment.CpuUsage.TotalTime - before).TotalSeconds, clock.Elapsed.TotalSeconds, []);
    }
}

/// <summary>
/// One problem, timed in each program on the coarsest mesh that brings it within the tolerances of a converged
/// solution.
/// </summary>
internal sealed record Race(Timing Ours, Timing Theirs)
{
    private const double Converged = 1.6;
    private const int Repeats = 5;
    private static readonly double[] Refinements = [0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.2];

    public static Race Run(
        string problem,
        double[] tolerances,
        Func<double, double[]> solve,
        Func<double, CalculixDeck> deck,
        Func<Calculix, double[]> read
    )
    {
        var converged = solve(Converged);
        double[] Errors(double[] results) => [.. results.Zip(converged, (result, exact) => result / exact - 1)];
        bool IsAccurate(double[] errors) => errors.Zip(tolerances).All(pair => Math.Abs(pair.First) <= pair.Second);

        Timing TimeOurs(double refinement)
        {
            var timings = Enumerable.Range(0, Repeats).Select(_ => Timing.Of(refinement, () => solve(refinement)));
            return timings.OrderBy(timing => timing.Processor).ElementAt(Repeats / 2) with
            {
                Errors = Errors(solve(refinement)),
            };
        }

        Timing TimeTheirs(double refinement)
        {
            var run = Calculix.Run(deck(refinement));
            return new(refinement, run.ProcessorTime.TotalSeconds, run.Elapsed.TotalSeconds, Errors(read(run)));
        }

        var ours = TimeOurs(Refinements.First(refinement => IsAccurate(Errors(solve(refinement)))));
        var theirs = Refinements.Select(TimeTheirs).First(timing => IsAccurate(timing.Errors));
        Print(problem, "CalculiX", theirs, null);
        Print(problem, "TankRules", ours, theirs);
        Print(problem, "TankRules, default mesh", TimeOurs(1), theirs);
        return new(ours, theirs);
    }

    public static void Print(string problem, string program, Timing timing, Timing? against) =>
        Console.WriteLine(
            $"| {problem} | {program} | {timing.Refinement} "
                + $"| {string.Join(", ", timing.Errors.Select(error => $"{error:0.0%}"))} "
                + $"| {timing.Processor:G3} | {timing.Wall:G3} "
                + $"| {against?.Processor / timing.Processor:0.0} | {against?.Wall / timing.Wall:0.0} |"
        );
}
