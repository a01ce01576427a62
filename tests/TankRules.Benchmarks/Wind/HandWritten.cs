namespace TankRules.Benchmarks.Wind;

/// <summary>The wind topic of api650:2020 in plain C#: a yardstick, and no part of the product.</summary>
internal static class HandWritten
{
    /// <param name="tuned">Whether whole powers are multiplied out, in place of <see cref="Math.Pow"/>.</param>
    public static WindAnswer Check(WindTank tank, bool tuned)
    {
        var courses = tank.Courses;
        var least = double.MaxValue;
        foreach (var course in courses)
        {
            least = Math.Min(least, course.Thickness - tank.Corrosion);
        }

        var speed = tank.Speed * 3.6 / 190;
        var slenderness = least * 1000 / tank.Diameter;
        var pressure = 1.48 * (tuned ? speed * speed : Math.Pow(speed, 2)) + 0.24;
        var allowed =
            9.47
            * least
            * 1000
            * Math.Sqrt(tuned ? slenderness * slenderness * slenderness : Math.Pow(slenderness, 3))
            * (1.72 / pressure);

        Span<double> transformed = stackalloc double[courses.Length];
        var total = 0.0;
        for (var i = 0; i < courses.Length; i++)
        {
            var ratio = least / (courses[i].Thickness - tank.Corrosion);
            total += transformed[i] =
                courses[i].Height * Math.Sqrt(tuned ? ratio * ratio * (ratio * ratio) * ratio : Math.Pow(ratio, 5));
        }

        var utilisation = (tank.Rings.Length == 0 ? total : TallestBay(tank, transformed)) / allowed;
        return new(
            tank.Vacuum <= 250 && tank.Temperature <= 366.15 && utilisation <= 1,
            utilisation,
            RingElevations(courses, transformed, total, allowed)
        );
    }

    private static double TallestBay(WindTank tank, ReadOnlySpan<double> transformed)
    {
        var tallest = 0.0;
        for (var bay = 0; bay <= tank.Rings.Length; bay++)
        {
            var bottom = bay == 0 ? 0 : tank.Rings[bay - 1];
            var top = bay == tank.Rings.Length ? double.MaxValue : tank.Rings[bay];
            var height = 0.0;
            for (var i = 0; i < transformed.Length; i++)
            {
                var course = tank.Courses[i];
                height +=
                    transformed[i]
                    * Math.Max(0, Math.Min(top, course.Bottom + course.Height) - Math.Max(bottom, course.Bottom))
                    / course.Height;
            }

            tallest = Math.Max(tallest, height);
        }

        return tallest;
    }

    private static double RingElevations(
        WindCourse[] courses,
        ReadOnlySpan<double> transformed,
        double total,
        double allowed
    )
    {
        var bays = Math.Ceiling(total / allowed);
        var sum = 0.0;
        for (var ring = 1; ring < bays; ring++)
        {
            var left = ring * total / bays;
            for (var i = 0; i < courses.Length && left > 0; left -= transformed[i++])
            {
                sum += courses[i].Height * Math.Min(left / transformed[i], 1);
            }
        }

        return sum;
    }
}
