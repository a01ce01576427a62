using System.Runtime.CompilerServices;

namespace TankRules.Mechanics.Shell;

internal readonly record struct SectionStress(Stress Inner, Stress Middle, Stress Outer, double PlasticStrain)
{
    public double SurfacePrincipal => Math.Max(Inner.FirstPrincipal, Outer.FirstPrincipal);

    public double SurfaceVonMises => Math.Max(Inner.VonMises, Outer.VonMises);
}

/// <summary>
/// Turns the strains of a plate or a ring into forces and moments. A plate's history is null until it first yields.
/// </summary>
internal sealed class Section
{
    private const int Size = ShellPoint.Strains;

    // Seven Lobatto points through the thickness, which include both faces and the middle.
    private static readonly double[] Depths =
    [
        -0.5,
        -0.415111948139283,
        -0.234424396735357,
        0,
        0.234424396735357,
        0.415111948139283,
        0.5,
    ];
    private static readonly double[] Weights =
    [
        1.0 / 42,
        0.138413023680783,
        0.215872690604931,
        128.0 / 525,
        0.215872690604931,
        0.138413023680783,
        1.0 / 42,
    ];

    private readonly PlaneStress steel;
    private readonly double thickness;

    public Section(Wall wall, Course course)
    {
        steel = new(wall.ElasticModulus, wall.PoissonRatio, course.Steel);
        thickness = course.Thickness;
        Span<double> tangent = stackalloc double[9];
        steel.ElasticTangent(tangent);
        AddLayer(ElasticTangent, tangent, thickness, 0, thickness * thickness * thickness / 12);
    }

    public Section(Wall wall, Ring ring)
    {
        steel = new(wall.ElasticModulus, 0, null);
        var area = ring.Area;
        var offset = ring.Eccentricity;
        var secondMoment = ring.Inertia + area * offset * offset;
        AddLayer(ElasticTangent, [wall.ElasticModulus, 0, 0, 0, 0, 0, 0, 0, 0], area, area * offset, secondMoment);
    }

    public double[] ElasticTangent { get; } = new double[Size * Size];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ElasticResultants(ReadOnlySpan<double> strain, Span<double> resultants)
    {
        for (var i = 0; i < Size; i++)
        {
            resultants[i] = Vectors.Dot(ElasticTangent.AsSpan(i * Size, Size), strain);
        }
    }

    /// <summary>Gives the resultants and their tangent, and returns the history that this strain would leave.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public PlasticStrain[]? Respond(
        ReadOnlySpan<double> strain,
        PlasticStrain[]? history,
        Span<double> resultants,
        Span<double> tangent
    )
    {
        if (StaysElastic(strain, history))
        {
            ElasticResultants(strain, resultants);
            ElasticTangent.CopyTo(tangent);
            return null;
        }

        resultants.Clear();
        tangent.Clear();
        var layers = Copy(history);
        Span<double> layerTangent = stackalloc double[9];
        for (var layer = 0; layer < layers.Length; layer++)
        {
            var depth = Depths[layer] * thickness;
            var weight = Weights[layer] * thickness;
            var stress = Layer(strain, layers, layer, layerTangent);
            ReadOnlySpan<double> components = [stress.Hoop, stress.Vertical, stress.Shear];
            for (var i = 0; i < 3; i++)
            {
                resultants[i] += weight * components[i];
                resultants[i + 3] += weight * depth * components[i];
            }

            AddLayer(tangent, layerTangent, weight, weight * depth, weight * depth * depth);
        }

        return layers;
    }

    public SectionStress ElasticStresses(ReadOnlySpan<double> strain) =>
        new(Elastic(strain, -0.5), Elastic(strain, 0), Elastic(strain, 0.5), 0);

    /// <summary>The stresses on the faces and in the middle. Advances the history.</summary>
    public SectionStress Stresses(ReadOnlySpan<double> strain, ref PlasticStrain[]? history)
    {
        if (StaysElastic(strain, history))
        {
            return ElasticStresses(strain);
        }

        history = Copy(history);
        Span<double> unused = stackalloc double[9];
        return new(
            Layer(strain, history, 0, unused),
            Layer(strain, history, Depths.Length / 2, unused),
            Layer(strain, history, Depths.Length - 1, unused),
            Math.Max(history[0].Equivalent, history[^1].Equivalent)
        );
    }

    private static PlasticStrain[] Copy(PlasticStrain[]? history) =>
        history is null ? new PlasticStrain[Depths.Length] : [.. history];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddLayer(
        Span<double> tangent,
        ReadOnlySpan<double> layer,
        double area,
        double firstMoment,
        double secondMoment
    )
    {
        for (var i = 0; i < 3; i++)
        {
            for (var j = 0; j < 3; j++)
            {
                var modulus = layer[3 * i + j];
                var cell = i * Size + j;
                tangent[cell] += area * modulus;
                tangent[cell + 3] += firstMoment * modulus;
                tangent[cell + 3 * Size] += firstMoment * modulus;
                tangent[cell + 3 * Size + 3] += secondMoment * modulus;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool StaysElastic(ReadOnlySpan<double> strain, PlasticStrain[]? history) =>
        history is null && !steel.Yields(Elastic(strain, -0.5)) && !steel.Yields(Elastic(strain, 0.5));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Stress Elastic(ReadOnlySpan<double> strain, double fraction)
    {
        var depth = fraction * thickness;
        return steel.Elastic(
            strain[0] + depth * strain[3],
            strain[1] + depth * strain[4],
            strain[2] + depth * strain[5]
        );
    }

    private Stress Layer(ReadOnlySpan<double> strain, PlasticStrain[] layers, int layer, Span<double> tangent)
    {
        var depth = Depths[layer] * thickness;
        return steel.Respond(
            strain[0] + depth * strain[3],
            strain[1] + depth * strain[4],
            strain[2] + depth * strain[5],
            ref layers[layer],
            tangent
        );
    }
}
