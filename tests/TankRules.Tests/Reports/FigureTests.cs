using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using TankRules.Language.Tracing;
using TankRules.Language.Units;
using TankRules.Reports.Drawing;

namespace TankRules.Tests.Reports;

internal sealed class FigureTests
{
    private static readonly Lazy<Report> FixedRoof = new(() => new Report(Project.Example("fixed-roof")));

    [TestCase("The shell, to scale", "Top 14.4 m", "Liquid 13.2 m", "Ring 9 m", "1: 2.4 m × 11 mm", "Diameter 24 m")]
    [TestCase("The real and the transformed shell", "Real shell 14.4 m", "Transformed shell", "Ring at 9 m")]
    [TestCase("Required and provided thickness", "Provided", "Course 6")]
    [TestCase("Design accelerations over g", "Impulsive 0.21", "Convective 5.18")]
    public void A_figure_carries_its_labels(string title, params string[] labels) =>
        Assert.That(labels.Where(label => !Report.TextOf(FixedRoof.Value.Figure(title)).Contains(label)), Is.Empty);

    [Test]
    public void The_shell_and_its_liquid_are_to_scale()
    {
        var boxes = Regex
            .Matches(FixedRoof.Value.Figure("The shell, to scale"), @"M[\d.]+ [\d.]+H[\d.]+V[\d.]+")
            .Select(match => Numbers(match.Value))
            .Take(2);

        Assert.That(
            boxes.Select(box => (box[1] - box[3]) / (box[2] - box[0])).ToArray(),
            Is.EqualTo((double[])[14.4 / 24, 13.2 / 24]).Within(1e-3)
        );
    }

    [Test]
    public void A_new_standard_gets_a_plot_in_the_chosen_units()
    {
        var report = Report.OfRules(
            """
            figure plates "Plates"
              kind plot
              x "Course" = course for each course
              y "Thickness" : mm = shell.courses.thickness for each course
            """,
            "--units",
            "us"
        );

        Assert.That(Report.TextOf(report.Figure("Plates")), Does.Contain("Thickness (in)").And.Contain("0.3"));
    }

    [TestCase("plot")]
    [TestCase("profile")]
    [TestCase("map")]
    public void Flat_empty_or_undecided_values_still_give_a_drawing(string kind)
    {
        foreach (
            var values in (double[][])
                [
                    [0, 0, 0, 0],
                    [5, 5, 5, 5],
                    [double.NaN, 1, double.NaN, -2],
                    [double.NaN, double.NaN, double.NaN, double.NaN],
                ]
        )
        {
            Series Line(string role, params double[] numbers) => new(role, role, Unit.None, numbers);
            var figure = new Figure(
                "f",
                "F",
                kind,
                kind == "map"
                    ? [Line("x", 0, 1), Line("y", 0, 1), Line("z", values)]
                    : [Line("x", 1, 2, 3, 4), Line("heights", 1, 1, 1, 1), Line("y", values)]
            );
            var svg = Figures.Draw(figure, UnitSystem.Si).Single().ToHtml();

            Assert.That(XElement.Parse(svg).Elements(), Is.Not.Empty);
            Assert.That(svg, Does.Not.Contain("NaN").And.Not.Contain("Infinity"));
        }
    }

    // The values are the distance from the middle of a square of side 200, so a level leaves the square less a circle.
    [TestCase(0)]
    [TestCase(40)]
    [TestCase(90)]
    public void A_contour_encloses_the_area_that_reaches_its_level(double radius)
    {
        double[] lines = [.. Enumerable.Range(0, 41).Select(i => 5.0 * i)];
        var path = new Contours(
            lines,
            lines,
            [.. from y in lines from x in lines select double.Hypot(x - 100, y - 100)]
        ).PathAround(radius);
        var area = path.Split('Z', StringSplitOptions.RemoveEmptyEntries)
            .Select(loop => Numbers(loop).Chunk(2).ToList())
            .Sum(points =>
                points
                    .Select(
                        (point, i) =>
                            point[0] * points[(i + 1) % points.Count][1] - point[1] * points[(i + 1) % points.Count][0]
                    )
                    .Sum() / 2
            );

        Assert.That(Math.Abs(area), Is.EqualTo(200 * 200 - Math.PI * radius * radius).Within(0.2).Percent);
    }

    private static double[] Numbers(string path) =>
        [.. Regex.Matches(path, @"[\d.]+").Select(match => double.Parse(match.Value, CultureInfo.InvariantCulture))];
}
