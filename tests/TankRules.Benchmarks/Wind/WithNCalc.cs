using NCalc;

namespace TankRules.Benchmarks.Wind;

/// <summary>Each formula is parsed once. NCalc has no loops, so C# runs them.</summary>
internal sealed class WithNCalc
{
    private readonly Dictionary<string, object?> _values = [];
    private readonly Expression _inScope;
    private readonly Expression _thickness;
    private readonly Expression _allowed;
    private readonly Expression _transformed;
    private readonly Expression _inBay;
    private readonly Expression _bays;
    private readonly Expression _belowRing;

    public WithNCalc()
    {
        _inScope = Parse("if(p <= 250 and T <= 366.15, 1.0, 0.0)");
        _thickness = Parse("tn - c");
        _allowed = Parse(
            "9.47 * tmin * 1000 * Sqrt(Pow(tmin * 1000 / D, 3)) * (1.72 / (1.48 * Pow(V * 3.6 / 190, 2) + 0.24))"
        );
        _transformed = Parse("h * Sqrt(Pow(tmin / t, 5))");
        _inBay = Parse("He * Max(0.0, Min(z2, zb + h) - Max(z1, zb)) / h");
        _bays = Parse("Ceiling(total / H1)");
        _belowRing = Parse("h * Min(rest / He, 1.0)");
    }

    public WindAnswer Check(WindTank tank)
    {
        _values["D"] = tank.Diameter;
        _values["V"] = tank.Speed;
        _values["p"] = tank.Vacuum;
        _values["T"] = tank.Temperature;
        _values["c"] = tank.Corrosion;
        var courses = tank.Courses;
        var thicknesses = Array.ConvertAll(courses, course => Evaluate(_thickness, ("tn", course.Thickness)));
        var allowed = Evaluate(_allowed, ("tmin", thicknesses.Min()));
        var transformed = courses
            .Select((course, i) => Evaluate(_transformed, ("h", course.Height), ("t", thicknesses[i])))
            .ToArray();
        var total = transformed.Sum();
        var tallest = 0.0;
        var elevations = 0.0;
        for (var bay = 0; bay <= tank.Rings.Length; bay++)
        {
            _values["z1"] = bay == 0 ? 0 : tank.Rings[bay - 1];
            _values["z2"] = bay == tank.Rings.Length ? 1e3 : tank.Rings[bay];
            tallest = Math.Max(
                tallest,
                tank.Rings.Length == 0
                    ? total
                    : courses
                        .Select(
                            (course, i) =>
                                Evaluate(_inBay, ("He", transformed[i]), ("zb", course.Bottom), ("h", course.Height))
                        )
                        .Sum()
            );
        }

        var bays = Evaluate(_bays, ("total", total), ("H1", allowed));
        for (var ring = 1; ring < bays; ring++)
        {
            var left = ring * total / bays;
            for (var i = 0; i < courses.Length && left > 0; left -= transformed[i++])
            {
                elevations += Evaluate(_belowRing, ("h", courses[i].Height), ("rest", left), ("He", transformed[i]));
            }
        }

        return new(Evaluate(_inScope) == 1 && tallest <= allowed, tallest / allowed, elevations);
    }

    private Expression Parse(string formula) => new(formula, new ExpressionContext(_values));

    private double Evaluate(Expression formula, params ReadOnlySpan<(string Name, double Value)> arguments)
    {
        foreach (var (name, value) in arguments)
        {
            _values[name] = value;
        }

        return (double)formula.Evaluate()!;
    }
}
