using System.Diagnostics;
using TankRules.Engine.Catalogues;
using TankRules.Engine.Results;
using TankRules.Language.Evaluation;
using TankRules.Reports.Drawing;
using TankRules.Reports.Model;

namespace TankRules.Tests.Reports;

/// <summary>
/// A writer needs no template, and parses no markup. The tank has D = 22.8 m and courses of 8 and 7 mm.
/// </summary>
internal sealed class ModelTests
{
    private const string Rules = """
        standard acme
          title "ACME <&>"
        topic t "T"
          given D = shell.diameter
          given t = shell.courses.thickness
          limit small "Small tanks only"
            D <= 30 m
          value s for each course "Slenderness"
            = D / t
          check c for each course "Stocky *enough*"
            clause 5.1
            s <= 3000

        """;

    private CheckModel _report;

    [OneTimeSetUp]
    public void Check()
    {
        using var folder = new TempFolder();
        folder.Write("acme.rules", Rules);
        var catalogue = Catalogue.Open([folder.Root]);
        _report = (CheckModel)SampleDocuments.Check(catalogue, Project.Tank("dome-5000"), ["acme"]).Model;
    }

    private TopicSection Topic => _report.Standards.Single().Topics.Single(topic => topic.Name == "t");

    [Test]
    public void Verdicts_and_utilisations_are_values()
    {
        var check = Topic.Checks.Single();

        Assert.That(_report.Outcome, Is.EqualTo(Outcome.Fail));
        Assert.That(Topic.Tally, Is.EqualTo(new CheckTally(Failed: 1, Undecided: 0, Passed: 0, NotApplicable: 0)));
        Assert.That((check.Verdict, check.Utilisation.Verdict), Is.EqualTo((Verdict.Fail, Verdict.Fail)));
        Assert.That(check.Utilisation.Ratio, Is.EqualTo(22_800 / 7.0 / 3000).Within(1e-12));
    }

    [Test]
    public void A_writer_of_plain_text_finds_the_calculations()
    {
        var lines = Topic.Calculations.SelectMany(PlainLines).ToList();

        // 22800 / 8 = 2850 and 22800 / 7 = 3257.14.
        string[] expected =
        [
            "Value: 2850, 3257.1, 3257.1, 3257.1, 3257.1, 3257.1",
            "Stocky *enough*: fail",
            "Clause 5.1",
            "requires s ≤ 3000",
            "found 3257.1 > 3000 which does not meet it",
            "within the limit small",
            "Utilisation: 0.950, 1.086, 1.086, 1.086, 1.086, 1.086",
            "Verdict: pass, fail, fail, fail, fail, fail",
        ];
        Assert.That(lines, Is.SupersetOf(expected));
    }

    [Test]
    public void Text_is_not_escaped() => Assert.That(_report.Standards.Single().Title, Is.EqualTo("ACME <&>"));

    [Test]
    public void An_input_leads_to_its_line_of_the_listing()
    {
        var inputs = _report.Tank.Groups.SelectMany(group => group.Inputs);
        var diameter = inputs.Single(input => input.Name == "shell.diameter");
        var line = _report.Tank.Listing.Single(line => line.Anchor == diameter.Origin.Target);

        Assert.That(diameter.Value, Is.EqualTo("22.8 m"));
        Assert.That(line.Text, Does.Contain("\"diameter\""));
    }

    [Test]
    public void A_figure_is_its_shapes()
    {
        var shapes = _report.Tank.Figures.SelectMany(figure => figure.Drawing.Shapes);

        Assert.That(shapes.OfType<TextShape>().Select(shape => shape.Text), Does.Contain("Diameter 22.8 m"));
    }

    private static IEnumerable<string> PlainLines(Calculation calculation)
    {
        yield return $"{calculation.Title}: {Plain(calculation.Badge)}";
        foreach (var working in calculation.Workings)
        {
            yield return working.Citation?.Clause;
            foreach (var line in working.Lines)
            {
                yield return $"{line.Label} {Plain(line.Content)} {line.Text}".Trim();
            }
        }

        foreach (var row in calculation.Tables.SelectMany(table => table.Rows))
        {
            yield return $"{Plain(row.Label)}: {string.Join(", ", row.Cells.Select(Plain))}";
        }
    }

    private static string Plain(Inline inline) =>
        inline switch
        {
            null => "",
            TextRun run => run.Text,
            CodeRun run => run.Text,
            FormulaRun run => run.Formula.ToString(),
            EquationRun => "(an equation)",
            LinksRun run => string.Join(", ", run.Links.Select(link => link.Title)),
            VerdictRun run => run.Word,
            _ => throw new UnreachableException(),
        };
}
