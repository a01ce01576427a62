using System.Runtime.ExceptionServices;
using TankRules.Mechanics.Shell;

namespace TankRules.Mechanics.Analyses;

/// <summary>A depth with its result, or with why it cannot be analysed.</summary>
internal sealed record DepthTrial(double Depth, DentResult? Result, string? Failure = null);

/// <summary>The same dent at other depths.</summary>
internal static class DepthStudy
{
    private const double UseResolution = 0.004;
    private const double DepthResolution = 0.005;
    private const int MostTrials = 24;
    private const int MostThreads = 4;
    private const long MostMatrixBytes = 450L << 20;

    /// <summary>The whole path for each depth, in the order given.</summary>
    public static DepthTrial[] Run(DentCase dented, IReadOnlyList<double> depths, RunControl control = default)
    {
        dented.Validate();
        var numbering = Numbering.Of(Meshes.ForDent(dented), Parity.Symmetric);
        var threads = (int)
            Math.Clamp(
                MostMatrixBytes / (2 * BandMatrix.Bytes(numbering.Count, numbering.Bandwidth)),
                1,
                Math.Min(MostThreads, Environment.ProcessorCount)
            );
        var results = new DepthTrial[depths.Count];
        var started = -1;
        var done = 0;
        void Work(int _, ParallelLoopState loop)
        {
            for (
                var i = Interlocked.Increment(ref started);
                i < depths.Count && !loop.IsExceptional;
                i = Interlocked.Increment(ref started)
            )
            {
                results[i] = Try(dented.WithDepth(depths[i]), control.Silent);
                control.Report($"depth study: {Interlocked.Increment(ref done)} of {depths.Count}");
            }
        }

        try
        {
            Parallel.For(0, threads, new() { CancellationToken = control.Cancellation }, Work);
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }

        return results;
    }

    /// <summary>
    /// The greatest depth, up to its <see cref="Ceiling"/>, that was solved for and found stable and within its limits all the way to the liquid level.
    /// Zero if there is none. The search takes it that a shallower dent of the same shape is no worse.
    /// </summary>
    public static double GreatestDepth(DentCase dented, DentResult known, RunControl control = default)
    {
        var ceiling = Ceiling(dented.Dent);
        var sign = dented.Dent.Depth < 0 ? -1 : 1;
        var scale = Math.Max(Math.Abs(dented.Dent.Depth), dented.ThicknessAtDent);
        (double Depth, double Use) good = (0, double.NaN),
            bad = (double.PositiveInfinity, double.NaN);
        var depth = Math.Abs(dented.Dent.Depth);
        var result = known;
        for (var trial = 0; trial < MostTrials; trial++)
        {
            AnalysisException.Require(
                result.AllowedLevel is not null,
                FormattableString.Invariant(
                    $"At a depth of {depth * 1000:0.0} mm the analysis did not converge beyond a level of {result.Last.Level:0.00} m."
                )
            );
            var use = result.SnapLevel is null ? result.Path.Max(point => point.Use) : double.NaN;
            (good, bad) = result.IsAcceptable ? ((depth, use), bad) : (good, (depth, use));
            if (
                good.Use >= 1 - UseResolution
                || good.Depth >= ceiling
                || bad.Depth - good.Depth <= DepthResolution * scale
            )
            {
                break;
            }

            depth = Math.Min(ceiling, NextDepth(good, bad, scale));
            control.Report($"greatest depth: trying {depth * 1000:0.0} mm");
            result = DentAnalysis.Fill(dented.WithDepth(sign * depth), DentGoal.Verdict, control.Silent);
        }

        return good.Depth;
    }

    /// <summary>A depth just short of that at which the dent's shape is too sharp to be analysed.</summary>
    public static double Ceiling(Dent dent)
    {
        var unit = dent with { Depth = 1 };
        var slopes =
            from across in WallMap.Even(-0.5, 0.5, 100)
            from along in WallMap.Even(-0.5, 0.5, 100)
            let offset = unit.At(across * dent.Width, dent.Elevation + along * dent.Height)
            select double.Hypot(offset.ArcSlope, offset.VerticalSlope);
        return 0.9 * SurfaceModel.SteepestSlope / slopes.Max();
    }

    private static DepthTrial Try(DentCase dented, RunControl control)
    {
        try
        {
            return new(dented.Dent.Depth, DentAnalysis.Fill(dented, DentGoal.WholePath, control));
        }
        catch (AnalysisException failure)
        {
            return new(dented.Dent.Depth, null, failure.Message);
        }
    }

    private static double NextDepth((double Depth, double Use) good, (double Depth, double Use) bad, double scale)
    {
        if (double.IsInfinity(bad.Depth))
        {
            return Math.Max(good.Depth, scale) * Math.Clamp(1 / good.Use, 1.05, 2);
        }

        var share = (1 - UseResolution / 2 - good.Use) / (bad.Use - good.Use);
        return good.Depth + (double.IsNaN(share) ? 0.5 : Math.Clamp(share, 0.1, 0.9)) * (bad.Depth - good.Depth);
    }
}
