using TankRules.Mechanics.Analyses;
using TankRules.Mechanics.Model;

namespace TankRules.Mechanics.Tests;

/// <summary>
/// Solutions from Timoshenko's Theory of Plates and Shells and Theory of Elastic Stability, and from Hetényi's Beams on
/// Elastic Foundation.
/// </summary>
internal sealed class ClosedFormTests
{
    private const double Radius = 10,
        Height = 12,
        Thickness = 0.01;
    private const double Rigidity =
        Tanks.Modulus * Thickness * Thickness * Thickness / (12 * (1 - Tanks.Poisson * Tanks.Poisson));

    private static readonly Wall Cylinder = Tanks.Uniform(Radius, Height, Thickness);
    private static readonly double Beta = Math.Pow(Tanks.Modulus * Thickness / (4 * Radius * Radius * Rigidity), 0.25);
    private static readonly double BaseMoment = -(1 - 1 / (Beta * Height)) * 9810 * Height / (2 * Beta * Beta);

    [TestCase(BaseSupport.Fixed)]
    [TestCase(BaseSupport.Pinned)]
    public void A_full_tank_deflects_as_edge_bending_theory_says(BaseSupport support)
    {
        var scale = 9810 * Radius * Radius / (Tanks.Modulus * Thickness);
        var sine = support == BaseSupport.Fixed ? Height - 1 / Beta : 0;
        double Exact(double z) =>
            scale * (Height - z - Math.Exp(-Beta * z) * (Height * Math.Cos(Beta * z) + sine * Math.Sin(Beta * z)));

        var points = LinearAnalysis.Axisymmetric(Cylinder with { Base = support }, Tanks.Water(Height)).Points;

        Assert.That(
            points.Select(point => point.Outward),
            Is.EqualTo(points.Select(point => Exact(point.Elevation))).Within(1e-4 * scale * Height)
        );
    }

    [Test]
    public void The_base_moment_converges_with_the_square_of_the_element_size()
    {
        double Error(double refinement) =>
            Math.Abs(
                LinearAnalysis.Axisymmetric(Cylinder, Tanks.Water(Height), refinement).Points[0].Moment / BaseMoment - 1
            );

        Assert.That(Error(1), Is.LessThan(0.005));
        Assert.That(Error(1) / Error(2), Is.InRange(3, 5));
    }

    [Test]
    public void Sizing_a_pinned_course_brings_its_peak_hoop_stress_to_the_allowable()
    {
        var thickness = LinearAnalysis
            .Sized([Cylinder with { Base = BaseSupport.Pinned }], Tanks.Water(Height), [150e6], [0.001])
            .Thicknesses[0];

        var beta = Math.Pow(3 * (1 - Tanks.Poisson * Tanks.Poisson), 0.25) / Math.Sqrt(Radius * thickness);
        var peak = WallMap
            .Even(0, 2, 2000)
            .Max(z => 9810 * Radius / thickness * (Height - z - Height * Math.Exp(-beta * z) * Math.Cos(beta * z)));
        Assert.That(peak, Is.EqualTo(150e6).Within(0.1).Percent);
    }

    [Test]
    public void A_ring_under_uniform_pressure_shares_it_with_the_wall()
    {
        const double Area = 0.003,
            Pressure = 1000;
        var wall = Cylinder with { Rings = [new(6, Area, 1e-5)] };

        var ring = LinearAnalysis.Rings(wall, new() { Pressure = Pressure }).Rings[0];

        Assert.That(ring.Normal(0), Is.EqualTo(Pressure * Radius / (Beta / 2 + Thickness / Area)).Within(0.1).Percent);
    }

    [Test]
    public void A_ring_on_a_limp_wall_bends_as_a_free_ring_under_harmonic_load([Values(2, 3, 4)] int m)
    {
        // A ring far stiffer than the wall props it like the end of a beam that deforms in shear and in bending.
        const double Tall = 40,
            Pressure = 100;
        var wall = Tanks.Uniform(Radius, Tall, 0.001) with { Rings = [new(Tall, 1000, 10)] };
        var bending = Math.Pow(m * Tall / Radius, 2);
        var shear = 2 * (1 + Tanks.Poisson);
        var lineLoad = Pressure * Tall * (bending / 8 + shear / 2 + Tanks.Poisson / 2) / (bending / 3 + shear);

        var ring = LinearAnalysis
            .Rings(wall, new() { Wind = [.. Enumerable.Range(0, m + 1).Select(i => i == m ? Pressure : 0)] })
            .Rings[0];

        Assert.That(ring.Moment(0), Is.EqualTo(-lineLoad * Radius * Radius / (m * m - 1)).Within(2).Percent);
        Assert.That(RingForces.Peak(ring.Shear), Is.EqualTo(lineLoad * Radius * m / (m * m - 1)).Within(2).Percent);
    }

    [Test]
    public void A_rigid_support_under_a_strip_on_a_foundation_carries_two_over_beta() =>
        Assert.That(
            StripModel.TributaryHeights(new(Cylinder, [new(6, 1e16)], IsOnFoundation: true)).Heights[0],
            Is.EqualTo(2 / Beta).Within(0.1).Percent
        );

    [Test]
    public void The_middle_support_of_a_strip_on_no_foundation_carries_five_eighths()
    {
        var wall = Cylinder with { Base = BaseSupport.Pinned, Top = TopSupport.HeldRound };

        Assert.That(
            StripModel.TributaryHeights(new(wall, [new(6, 1e12)], IsOnFoundation: false)).Heights[0],
            Is.EqualTo(5 * Height / 8).Within(0.01).Percent
        );
    }

    [Test]
    public void A_long_tube_buckles_into_two_waves_at_the_ring_pressure()
    {
        var result = Buckling.Lowest(
            Tanks.Uniform(1, 400, 0.01) with
            {
                Top = TopSupport.HeldRound,
            },
            new() { Pressure = -1 }
        );

        Assert.That(result.Waves, Is.EqualTo(2));
        Assert.That(result.Factor, Is.EqualTo(3 * Rigidity).Within(0.5).Percent);
    }

    [Test]
    public void A_cylinder_under_vertical_load_buckles_at_the_classical_stress()
    {
        var classical =
            Tanks.Modulus * Thickness * Thickness / (Radius * Math.Sqrt(3 * (1 - Tanks.Poisson * Tanks.Poisson)));

        var result = Buckling.Lowest(
            Tanks.Uniform(Radius, 5, Thickness) with
            {
                Top = TopSupport.HeldRound,
            },
            new() { TopLoad = 1 }
        );

        Assert.That(result.Factor, Is.EqualTo(classical).Within(1.5).Percent);
    }

    [Test]
    public void A_cylinder_of_medium_length_buckles_near_the_tabulated_pressure()
    {
        // Batdorf's 0.92 E (t/r)^2.5 r/L for simple supports, times 1.25 for one end that is held vertically.
        var expected = 1.25 * 0.92 * Tanks.Modulus * Math.Pow(Thickness / Radius, 2.5) * Radius / Height;

        var result = Buckling.Lowest(Cylinder with { Top = TopSupport.HeldRound }, new() { Pressure = -1 });

        Assert.That(result.Factor, Is.EqualTo(expected).Within(3).Percent);
        Assert.That(result.NoneBelow, Is.InRange(0.999 * result.Factor, result.Factor));
    }

    [Test]
    public void The_surface_mesh_and_the_Fourier_terms_agree_on_a_nearly_uniform_pressure()
    {
        var wall = Tanks.Dome with { Rings = [new(7, 0.001, 1e-6, 0.04)] };
        var uniform = Buckling.Lowest(wall, new() { Pressure = -1000 });

        var meshed = Buckling.Lowest(wall, new() { Wind = [1000, 0.001] });

        Assert.That(meshed.Mesh.Columns, Is.Positive);
        Assert.That(meshed.Factor, Is.EqualTo(uniform.Factor).Within(1.5).Percent);
    }

    [Test]
    public void Internal_pressure_has_no_buckling_factor() =>
        Assert.That(
            () => Buckling.Lowest(Cylinder, new() { Pressure = 1000 }),
            Throws.TypeOf<AnalysisException>().With.Message.Contains("do not compress")
        );
}
