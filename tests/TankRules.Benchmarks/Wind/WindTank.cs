using Newtonsoft.Json.Linq;

namespace TankRules.Benchmarks.Wind;

/// <summary>
/// The inputs of the wind topic in SI base units, as a program without a rule engine would hold them. RulesEngine needs
/// it public.
/// </summary>
public sealed record WindTank(
    double Diameter,
    double Speed,
    double Vacuum,
    double Temperature,
    double Corrosion,
    WindCourse[] Courses,
    double[] Rings
)
{
    public static WindTank Draw(Random random)
    {
        var count = random.Next(5, 11);
        var height = 1.5 + random.NextDouble();
        var top = random.Next(5, 9);
        WindCourse CourseAt(int i) => new(i * height, height, (top + Math.Max(0, count - 3 - i) * 2) / 1000.0);

        return new(
            Diameter: 10 + 50 * random.NextDouble(),
            Speed: 30 + 25 * random.NextDouble(),
            Vacuum: 250 * random.NextDouble(),
            Temperature: 300,
            Corrosion: 0.001,
            Courses: [.. Enumerable.Range(0, count).Select(CourseAt)],
            Rings: random.Next(2) == 0 ? [] : [0.7 * count * height]
        );
    }

    public string ToJson()
    {
        var courses = Courses.Select(course => new
        {
            height = $"{course.Height} m",
            thickness = $"{course.Thickness} m",
        });
        var tank = new
        {
            shell = new
            {
                diameter = $"{Diameter} m",
                corrosion_allowance = $"{Corrosion} m",
                courses,
            },
            rings = Rings.Select(ring => new { elevation = $"{ring} m" }),
            roof = new { type = "cone" },
            design = new { vacuum = $"{Vacuum} Pa", temperature = $"{Temperature} K" },
            site = new { wind = new { gust_speed = $"{Speed} m/s" } },
        };
        return JObject.FromObject(tank).ToString();
    }
}

public sealed record WindCourse(double Bottom, double Height, double Thickness);

/// <param name="RingElevations">Their sum.</param>
internal readonly record struct WindAnswer(bool Passes, double Utilisation, double RingElevations)
{
    public bool Agrees(WindAnswer other) =>
        Passes == other.Passes
        && Math.Abs(Utilisation - other.Utilisation) < 1e-9
        && (double.IsNaN(other.RingElevations) || Math.Abs(RingElevations - other.RingElevations) < 1e-9);
}
