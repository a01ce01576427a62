using TankRules.Mechanics.Model;
using TankRules.Mechanics.Numerics;
using TankRules.Mechanics.Shell;

namespace TankRules.Mechanics.Tests;

internal sealed class NumericsTests
{
    [Test]
    public void A_band_matrix_solves_what_it_multiplies(
        [Values(1, 7, 50, 203)] int size,
        [Values(0, 3, 17, 64)] int bandwidth
    )
    {
        var random = new Random(size);
        var matrix = new BandMatrix(size, bandwidth);
        for (var row = 0; row < size; row++)
        {
            for (var column = row; column < Math.Min(size, row + bandwidth + 1); column++)
            {
                matrix.Add(
                    row,
                    column,
                    row == column ? (row % 3 == 0 ? -1 : 1) * (bandwidth + 1) : random.NextDouble() - 0.5
                );
            }
        }

        var wanted = Enumerable.Range(0, size).Select(_ => random.NextDouble()).ToArray();
        var product = matrix.Times(wanted);

        Assert.That(
            matrix.Factorise(),
            Is.EqualTo((size + 2) / 3),
            "A dominant diagonal has the signs of the eigenvalues."
        );
        Assert.That(matrix.Solve(product), Is.EqualTo(wanted).Within(1e-11));
    }

    [Test]
    public void The_lowest_eigenvalue_of_a_chain_of_springs_is_bracketed([Values(1e-6, 1, 1e4)] double guess)
    {
        const int Size = 60;
        var stiffness = new BandMatrix(Size, 1);
        var softening = new BandMatrix(Size, 1);
        for (var i = 0; i < Size; i++)
        {
            stiffness.Add(i, i, 2);
            stiffness.Add(i, i + 1, i + 1 < Size ? -1 : 0);
            softening.Add(i, i, -1);
        }

        var exact = 2 - 2 * Math.Cos(Math.PI / (Size + 1));
        var lowest = new BucklingProblem(stiffness, softening).Lowest(guess);

        Assert.That(lowest.Factor, Is.EqualTo(exact).Within(0.02).Percent);
        Assert.That(lowest.NoneBelow, Is.InRange(0.9997 * exact, exact));
    }

    [Test]
    public void Splines_reproduce_a_straight_line([Values(1, 2, 3)] int repeats, [Values(0, 1, 2)] int element)
    {
        double[] lines = [0, 1, 1.5, 4];
        var basis = SplineBasis.Open(lines, _ => repeats);
        var splines = basis.At(element, 0.3);
        double Line(int derivative) =>
            Enumerable.Range(0, 4).Sum(i => splines.Derivative(derivative)[i] * basis.Centre(splines.First + i));

        Assert.That(
            new[] { Line(0), Line(1), Line(2) },
            Is.EqualTo(new[] { double.Lerp(lines[element], lines[element + 1], 0.3), 1, 0 }).Within(1e-12)
        );
    }

    [TestCase(0.0005, 250e6 + 0.0005 * 10e9)]
    [TestCase(0.006, 270e6 + 0.004 * 1e9)]
    [TestCase(0.05, 280e6)]
    public void Steel_in_simple_tension_follows_its_curve(double plasticStrain, double expected)
    {
        var steel = new PlaneStress(Tanks.Modulus, Tanks.Poisson, new(250e6, (0.002, 270e6), (0.012, 280e6)));
        var elastic = expected / Tanks.Modulus;
        PlasticStrain history = default;

        var stress = steel.Respond(
            elastic + plasticStrain,
            -Tanks.Poisson * elastic - plasticStrain / 2,
            0,
            ref history,
            new double[9]
        );

        Assert.That(new[] { stress.Hoop, stress.Vertical }, Is.EqualTo(new[] { expected, 0 }).Within(100));
        Assert.That(history.Equivalent, Is.EqualTo(plasticStrain).Within(1e-9));
    }

    [Test]
    public void The_plastic_tangent_is_the_derivative_of_the_stress([Values(0, 1, 2)] int component)
    {
        const double Nudge = 1e-8;
        var steel = new PlaneStress(Tanks.Modulus, Tanks.Poisson, new(250e6, (0.02, 400e6)));
        var tangent = new double[9];
        double[] StressAt(double nudge)
        {
            double[] strain = [0.003, -0.001, 0.002];
            strain[component] += nudge;
            PlasticStrain history = default;
            var stress = steel.Respond(strain[0], strain[1], strain[2], ref history, tangent);
            return [stress.Hoop, stress.Vertical, stress.Shear];
        }

        var slopes = StressAt(Nudge).Zip(StressAt(-Nudge), (above, below) => (above - below) / (2 * Nudge)).ToArray();

        Assert.That(tangent[(3 * component)..(3 * component + 3)], Is.EqualTo(slopes).Within(1e-4 * Tanks.Modulus));
    }

    [Test]
    public void A_grid_reproduces_a_quadratic_surface_between_uneven_readings()
    {
        double[] arcs = [0, 1, 1.5, 3, 3.2],
            elevations = [0, 0.4, 1, 2];
        var grid = new ReadingGrid(
            arcs,
            elevations,
            [.. elevations.Select(z => arcs.Select(s => s * s + s * z - 2 * z * z).ToArray())]
        );

        var offset = grid.At(2, 0.7);

        Assert.That(
            new[] { offset.Outward, offset.ArcSlope, offset.VerticalSlope },
            Is.EqualTo(new[] { 4.42, 4.7, -0.8 }).Within(1e-12)
        );
    }

    [Test]
    public void A_survey_joins_up_round_the_tank_and_turns_with_its_origin()
    {
        var survey = new Survey(
            Tanks.Uniform(10, 10, 0.01),
            [0, Math.PI / 2, Math.PI, 1.5 * Math.PI],
            [6],
            [
                [0.01, 0.02, 0.03, 0.04],
            ],
            origin: Math.PI / 2
        );

        Assert.That(survey.At(0, 6).Outward, Is.EqualTo(0.02).Within(1e-12));
        Assert.That(survey.At(-10 * Math.PI, 3).Outward, Is.EqualTo(0.02).Within(1e-12));
        Assert.That(survey.At(0, 9).Outward, Is.EqualTo(0.03).Within(1e-12));
        Assert.That(
            survey.At(-5 * Math.PI - 1e-7, 6).ArcSlope,
            Is.EqualTo(survey.At(-5 * Math.PI + 1e-7, 6).ArcSlope).Within(1e-8)
        );
    }
}
