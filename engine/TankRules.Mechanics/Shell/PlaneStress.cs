using System.Runtime.CompilerServices;

namespace TankRules.Mechanics.Shell;

internal readonly record struct Stress(double Hoop, double Vertical, double Shear)
{
    public double FirstPrincipal =>
        (Hoop + Vertical) / 2 + Math.Sqrt((Hoop - Vertical) * (Hoop - Vertical) / 4 + Shear * Shear);

    public double VonMises => Math.Sqrt(Hoop * Hoop + Vertical * Vertical - Hoop * Vertical + 3 * Shear * Shear);
}

internal readonly record struct PlasticStrain(double Hoop, double Vertical, double Shear, double Equivalent);

/// <summary>
/// Steel in plane stress: von Mises yield with isotropic hardening, integrated by the backward Euler method.
/// </summary>
internal sealed class PlaneStress(double modulus, double poisson, HardeningCurve? curve)
{
    private const int MostIterations = 50;

    // The sum and the difference of the normal stresses, and the shear, are each other's independent modes, elastic and
    // plastic alike.
    private readonly double sumModulus = modulus / (1 - poisson);
    private readonly double shearModulus = modulus / (2 * (1 + poisson));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Stress Elastic(double hoop, double vertical, double shear)
    {
        var mean = sumModulus * (hoop + vertical) / 2;
        var deviation = shearModulus * (hoop - vertical);
        return new(mean + deviation, mean - deviation, shearModulus * shear);
    }

    public bool Yields(in Stress stress) => curve is not null && stress.VonMises > curve.YieldStress;

    public void ElasticTangent(Span<double> tangent) => Tangent(tangent, sumModulus, shearModulus);

    /// <summary>
    /// The stress at a total strain. Advances the plastic strain, and gives the consistent 3 by 3 tangent.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Stress Respond(double hoop, double vertical, double shear, ref PlasticStrain plastic, Span<double> tangent)
    {
        var trial = Elastic(hoop - plastic.Hoop, vertical - plastic.Vertical, shear - plastic.Shear);
        if (curve is null || trial.VonMises <= curve.At(plastic.Equivalent).Stress)
        {
            ElasticTangent(tangent);
            return trial;
        }

        var mean = (trial.Hoop + trial.Vertical) / 2;
        var deviation = (trial.Hoop - trial.Vertical) / 2;
        var meanSquare = mean * mean;
        var shearSquare = 3 * (deviation * deviation + trial.Shear * trial.Shear);

        // The plastic strain grows by flow times the gradient of half the square of the von Mises stress.
        double flow = 0,
            meanShare = 1,
            shearShare = 1,
            mises = 0,
            slope = 0;
        for (var i = 0; i < MostIterations; i++)
        {
            meanShare = 1 / (1 + sumModulus * flow / 2);
            shearShare = 1 / (1 + 3 * shearModulus * flow);
            var meanPart = meanSquare * meanShare * meanShare;
            var shearPart = shearSquare * shearShare * shearShare;
            mises = Math.Sqrt(meanPart + shearPart);
            var hardened = curve.At(plastic.Equivalent + flow * mises);
            var strength = hardened.Stress;
            slope = hardened.Slope;
            if (Math.Abs(mises - strength) <= 1e-10 * strength)
            {
                break;
            }

            // Newton's method on strength / mises, which is nearly straight in the flow.
            var misesRate =
                -(meanPart * meanShare * sumModulus / 2 + 3 * shearPart * shearShare * shearModulus) / mises;
            var step = (mises - strength) / (slope * (mises + flow * misesRate) - strength * misesRate / mises);
            flow = Math.Max(flow / 2, flow + step);
        }

        var stress = new Stress(
            mean * meanShare + deviation * shearShare,
            mean * meanShare - deviation * shearShare,
            trial.Shear * shearShare
        );
        ReadOnlySpan<double> normal =
        [
            stress.Hoop - stress.Vertical / 2,
            stress.Vertical - stress.Hoop / 2,
            3 * stress.Shear,
        ];
        plastic = new(
            plastic.Hoop + flow * normal[0],
            plastic.Vertical + flow * normal[1],
            plastic.Shear + flow * normal[2],
            plastic.Equivalent + flow * mises
        );

        Tangent(tangent, sumModulus * meanShare, shearModulus * shearShare);
        ReadOnlySpan<double> relief =
        [
            tangent[0] * normal[0] + tangent[1] * normal[1],
            tangent[3] * normal[0] + tangent[4] * normal[1],
            tangent[8] * normal[2],
        ];
        var resistance =
            normal[0] * relief[0]
            + normal[1] * relief[1]
            + normal[2] * relief[2]
            + slope * mises * mises / (1 - slope * flow);
        for (var i = 0; i < 9; i++)
        {
            tangent[i] -= relief[i / 3] * relief[i % 3] / resistance;
        }

        return stress;
    }

    private static void Tangent(Span<double> tangent, double sum, double shear)
    {
        tangent[0] = tangent[4] = sum / 2 + shear;
        tangent[1] = tangent[3] = sum / 2 - shear;
        tangent[2] = tangent[5] = tangent[6] = tangent[7] = 0;
        tangent[8] = shear;
    }
}
