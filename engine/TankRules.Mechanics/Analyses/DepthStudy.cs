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
        var threads = ThreadsFor(dented);
        var results = new DepthTrial[depths.Count];
        var started = -1;
        var done = 0;
        void Work(int _, ParallelLoopState loop)
        {
            while (!loop.IsExceptional)
            {
                var i = Interlocked.Increment(ref started);
                if (i >= depths.Count)
                {
                    return;
                }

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
    /// The greatest depth, up to its <see cref="Ceiling"/>, that was solved for and found stable and within its limits
    /// all the way to the liquid level. Zero if there is none. The search takes it that a shallower dent of the same
    /// shape is no worse.
    /// </summary>
    public static double GreatestDepth(DentCase dented, DentResult known, RunControl control = default)
    {
        var ceiling = Ceiling(dented.Dent);
        var sign = dented.Dent.Depth < 0 ? -1 : 1;
        var scale = Math.Max(Math.Abs(dented.Dent.Depth), dented.ThicknessAtDent);
        var good = new Bound(0, double.NaN);
        var bad = new Bound(double.PositiveInfinity, double.NaN);
        var depth = Math.Abs(dented.Dent.Depth);
        var result = known;
        for (var trial = 0; trial < MostTrials; trial++)
        {
            RequireVerdict(result, depth);
            var use = result.SnapLevel is null ? result.Path.Max(point => point.Use) : double.NaN;
            if (result.IsAcceptable)
            {
                good = new(depth, use);
            }
            else
            {
                bad = new(depth, use);
            }

            var isBracketed = bad.Depth - good.Depth <= DepthResolution * scale;
            if (isBracketed || good.Use >= 1 - UseResolution || good.Depth >= ceiling)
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

    private static int ThreadsFor(DentCase dented)
    {
        var numbering = Numbering.Of(Meshes.ForDent(dented), Parity.Symmetric);
        var bytesEach = 2 * BandMatrix.Bytes(numbering.Count, numbering.Bandwidth);
        return (int)Math.Clamp(MostMatrixBytes / bytesEach, 1, Math.Min(MostThreads, Environment.ProcessorCount));
    }

    private static void RequireVerdict(DentResult result, double depth)
    {
        var millimetres = depth * 1000;
        var level = result.Last.Level;
        AnalysisException.Require(
            result.AllowedLevel is not null,
            FormattableString.Invariant(
                $"At a depth of {millimetres:0.0} mm the analysis did not converge beyond a level of {level:0.00} m."
            )
        );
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

    private static double NextDepth(Bound good, Bound bad, double scale)
    {
        if (double.IsInfinity(bad.Depth))
        {
            return Math.Max(good.Depth, scale) * Math.Clamp(1 / good.Use, 1.05, 2);
        }

        var share = (1 - UseResolution / 2 - good.Use) / (bad.Use - good.Use);
        return good.Depth + (double.IsNaN(share) ? 0.5 : Math.Clamp(share, 0.1, 0.9)) * (bad.Depth - good.Depth);
    }

    /// <summary>One end of the search for the greatest depth.</summary>
    /// <param name="Use">NaN where the dent snaps, or was not solved for.</param>
    private readonly record struct Bound(double Depth, double Use);
}
