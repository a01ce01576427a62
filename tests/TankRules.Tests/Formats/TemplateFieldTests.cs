using Scriban.Runtime;
using TankRules.Engine.Catalogues;
using TankRules.Engine.Results;
using TankRules.Language.Evaluation;
using TankRules.Reports.Documents;
using TankRules.Reports.Drawing;
using TankRules.Reports.Model;
using TankRules.Reports.Templating;
using TankRules.Tests.Reports;

namespace TankRules.Tests.Formats;

/// <summary>
/// template-fields.txt lists each field that a user's template may read, with its type. One may only add to it. A field
/// of two types has two lines, and one that is null in every sample has no type.
/// </summary>
internal sealed class TemplateFieldTests
{
    private const string FieldsFile = "tests/TankRules.Tests/Formats/template-fields.txt";

    private readonly HashSet<string> _paths = [];
    private readonly HashSet<(string Path, string Type)> _typed = [];

    [Test]
    [Category("GeneratedDocs")]
    [Slow]
    public void Every_released_field_is_kept_and_every_new_one_is_recorded()
    {
        foreach (var (name, model) in Samples())
        {
            Walk(name, TemplateWriter.Of(model).Fields(Paper.A4).Fields);
        }

        var typed = _typed.Select(field => $"{field.Path} {field.Type}").ToList();
        var released = File.ReadAllLines(Project.PathOf(FieldsFile));
        Assert.That(released.Except(typed).Except(_paths), Is.Empty);

        var lines = typed.Concat(_paths.Except(_typed.Select(field => field.Path))).Order(StringComparer.Ordinal);
        Snapshot.Matches(FieldsFile, string.Concat(lines.Select(line => line + "\n")));
    }

    private static IEnumerable<(string Name, DocumentModel Model)> Samples()
    {
        var shipped = Project.Catalogue;
        var rules = Project.PathOf("tests/TankRules.Tests/Formats/rules-1");
        var sample = Catalogue.Open([rules]);
        var scripted = Catalogue.Open([Project.PathOf("examples/settlement")]);
        var fixedRoof = Project.Example("fixed-roof");
        string[] two = ["api650:2020", "en14015:2004"];

        yield return ("check", SampleDocuments.Check(sample, Path.Combine(rules, "tank.json"), []).Model);
        yield return ("check", SampleDocuments.Check(shipped, fixedRoof, two, "shell.diameter=200 m").Model);
        yield return ("check", SampleDocuments.Check(shipped, Project.Example("in-service-us"), two).Model);
        yield return ("check", SampleDocuments.Check(shipped, Project.Example("dented"), []).Model);
        yield return ("rulebook", SampleDocuments.Book(sample, "sample").Model);
        yield return ("rulebook", SampleDocuments.Book(shipped, "vniist-dents").Model);
        yield return ("rulebook", SampleDocuments.Book(shipped, "en1998-4").Model);
        yield return ("rulebook", SampleDocuments.Book(scripted, "settlement-survey").Model);
        yield return ("compare", SampleDocuments.Comparison(fixedRoof, two, "shell.diameter=200 m").Model);
        yield return ("compare", SampleDocuments.Comparison(Project.Example("compare/stability"), two).Model);
        yield return ("sweep", Sweep());
        yield return ("overview", Overview());
    }

    private static SweepModel Sweep()
    {
        var point = new SweepRow
        {
            Value = "",
            Outcome = Outcome.Pass,
            OutcomeName = "",
            Utilisation = new Utilisation(1, Verdict.Pass),
            Cells = [""],
            GoverningCheck = "",
            Reason = "",
        };
        return new SweepModel
        {
            Title = "",
            Tank = "",
            Input = new CodeRun(""),
            InputTitle = "",
            Range = "",
            Outcome = Outcome.Pass,
            Summary = "",
            Standards = [""],
            Settings = [""],
            NotChecked = [""],
            Charts = [new Illustration("", new Svg("", 1, 1))],
            Heading = "",
            Columns = [""],
            LeavesOutSteadyChecks = false,
            Points = [point],
        };
    }

    private static OverviewModel Overview()
    {
        var tank = new OverviewTank
        {
            Number = 1,
            Name = "",
            Place = "",
            Report = "",
            Outcome = Outcome.Pass,
            OutcomeName = "",
            Utilisation = new Utilisation(1, Verdict.Pass),
            GoverningStandard = "",
            GoverningCheck = "",
            GoverningItem = "",
            Passed = 1,
            Failed = 0,
            Undecided = 0,
            Reason = "",
            Warnings = "",
        };
        return new OverviewModel
        {
            Title = "",
            Outcome = Outcome.Pass,
            Tally = "",
            Standards = [new OverviewStandard("", [""])],
            Settings = [new CodeRun("")],
            Tanks = [tank],
        };
    }

    // What stands in several lists with the same fields is listed once, under a name of its own.
    private static string ItemOf(string list) =>
        list.Split('.')[^1] switch
        {
            "calculations" or "borrowed" => "calculation",
            "rules" or "other_rules" => "rule",
            "figures" => "figure",
            _ => list + "[]",
        };

    private static string TypeOf(object value) =>
        value switch
        {
            string => "text",
            int => "number",
            bool => "condition",
            Markup => "markup",
            ScriptArray => "list",
            ScriptObject => "fields",
            _ => value.GetType().Name,
        };

    private void Walk(string path, object value)
    {
        _paths.Add(path);
        if (value is not null)
        {
            _typed.Add((path, TypeOf(value)));
        }

        if (value is ScriptObject fields)
        {
            foreach (var name in fields.Keys)
            {
                Walk($"{path}.{name}", fields[name]);
            }
        }
        else if (value is ScriptArray items)
        {
            foreach (var item in items)
            {
                Walk(ItemOf(path), item);
            }
        }
    }
}
