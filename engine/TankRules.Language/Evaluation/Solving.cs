namespace TankRules.Language.Evaluation;

/// <summary>
/// Bounded iteration and root finding. The last argument tried is the answer, or the one at which the search broke off.
/// </summary>
internal static class Solving
{
    private const double Settled = 1e-12;

    /// <summary>
    /// At a jump the sign changes without a root; this share of the values at the ends tells the two apart.
    /// </summary>
    private const double GreatestResidual = 1e-7;

    public static double FixedPoint(Func<double, double> next, double start)
    {
        var x = start;
        for (var i = 0; i < Limits.Iterations && !double.IsNaN(x); i++)
        {
            var following = next(x);
            if (Math.Abs(following - x) <= Settled * Math.Abs(x))
            {
                return following;
            }

            x = following;
        }

        return double.NaN;
    }

    /// <summary>
    /// False position with the Illinois correction, and a bisection every third step so that it always closes in.
    /// </summary>
    public static double Root(Func<double, double> residual, double a, double b)
    {
        var atA = double.IsNaN(a + b) ? double.NaN : residual(a);
        if (atA == 0 || double.IsNaN(atA))
        {
            return atA == 0 ? a : double.NaN;
        }

        var atB = residual(b);
        var scale = Math.Min(Math.Abs(atA), Math.Abs(atB));
        var width = Math.Abs(b - a);
        var greatest = Math.Max(Math.Abs(atA), Math.Abs(atB));
        for (var i = 1; i < Limits.Iterations && atB != 0 && atA < 0 != atB < 0 && !double.IsNaN(atB); i++)
        {
            if (Math.Abs(b - a) <= Settled * Math.Max(Math.Abs(b), Settled * width))
            {
                return Math.Abs(atB) <= Math.Max(GreatestResidual * scale, Settled * greatest) ? b : double.NaN;
            }

            var x = i % 3 == 0 ? (a + b) / 2 : b - atB * (b - a) / (atB - atA);
            var atX = residual(x);
            if (atX < 0 != atB < 0)
            {
                a = b;
                atA = atB;
            }
            else
            {
                atA /= 2;
            }

            b = x;
            atB = atX;
        }

        return atB == 0 ? b : double.NaN;
    }
}
