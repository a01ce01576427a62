using TankRules.Batches.Registers;
using TankRules.Engine.Tanks;
using TankRules.Language.Text;

namespace TankRules.Tests.Language;

[Parallelizable(ParallelScope.All)]
internal sealed class FixTests
{
    private const string Topic = "== s.rules\nstandard s\n  title \"S\"\ntopic t \"T\"\n";

    private static IEnumerable<string> Misspellings =>
        DiagnosticSample.Names.Where(name =>
            DiagnosticSample.TextOf(name).Contains("Did you mean") && !DiagnosticSample.Named(name).HasArguments
        );

    [TestCaseSource(nameof(Misspellings))]
    [TestCase("TR1001-power")]
    [TestCase("TR1015")]
    [TestCase("TR3003")]
    [TestCase("TR4007")]
    public void Each_edit_of_a_sample_cures_its_fault(string name) => AssertCured(DiagnosticSample.Named(name));

    [TestCase(Topic + "  check c \"C\"\n    1 == 1\n")]
    [TestCase(Topic + "  replace value v \"V\"\n    = 1\n")]
    [TestCase(Topic + "  value v \"V\"\n    = course\n")]
    [TestCase(Topic + "  value v : kPa \"V\"\n    = 2 kNN/m2\n")]
    [TestCase("== s.rules\nformat 1\nstandard s\n  title \"S\"\ntopic t \"T\"\n  value v \"V\"\n    loose\n    = 1\n")]
    [TestCase("== s.rules\nstandard s\n  title \"S\"\n  extends api605:2007\n")]
    [TestCase("== tank.json\n{ \"shell\": { \"diameter\": \"22.8metr\" , \"yield_strength\": \"235MPA\" } }")]
    [TestCase("== tank.json\n{ \"shell\": { \"diameter\": \"75 Ft\" } }")]
    public void Each_edit_cures_its_fault(string sample) => AssertCured(new DiagnosticSample(sample));

    [Test]
    public void The_edit_of_a_setting_replaces_only_the_misspelt_key()
    {
        var faults = new DiagnosticBag();

        Settings.ReportBadPaths([Settings.FromOption("shell.diamter=22.8 m")], Project.Catalogue.Inputs, faults);

        var edit = EditsOf(faults.All.Single()).Single();
        Assert.That((edit.Span.Text, edit.Replacement), Is.EqualTo(("diamter", "diameter")));
    }

    [Test]
    public void The_edit_of_a_column_lies_in_its_title()
    {
        var faults = new DiagnosticBag();
        var title = new SourceFile("register.csv", "shell.diamter [m]").Whole;
        var guess = Fix.DidYouMean("diamter", ["diameter"]).At(new SourceFile("", "diamter").Whole);

        faults.UnknownColumn(new Cell(title.Text, title), [guess]);

        Assert.That(EditsOf(faults.All.Single()), Is.EqualTo([new TextEdit(new Span(title.File, 6, 13), "diameter")]));
    }

    private static IEnumerable<TextEdit> EditsOf(Diagnostic fault) => fault.Fixes.SelectMany(fix => fix.Edits);

    private static void AssertCured(DiagnosticSample sample)
    {
        var faults = sample.Diagnostics();
        var fixes = faults.SelectMany(fault => fault.Fixes).ToList();
        Assert.That(fixes.SelectMany(fix => fix.Edits), Is.Not.Empty);
        Assert.That(fixes.Where(fix => fix.Edits.Count < fix.Guesses.Count), Is.Empty);

        foreach (var fault in faults)
        {
            var others = faults.Where(other => other != fault).Select(other => other.Message);
            foreach (var edit in EditsOf(fault))
            {
                // A cure may bring to light that a value is unusual, or that a library lacks something.
                var left = sample.With(edit).Diagnostics();
                var errors = left.Where(each => each.Severity == Severity.Error && FileOf(each) == FileOf(fault));
                Assert.That(left.Select(each => each.Message), Does.Not.Contain(fault.Message));
                Assert.That(errors.Select(error => error.Message), Is.SubsetOf(others));
            }
        }
    }

    private static string FileOf(Diagnostic fault) => Path.GetFileName(fault.Location?.File.Path);
}
