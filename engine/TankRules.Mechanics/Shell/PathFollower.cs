namespace TankRules.Mechanics.Shell;

/// <summary>A converged state. It is never changed, so a step can be taken from it again.</summary>
/// <param name="Rate">How the unknowns change with the load parameter.</param>
/// <param name="Heading">+1 while the load parameter rises along the path, -1 while it falls.</param>
internal sealed record Equilibrium(
    double Parameter,
    double[] Unknowns,
    double[] Rate,
    int Heading,
    PlasticStrain[]?[] History,
    bool IsStable
);

/// <summary>Riks's arc-length method with Newton iteration, for loads that depend on one parameter.</summary>
internal sealed class PathFollower
{
    private const int MostIterations = 14;
    private const double ToleranceInThicknesses = 0.05;
    private const double UnexplainedInThicknesses = 0.15;

    private readonly SurfaceModel model;
    private readonly Equations equations;
    private readonly Equations? antisymmetric;
    private readonly int[] watched;
    private readonly double displacementWeight;
    private readonly CancellationToken cancellation;
    private Func<double, Loads> loadsAt = _ => new();
    private double end = 1;

    /// <param name="isWatched">
    /// Says, of an arc and an elevation, whether the wall's movement there counts in the path's length.
    /// </param>
    /// <param name="displacementScale">
    /// The root-mean-square movement that counts as much as the whole range of the load.
    /// </param>
    public PathFollower(
        SurfaceModel model,
        Func<double, double, bool> isWatched,
        double displacementScale,
        CancellationToken cancellation
    )
    {
        this.model = model;
        this.cancellation = cancellation;
        var mesh = model.Mesh;
        equations = new(Numbering.Of(mesh, Parity.Symmetric));
        antisymmetric = mesh.IsWholeCircle ? null : new(Numbering.Of(mesh, Parity.Antisymmetric));
        var splines = mesh.Meridian.Basis(Meridian.Outward);
        watched =
        [
            .. from round in Enumerable.Range(0, mesh.Basis.Count)
            from up in Enumerable.Range(0, splines.Count)
            let equation = Numbering.Equations[mesh.Coefficient(Meridian.Outward, round, up)]
            where equation >= 0 && isWatched(mesh.Basis.Centre(round), splines.Centre(up))
            select equation,
        ];
        displacementWeight = 1 / (Math.Max(1, watched.Length) * displacementScale * displacementScale);
    }

    public Numbering Numbering => equations.Numbering;

    /// <summary>The Newton iterations that the last step took.</summary>
    public int Iterations { get; private set; }

    /// <summary>
    /// Whether each state of a sector is also tested against antisymmetric buckling, which its path cannot show.
    /// </summary>
    public bool TestsAntisymmetric { get; set; } = true;

    /// <summary>
    /// Starts a stage of loading whose parameter runs from 0 to <paramref name="range"/>, from the unloaded wall or an
    /// earlier stage's end.
    /// </summary>
    public Equilibrium Begin(Func<double, Loads> loads, double range, Equilibrium? from)
    {
        loadsAt = loads;
        end = range;
        var unknowns = from?.Unknowns ?? new double[Numbering.Count];
        model.History = from?.History ?? model.History;
        Linearise(unknowns, 0, null);
        return new(0, unknowns, equations.Matrix.Solve(equations.LoadRate), 1, model.History, from?.IsStable ?? true);
    }

    /// <summary>
    /// Goes a length along the path, or to the end of the stage if that is nearer. Null if the iteration does not
    /// converge.
    /// </summary>
    public Equilibrium? Step(Equilibrium from, double length)
    {
        var speed = Math.Sqrt(Product(from.Rate, 1, from.Rate, 1));
        var change = from.Heading * length / speed;
        var lands = from.Heading > 0 && from.Parameter + 1.15 * change >= end;
        var parameter = lands ? end : from.Parameter + change;
        var unknowns = from.Unknowns.ToArray();
        var correction = Vectors.Scaled(parameter - from.Parameter, from.Rate);
        Vectors.AddScaled(unknowns, 1, correction);
        model.History = from.History;

        var tolerance = ToleranceInThicknesses * model.Mesh.Wall.LeastThickness * Math.Min(1, 10 * length);
        var previous = double.PositiveInfinity;
        for (Iterations = 1; Iterations <= MostIterations; Iterations++)
        {
            var negativePivots = Linearise(unknowns, parameter, Numbering.Expand(correction));
            correction = Vectors.Scaled(-1, equations.Matrix.Solve(equations.Residual));
            var rate = equations.Matrix.Solve(equations.LoadRate);
            var shift = lands ? 0 : -Product(from.Rate, 1, correction, 0) / Product(from.Rate, 1, rate, 1);
            Vectors.AddScaled(correction, shift, rate);
            Vectors.AddScaled(unknowns, 1, correction);
            parameter += shift;

            var size = Vectors.LargestMagnitude(correction);
            if (size <= tolerance)
            {
                return Accept(from, length, new(parameter, unknowns, rate, 1, from.History, negativePivots == 0));
            }

            var mostGrowth = Iterations > 2 ? 2 : 10;
            if (!double.IsFinite(size) || size > mostGrowth * previous)
            {
                break;
            }

            previous = size;
        }

        return null;
    }

    /// <summary>The length of the chord between two states.</summary>
    public double Distance(Equilibrium from, Equilibrium to)
    {
        var chord = Chord(from, to);
        var rise = to.Parameter - from.Parameter;
        return Math.Sqrt(Product(chord, rise, chord, rise));
    }

    /// <summary>
    /// Whether a step between two stable states may have crossed a short snap: the wall moved further than its
    /// flexibility at either end explains, or that flexibility changed sharply.
    /// </summary>
    public bool MayHideSnap(Equilibrium from, Equilibrium to)
    {
        var rise = to.Parameter - from.Parameter;
        var unexplained = 0.0;
        for (var i = 0; i < from.Unknowns.Length; i++)
        {
            var moved = to.Unknowns[i] - from.Unknowns[i];
            var first = rise * from.Rate[i];
            var second = rise * to.Rate[i];
            var outside = Math.Max(moved - Math.Max(first, second), Math.Min(first, second) - moved);
            unexplained = Math.Max(unexplained, outside);
        }

        var ratio = Math.Sqrt(Product(from.Rate, 1, from.Rate, 1) / Product(to.Rate, 1, to.Rate, 1));
        return rise <= 0
            || ratio is > 2 or < 0.5
            || unexplained > UnexplainedInThicknesses * model.Mesh.Wall.LeastThickness;
    }

    private static double[] Chord(Equilibrium from, Equilibrium to)
    {
        var chord = to.Unknowns.ToArray();
        Vectors.AddScaled(chord, -1, from.Unknowns);
        return chord;
    }

    private Equilibrium? Accept(Equilibrium from, double length, Equilibrium state)
    {
        // A state far from the predicted one may lie on another branch, or beyond a snap that was stepped over.
        if (state.Parameter > end || Distance(from, state) > 1.5 * length)
        {
            return null;
        }

        var stable = state.IsStable;
        if (stable && TestsAntisymmetric && antisymmetric is not null)
        {
            model.Assemble(Assembly.Tangent, antisymmetric, Numbering.Expand(state.Unknowns), loadsAt(state.Parameter));
            stable = antisymmetric.Matrix.Factorise() == 0;
        }

        model.Commit();
        var onward =
            state.IsStable || Product(state.Rate, 1, Chord(from, state), state.Parameter - from.Parameter) >= 0;
        return state with { Heading = onward ? 1 : -1, History = model.History, IsStable = stable };
    }

    private int Linearise(double[] unknowns, double parameter, double[]? lastChange)
    {
        cancellation.ThrowIfCancellationRequested();
        var nudge = 1e-6 * end;
        model.Assemble(
            Assembly.Tangent,
            equations,
            Numbering.Expand(unknowns),
            loadsAt(parameter),
            loadsAt(parameter + nudge),
            nudge,
            lastChange
        );
        return equations.Matrix.Factorise();
    }

    private double Product(double[] first, double firstParameter, double[] second, double secondParameter)
    {
        var sum = 0.0;
        foreach (var equation in watched)
        {
            sum += first[equation] * second[equation];
        }

        return displacementWeight * sum + firstParameter * secondParameter / (end * end);
    }
}
