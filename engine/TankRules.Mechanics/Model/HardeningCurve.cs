namespace TankRules.Mechanics.Model;

/// <summary>Yield stress against plastic strain: straight between its points, and level after the last.</summary>
internal sealed class HardeningCurve
{
    private readonly (double PlasticStrain, double Stress)[] points;

    public HardeningCurve(double yieldStress, params IEnumerable<(double PlasticStrain, double Stress)> hardening)
    {
        points = [(0, yieldStress), .. hardening];
        AnalysisException.Require(yieldStress > 0, "The yield stress must be above zero.");
        AnalysisException.Require(
            Enumerable.Range(1, points.Length - 1).All(FollowsOn),
            "Along a stress-strain curve the plastic strain must rise from zero, and the stress may not fall."
        );
    }

    public IReadOnlyList<(double PlasticStrain, double Stress)> Points => points;

    public double YieldStress => points[0].Stress;

    public (double Stress, double Slope) At(double plasticStrain)
    {
        for (var i = 1; i < points.Length; i++)
        {
            if (plasticStrain < points[i].PlasticStrain)
            {
                var (strain, stress) = points[i - 1];
                var slope = (points[i].Stress - stress) / (points[i].PlasticStrain - strain);
                return (stress + slope * (plasticStrain - strain), slope);
            }
        }

        return (points[^1].Stress, 0);
    }

    private bool FollowsOn(int point) =>
        points[point].PlasticStrain > points[point - 1].PlasticStrain
        && points[point].Stress >= points[point - 1].Stress;
}
