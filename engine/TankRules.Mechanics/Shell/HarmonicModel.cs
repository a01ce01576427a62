using System.Runtime.CompilerServices;
using static TankRules.Mechanics.Shell.ShellPoint;

namespace TankRules.Mechanics.Shell;

/// <summary>
/// A perfect elastic wall, in which each Fourier term stands alone: u and w vary as cos mθ and v as sin mθ, and only
/// the meridian is meshed.
/// </summary>
internal sealed class HarmonicModel
{
    private const int Size = Meridian.Directions * SplineBasis.Order;

    private readonly Station[] stations;
    private readonly double[][] elasticStiffness;
    private readonly int[,] equations;
    private readonly int bandwidth;
    private readonly ShellPoint point;

    public HarmonicModel(Meridian meridian)
    {
        Meridian = meridian;
        point = new(meridian.Wall.Radius);
        stations = [.. meridian.Stations.SelectMany(row => row)];
        var free = meridian.FreeSplines().ToList();
        Count = free.Count;
        equations = new int[Meridian.Directions, meridian.Basis(Meridian.Up).Count];
        for (var i = 0; i < equations.Length; i++)
        {
            equations[i % Meridian.Directions, i / Meridian.Directions] = -1;
        }

        for (var i = 0; i < Count; i++)
        {
            equations[free[i].Direction, free[i].Spline] = i;
        }

        bandwidth = stations
            .Select(station => EquationsAt(station).Where(equation => equation >= 0).ToArray())
            .Max(used => used.Max() - used.Min());
        elasticStiffness = Array.ConvertAll(stations, station =>
        {
            point.Deform(default, new double[Gradients], linear: true);
            point.AddSection(new double[Strains], station.Section.ElasticTangent, station.Weight);
            return point.Stiffness.ToArray();
        });
    }

    public Meridian Meridian { get; }

    public int Count { get; }

    public BandMatrix Stiffness(int harmonic) => Assemble(harmonic, elasticStiffness);

    public double[] Solve(int harmonic, Loads loads)
    {
        var force = new double[Count];
        foreach (var station in stations.Where(station => !station.IsRing))
        {
            AddForce(force, station, Meridian.Outward, station.Weight * loads.Harmonic(harmonic, station.Elevation));
        }

        AddForce(force, Meridian.At(Meridian.Wall.Height), Meridian.Up, harmonic == 0 ? -loads.TopLoad : 0);
        var matrix = Stiffness(harmonic);
        AnalysisException.Require(
            matrix.Factorise() == 0,
            "The wall's stiffness could not be factorised. Check the sizes and their units."
        );
        return matrix.Solve(force);
    }

    /// <summary>For each harmonic, the stiffness that comes from the axisymmetric part of the loads.</summary>
    public Func<int, BandMatrix> StressStiffness(Loads loads)
    {
        var solution = Solve(0, loads);
        var resultants = new double[Strains];
        var terms = Array.ConvertAll(stations, station =>
        {
            station.Section.ElasticResultants(Strain(0, solution, station), resultants);
            point.AddStressStiffness(resultants, station.Weight);
            point.AddPressure(station.IsRing ? 0 : station.Weight * loads.Harmonic(0, station.Elevation));
            return point.Stiffness.ToArray();
        });
        return harmonic => Assemble(harmonic, terms);
    }

    /// <summary>The amplitudes of the gradients.</summary>
    public double[] Gradient(int harmonic, double[] solution, Station station)
    {
        var gradient = new double[Gradients];
        var shapes = new double[Gradients * Size];
        Shapes(harmonic, station, shapes);
        var values = Array.ConvertAll(EquationsAt(station), equation => equation < 0 ? 0 : solution[equation]);
        for (var g = 0; g < Gradients; g++)
        {
            gradient[g] = Vectors.Dot(values, shapes.AsSpan(g * Size, Size));
        }

        return gradient;
    }

    /// <summary>The amplitudes of the strains.</summary>
    public double[] Strain(int harmonic, double[] solution, Station station)
    {
        point.Deform(default, Gradient(harmonic, solution, station), linear: true);
        return [.. point.Strain];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Shapes(int harmonic, Station station, double[] shapes)
    {
        var waves = harmonic / Meridian.Wall.Radius;
        for (var g = 0; g < Gradients; g++)
        {
            var (direction, round, up) = Derivatives[g];
            var factor = round switch
            {
                0 => 1,
                2 => -waves * waves,
                _ => direction == Meridian.Round ? waves : -waves,
            };
            var splines = station.Splines(direction).Derivative(up);
            for (var i = 0; i < SplineBasis.Order; i++)
            {
                shapes[g * Size + direction * SplineBasis.Order + i] = factor * splines[i];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private BandMatrix Assemble(int harmonic, double[][] pointStiffness)
    {
        var matrix = new BandMatrix(Count, bandwidth);
        var shapes = new double[Gradients * Size];
        var product = new double[Size];
        var local = new double[Size * Size];
        var index = 0;
        foreach (var row in Meridian.Stations)
        {
            Array.Clear(local);
            foreach (var station in row)
            {
                Shapes(harmonic, station, shapes);
                var terms = pointStiffness[index++];
                for (var g = 0; g < Gradients; g++)
                {
                    Array.Clear(product);
                    for (var h = 0; h < Gradients; h++)
                    {
                        Vectors.AddScaled(product, terms[g * Gradients + h], shapes.AsSpan(h * Size, Size));
                    }

                    var first = Derivatives[g].Direction * SplineBasis.Order;
                    for (var i = first; i < first + SplineBasis.Order; i++)
                    {
                        Vectors.AddScaled(local.AsSpan(i * Size, Size), shapes[g * Size + i], product);
                    }
                }
            }

            var numbers = EquationsAt(row[0]);
            for (var i = 0; i < local.Length; i++)
            {
                matrix.Add(numbers[i / Size], numbers[i % Size], local[i]);
            }
        }

        return matrix;
    }

    private void AddForce(double[] force, Station station, int direction, double amount)
    {
        var splines = station.Splines(direction);
        for (var i = 0; i < SplineBasis.Order; i++)
        {
            var equation = equations[direction, splines.First + i];
            if (equation >= 0)
            {
                force[equation] += amount * splines.Terms[i];
            }
        }
    }

    private int[] EquationsAt(Station station)
    {
        var numbers = new int[Size];
        for (var i = 0; i < Size; i++)
        {
            var (direction, spline) = Math.DivRem(i, SplineBasis.Order);
            numbers[i] = equations[direction, station.Splines(direction).First + spline];
        }

        return numbers;
    }
}
