using Newtonsoft.Json.Linq;
using TankRules.Engine.Catalogues;
using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Syntax;
using TankRules.Searches;
using static System.FormattableString;

namespace TankRules.Tests.Searches;

/// <summary>Every shell of a small tank is weighed by hand and evaluated, without the search's code.</summary>
[Parallelizable(ParallelScope.All)]
[Slow]
internal sealed class ExhaustiveTests
{
    private const int Courses = 4;
    private const double CourseHeight = 2;

    // Passing is not monotonic in any of these: a thicker plate, a higher ring or a wider section may fail.
    private const string Wayward = """
        check wavy for each course "A"
          sin(t / 1 mm * course + V / 7 km/h) > -0.7
        check total "B"
          sum(t * course for each course) + 6 mm * count(ring) >= 70 mm + shell.diameter / 2000
        table steps : mm "C"
          rows plate : mm up to
          columns number interpolated
          |    | 1 | 4 |
          | 7  | 1 | 2 |
          | 8  | 0 | 0 |
          | 12 | 4 | 2 |
        check step for each course "D"
          applies when course > 1
          t[course - 1] - t <= steps(t[course - 1], course)
        check placed for each ring "E"
          cos(rings.elevation / 1 m * ring + t[3] / 1 mm) > 0.2 when rings.section = "flat"
          floor(rings.elevation / 1 m) != ring + 1 otherwise
        """;

    private static readonly int[] Plates = [6, 7, 8, 10, 12];

    // The multiples of 0.98 m that are 150 mm clear of the seams.
    private static readonly double[] Places = [0.98, 2.94, 4.9, 6.86, 7.84];

    private static readonly Section[] Sections =
    [
        new(
            """  "section": "angle", "width": "200 mm", "flange_width": "100 mm", "thickness": "12 mm" """,
            0.2,
            (200 + 88) * 12e-6
        ),
        new("""  "section": "flat", "width": "180 mm", "thickness": "10 mm" """, 0.18, 180 * 10e-6),
    ];

    [TestCase("api650:2020", "shell wind girders")]
    [TestCase("api650:2007 en14015:2004 en1993-4-2:2007", "shell wind")]
    [TestCase("energoproekt:1995 bs2654:1989", "wind")]
    [TestCase("own", "own")]
    public void Size_finds_what_trying_every_shell_finds(string standards, string topics)
    {
        using var folder = new TempFolder();
        var own = OwnStandard.Write(folder, Wayward)[..2];
        var catalogue = Catalogue.Open([own[1]]);
        var chosen = standards
            .Split(' ')
            .Select(catalogue.Load)
            .ToDictionary(
                standard => standard,
                standard =>
                    standard
                        .Topics.Where(topic => topics.Split(' ').Contains(topic.Name))
                        .SelectMany(topic => topic.OfKind(RuleKind.Check))
                        .Where(check => !check.Syntax.CoveredBy.Any(topic => topics.Split(' ').Contains(topic.Name)))
                        .OrderByDescending(check => check.Topic)
                        .ToArray()
            );
        var thickness = chosen.Keys.First().Find("shell.courses.thickness");
        var stock = folder.Write(
            "stock.json",
            $$"""
            { "plates": [{{string.Join(", ", Plates.Select(plate => $"\"{plate} mm\""))}}], "ring_step": "0.98 m",
              "rings": [{{string.Join(", ", Sections.Select(section => $"{{ {section.Inputs} }}"))}}] }
            """
        );
        var masses = new HashSet<double>();
        foreach (var (diameter, wind) in new[] { (20, 150), (26, 235), (33, 210), (35, 290) })
        {
            string Json(Design design) => TankOf(design, diameter, wind, standards, topics);
            var tanks = new Dictionary<string, InputValues>();
            bool Passes(Design design)
            {
                var rings = $"{string.Join(' ', design.Places)} {design.Section?.Width}";
                var values = tanks.GetValueOrDefault(rings)
                    ?? (tanks[rings] = Sandbox.Read(catalogue, Json(design)).Values);
                for (var course = 1; course <= Courses; course++)
                {
                    values.Set(thickness, course, design.Plates[course - 1] * 0.001);
                }

                return chosen.All(pair => Meets(new Frame(pair.Key, values), pair.Value));
            }

            var ran = Tool.Run([
                "size",
                folder.Write("tank.json", Json(Designs(0).First())),
                "--plates",
                stock,
                "--format",
                "json",
                .. own,
            ]);
            Assert.That(ran.Json["alternatives"].Count(), Is.EqualTo(3));
            foreach (var alternative in ran.Json["alternatives"])
            {
                var lightest = Designs((int)alternative["rings"])
                    .OrderBy(design => design.Mass(diameter))
                    .FirstOrDefault(Passes);
                Assert.That(
                    ((bool)alternative["proven"], (bool)alternative["found"]),
                    Is.EqualTo((true, lightest is not null)),
                    $"{diameter} m: {alternative}"
                );
                if (lightest is not null)
                {
                    Assert.That(
                        (double)alternative["mass"],
                        Is.EqualTo(lightest.Mass(diameter)).Within(1e-9),
                        $"{diameter} m: {alternative}"
                    );
                    Assert.That(Passes(DesignOf(alternative)));
                    masses.Add(lightest.Plates.Sum());
                }
            }
        }

        Assert.That(masses, Has.Count.GreaterThan(2), "The tanks are too much alike to test the search.");
    }

    private static Design DesignOf(JToken alternative) =>
        new(
            [.. alternative["courses"].Select(course => (int)course["thickness"])],
            [.. alternative["ring_elevations"].Values<double>()],
            Array.Find(Sections, section => section.Inputs.Contains($"\"{alternative["ring_section"]?["section"]}\""))
        );

    private static IEnumerable<int[]> Walls(int courses, int thickest) =>
        courses == 0
            ?
            [
                [],
            ]
            : Plates
                .Where(plate => plate <= thickest)
                .SelectMany(plate => Walls(courses - 1, plate).Select(above => (int[])[plate, .. above]));

    private static IEnumerable<double[]> Placings(int rings, double below) =>
        rings == 0
            ?
            [
                [],
            ]
            : Places
                .Where(place => place > below)
                .SelectMany(place => Placings(rings - 1, place).Select(above => (double[])[place, .. above]));

    private static IEnumerable<Design> Designs(int rings) =>
        from wall in Walls(Courses, int.MaxValue)
        from places in Placings(rings, 0)
        from section in Sections.Take(rings == 0 ? 1 : 2)
        select new Design(wall, places, section);

    private static bool Meets(Frame frame, Definition[] checks) =>
        checks.All(check =>
            Trial.ItemsOf(check, frame).All(item => frame.Value(check, item) == 1 || frame.Applies(check, item) == 0)
        );

    private static string TankOf(Design design, int diameter, int wind, string standards, string topics)
    {
        var courses = design.Plates.Select(plate =>
            $"{{ \"height\": \"{CourseHeight} m\", \"thickness\": \"{plate} mm\" }}"
        );
        var rings = design.Places.Select(place =>
            Invariant($"{{ \"elevation\": \"{place} m\", {design.Section.Inputs} }}")
        );
        return $$"""
            { "standards": {{new JArray(standards.Split(' '))}}, "topics": {{new JArray(topics.Split(' '))}},
              "shell": { "diameter": "{{diameter}} m", "yield_strength": "235 MPa", "tensile_strength": "360 MPa", "elastic_modulus": "210 GPa", "corrosion_allowance": "0.5 mm",
                "top_angle": { "leg": "80 mm", "thickness": "10 mm" },
                "courses": [{{string.Join(", ", courses)}}] },
              "rings": [{{string.Join(", ", rings)}}],
              "roof": { "type": "dome", "dead_load": "0.75 kN/m2" }, "contents": { "specific_gravity": 1, "level": "7.8 m" },
              "bottom": { "thickness": "8 mm", "annular_thickness": "10 mm", "annular_width": "1200 mm", "yield_strength": "235 MPa" },
              "design": { "vacuum": "0.22 kPa", "temperature": "20 degC", "anchored": true, "minimum_shell_thickness": "6 mm" },
              "site": { "snow": "0.7 kN/m2", "wind": { "gust_speed": "{{wind}} km/h" } } }
            """;
    }

    private sealed record Section(string Inputs, double Width, double Area);

    private sealed record Design(int[] Plates, double[] Places, Section Section)
    {
        public double Mass(int diameter) =>
            7.85
            * Math.PI
            * (
                diameter * CourseHeight * Plates.Sum() / 1000
                + Places.Sum(_ => (diameter + Section.Width) * Section.Area)
            );
    }
}
