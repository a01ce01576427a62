using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using TankRules.Language.Text;
using Diagnostic = TankRules.Language.Text.Diagnostic;

namespace TankRules.Tests.Language;

internal sealed class PhraseTests
{
    [TestCase("{names:and}", "a, b and c")]
    [TestCase("{names:or}", "a, b or c")]
    [TestCase("{names: → }", "a → b → c")]
    [TestCase("{ } {names:,} {other}", "{ } a,b,c {other}")]
    public void A_list_is_joined_as_its_hole_says(string template, string text) =>
        Assert.That(new Phrase(template, new[] { "a", "b", "c" }).ToString(), Is.EqualTo(text));

    [TestCase(1, "1 item")]
    [TestCase(0, "0 items")]
    public void A_count_chooses_its_noun(int count, string text) =>
        Assert.That(new Phrase("{count} {count:item|items}", count).ToString(), Is.EqualTo(text));

    [Test]
    public void A_text_is_cut_only_when_it_is_worded()
    {
        var phrase = new Phrase("'{name:max3}'", "diameter");

        Assert.That(phrase.ToString(), Is.EqualTo("'dia…'"));
        Assert.That(phrase.Arguments["name"], Is.EqualTo("diameter"));
    }

    [Test]
    public void An_argument_is_never_taken_for_a_template() =>
        Assert.That(new Phrase("{first} {second}", "{second}", "b").ToString(), Is.EqualTo("{second} b"));

    [Test]
    public void Diagnostics_that_say_the_same_of_the_same_place_are_equal()
    {
        var file = new SourceFile("a.rules", "text");
        Diagnostic Fault(string name, string guess) =>
            new(
                Severity.Error,
                "TR2001",
                new Phrase("{name}", name),
                file.Whole,
                Fix.DidYouMean(name, [guess]).At(file.Whole)
            );

        HashSet<Diagnostic> faults = [Fault("a", "b"), Fault("a", "b"), Fault("a", "c"), Fault("c", "b")];

        Assert.That(faults, Has.Count.EqualTo(3));
    }

    [Test]
    public void A_diagnostic_is_worded_from_another_table_of_templates()
    {
        var german = new Phrasebook(
            new Dictionary<string, string>
            {
                ["{input}: {value} is not one of {choices:and}."] = "Für {input} gilt {choices:or}, nicht {value}.",
                ["\"{text:max60}\""] = "„{text}“",
                ["{others:, } or {last}"] = "{others:, } oder {last}",
                ["Did you mean {guesses:or}?"] = "Ist {guesses:or} gemeint?",
            }
        );

        var fault = DiagnosticSample.Named("TR4008").Diagnostics().Single();

        Assert.That(
            german.MessageAndHint(fault),
            Is.EqualTo("Für roof.type gilt cone, dome, umbrella oder open, nicht „domed“. Ist dome gemeint?")
        );
    }

    [Test]
    public void A_fault_of_a_value_names_its_input() =>
        Assert.That(
            DiagnosticSample.Named("TR4007").Diagnostics().Select(fault => fault.Input),
            Is.EqualTo(["shell.diameter", "shell.yield_strength", "shell.courses[0].height", "shell.courses[0].k_z"])
        );

    // The compiler cannot see this, and some messages are rare.
    [Test]
    public void Every_template_has_a_value_for_each_of_its_names()
    {
        var uses = TemplateUses().ToList();
        var mismatched = uses.Where(use =>
            use.Template.ConstantValue.Value is string template && Hole.NamesIn(template).Count() != use.Values
        );

        Assert.That(uses, Has.Count.GreaterThan(300));
        Assert.That(mismatched.Select(use => use.Template.Syntax.ToString()), Is.Empty);
    }

    [Test]
    public void No_template_is_put_together_from_values()
    {
        var joined = TemplateUses()
            .Select(use => use.Template)
            .Where(text => text is IInterpolatedStringOperation or IBinaryOperation && !text.ConstantValue.HasValue);

        Assert.That(joined.Select(text => text.Syntax.ToString()), Is.Empty);
    }

    [Test]
    public void Every_code_is_in_a_file_of_faults() =>
        Assert.That(
            FaultSource.ProductFiles("*.cs").Where(path => Regex.IsMatch(File.ReadAllText(path), @"""TR\d{4}""")),
            Has.All.EndsWith("Faults.cs")
        );

    private static IEnumerable<(IOperation Template, int Values)> TemplateUses() =>
        from operation in FaultSource.Operations
        where FaultSource.IsPhraseOrFix(operation.Type)
        from template in FaultSource.Alternatives(TemplateOf(operation))
        select (template, FaultSource.Values(operation).Count);

    private static IOperation TemplateOf(IOperation operation) =>
        operation switch
        {
            IObjectCreationOperation => FaultSource.Argument(operation, "template"),
            IConversionOperation { OperatorMethod: not null } conversion => conversion.Operand,
            _ => null,
        };
}
