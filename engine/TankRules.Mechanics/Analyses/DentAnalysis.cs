using TankRules.Mechanics.Shell;

namespace TankRules.Mechanics.Analyses;

/// <summary>How far a path is followed.</summary>
internal enum DentGoal
{
    /// <summary>
    /// To the liquid level, through any snap, with the level at which a stress limit is reached found closely.
    /// </summary>
    WholePath,

    /// <summary>
    /// To the liquid level, the first loss of stability or a stress far over its limit, in long steps.
    /// </summary>
    Verdict,
}

/// <param name="Factor">The factor on the loads up to which the wall was found stable.</param>
/// <param name="Displacement">Outward, at that factor, on the windward half of the wall.</param>
internal sealed record StabilityResult(double Factor, bool LostStability, WallMap Displacement, MeshSummary Mesh);

/// <summary>Large displacements and plasticity of a dented wall.</summary>
internal sealed class DentAnalysis
{
    private const double CurveStep = 0.125;
    private const double LongStep = 0.3;
    private const double UseResolution = 0.002;
    private const double HopelessUse = 1.5;
    private const int MostSearchSteps = 12;

    private readonly DentCase dented;
    private readonly SurfaceMesh mesh;
    private readonly PathFollower follower;

    private DentAnalysis(DentCase dented, SurfaceMesh mesh, RunControl control)
    {
        this.dented = dented;
        this.mesh = mesh;
        var scale = Math.Max(Math.Abs(dented.Dent.Depth), 8 * dented.ThicknessAtDent);
        follower = new(new(mesh, dented.Imperfection), dented.Dent.Covers, scale, control.Cancellation);
    }

    public static DentResult Fill(DentCase dented, DentGoal goal = DentGoal.WholePath, RunControl control = default)
    {
        dented.Validate();
        return new DentAnalysis(dented, Meshes.ForDent(dented), control).Fill(goal, control);
    }

    /// <summary>
    /// Raises wind and vacuum on the empty wall, with the top load held, until it loses stability or the factor reaches
    /// <paramref name="upTo"/>. The wind blows straight at the dent.
    /// </summary>
    public static StabilityResult Empty(DentCase dented, double upTo, RunControl control = default)
    {
        dented.Validate();
        AnalysisException.Require(upTo > 0, "The greatest factor on the loads must be above zero.");
        var mesh = Meshes.ForDent(dented, Buckling.Waves(dented.Wall, control));
        return new DentAnalysis(dented, mesh, control).Empty(upTo, control);
    }

    private StabilityResult Empty(double upTo, RunControl control)
    {
        var topLoad = dented.Loads.TopLoad;
        var summary = MeshSummary.Of(mesh, follower.Numbering);
        var (loaded, buckled) = Preload(new() { TopLoad = topLoad });
        if (buckled)
        {
            return new(0, true, WindwardMap(loaded), summary);
        }

        Loads LoadsAt(double factor) => dented.Loads.Times(factor) with { TopLoad = topLoad, LiquidLevel = 0 };
        void Report(double factor) => control.Report($"empty tank: {factor:0.00} times the load");

        var start = follower.Begin(LoadsAt, upTo, loaded);
        var (last, lost) = new StepControl(follower, LongStep).WhileStable(start, upTo, Report);
        return new(last.Parameter, lost, WindwardMap(last), summary);
    }

    private WallMap WindwardMap(Equilibrium state)
    {
        var field = follower.Numbering.Expand(state.Unknowns);
        var quarter = Math.PI * mesh.Wall.Radius / 2;
        return mesh.IsWholeCircle
            ? WallMap.Outward(mesh, field, WallMap.Even(-quarter, quarter, 120))
            : WallMap.Outward(mesh, field, WallMap.Even(0, quarter, 60)).Mirrored();
    }

    private (Equilibrium State, bool Buckled) Preload(Loads loads)
    {
        var (state, buckled) = new StepControl(follower, 1).WhileStable(follower.Begin(loads.Times, 1, null), 1);
        AnalysisException.Require(
            buckled || state.Parameter >= 1,
            FormattableString.Invariant(
                $"The analysis did not converge beyond {state.Parameter:0%} of the loads on the empty tank."
            )
        );
        return (state, buckled);
    }

    private DentResult Fill(DentGoal goal, RunControl control)
    {
        var probes = new DentProbes(dented, mesh);
        ProbeReadings Read(Equilibrium at, ProbeReadings? before) =>
            probes.Read(at.Parameter, at.IsStable, follower.Numbering.Expand(at.Unknowns), before);

        var level = dented.Loads.LiquidLevel;
        var (preloaded, buckled) = Preload(dented.Loads with { LiquidLevel = 0 });
        var state = BeginFilling(preloaded, level);
        var readings = Read(state, null);
        List<DentPoint> path = [readings.Point];
        double? snapLevel = buckled ? 0 : null;
        double? stressLevel = readings.Point.Use > 1 ? 0 : null;

        // Little happens until the liquid reaches the dent.
        var belowDent = Math.Min(1, dented.Dent.Bottom / Math.Max(level, double.Epsilon));
        var steps = new StepControl(follower, goal == DentGoal.WholePath ? CurveStep : LongStep, belowDent);
        bool IsDecided() => goal == DentGoal.Verdict && (snapLevel is not null || readings.Point.Use > HopelessUse);
        while (!buckled && state.Parameter < level && !IsDecided() && steps.Next(state) is { } next)
        {
            var nextReadings = Read(next, readings);
            if (!next.IsStable)
            {
                snapLevel ??= state.Parameter;
            }

            follower.TestsAntisymmetric = snapLevel is null;
            if (stressLevel is null && nextReadings.Point.Use > 1)
            {
                var within =
                    goal == DentGoal.WholePath && snapLevel is null
                        ? LastWithinLimits(state, readings, next, nextReadings.Point, Read)
                        : readings.Point;
                if (within != readings.Point)
                {
                    path.Add(within);
                }

                stressLevel = path.Max(point => point.Level);
            }

            state = next;
            readings = nextReadings;
            path.Add(readings.Point);
            control.Report($"liquid at {state.Parameter:0.00} m of {level:0.00} m");
        }

        var field = follower.Numbering.Expand(state.Unknowns);
        return new(
            path,
            !buckled && state.Parameter >= level,
            snapLevel,
            stressLevel,
            probes.StressMap(readings),
            probes.DisplacementMap(field),
            MeshSummary.Of(mesh, follower.Numbering)
        )
        {
            BucklesEmpty = buckled,
        };
    }

    private Equilibrium BeginFilling(Equilibrium preloaded, double level)
    {
        if (level > 0)
        {
            return follower.Begin(height => dented.Loads with { LiquidLevel = height }, level, preloaded);
        }

        return preloaded with
        {
            Parameter = 0,
        };
    }

    // Regula falsi on the length of the step, so that the level given is one that was solved for and found within the
    // limits.
    private DentPoint LastWithinLimits(
        Equilibrium from,
        ProbeReadings readings,
        Equilibrium beyond,
        DentPoint exceeding,
        Func<Equilibrium, ProbeReadings, ProbeReadings> read
    )
    {
        var within = readings.Point;
        var shorter = 0.0;
        var longer = follower.Distance(from, beyond);
        for (var attempt = 0; attempt < MostSearchSteps && within.Use < 1 - UseResolution; attempt++)
        {
            var share = Math.Clamp((1 - UseResolution / 2 - within.Use) / (exceeding.Use - within.Use), 0.05, 0.95);
            var length = shorter + share * (longer - shorter);
            if (follower.Step(from, length) is not { IsStable: true } state)
            {
                break;
            }

            var point = read(state, readings).Point;
            if (point.Use <= 1)
            {
                within = point;
                shorter = length;
            }
            else
            {
                exceeding = point;
                longer = length;
            }
        }

        return within;
    }
}
