using System.Diagnostics;
using TankRules.Cli;
using TankRules.Cli.Output;
using TankRules.Engine.Files;
using TankRules.Language.Text;

namespace TankRules.Tests.Robustness;

[Slow]
internal sealed class OutputTests
{
    private static readonly string[] Check =
    [
        "check",
        Project.Example("fixed-roof"),
        "--standard",
        "api650",
        "--only",
        "wind",
    ];

    [TestCase("\"$@\" > /dev/full", "TR0011: Cannot write the results to standard output: No space left")]
    [TestCase(
        "mkfifo pipe; (exec < pipe) & exec > pipe; wait; \"$@\"",
        "TR0011: Cannot write the results to standard output: Broken pipe"
    )]
    [TestCase("\"$@\" >&-", "TR0011")]
    [TestCase("ln -s /dev/full r.html; \"$@\" --report r.html", "TR0005: Cannot write 'r.html': No space left")]
    [TestCase("\"$@\" --report missing/r.html", "TR0005: Cannot write 'missing/r.html': its folder does not exist")]
    [TestCase("mkdir r.html; \"$@\" --report r.html", "TR0005: Cannot write 'r.html': it is a folder")]
    [TestCase("\"$@\" --standard none 2> /dev/full", "")]
    [Platform("Linux")]
    public void Output_that_is_lost_is_an_error(string script, string says)
    {
        using var folder = new TempFolder();
        var ran = Tool.Start(
            new ProcessStartInfo("sh", ["-c", script, "sh", Tool.Executable, .. Check])
            {
                WorkingDirectory = folder.Root,
            }
        );
        Assert.That(ran.Error, Does.Contain(says));
        Assert.That(ran.ExitCode, Is.EqualTo(2));
    }

    [Test]
    public void A_write_that_breaks_off_leaves_the_old_file_whole()
    {
        using var folder = new TempFolder();
        var path = folder.Write("report.html", "old");
        Assert.Throws<BadInputException>(() =>
            OutputFile.Write(path, stream => throw new IOException("No space left on device"), [])
        );
        Assert.That(Directory.GetFiles(folder.Root).Select(File.ReadAllText), Is.EqualTo(new[] { "old" }));
    }

    [Test]
    public void An_input_is_never_overwritten_even_through_a_link()
    {
        using var folder = new TempFolder();
        var tank = folder.Write("tank.json", File.ReadAllText(Check[1]));
        File.CreateSymbolicLink(folder.PathOf("report.html"), tank);
        Assert.That(Tool.Run("check", tank, "--report", folder.PathOf("report.html")).Error, Does.Contain("TR0006"));
        Assert.That(folder.Read("tank.json"), Is.EqualTo(File.ReadAllText(Check[1])));
    }

    [Test]
    public void A_rule_folder_cannot_lead_to_a_file_outside_it()
    {
        using var folder = new TempFolder();
        folder.Write("rules/a.rules", "library a\n");
        File.CreateSymbolicLink(folder.PathOf("rules/b.rules"), folder.Write("private.txt", "private words"));
        Assert.That(
            Tool.Run([.. Check, "--rules", folder.PathOf("rules")]).Error,
            Does.Contain("TR0007").And.Not.Contain("private words")
        );
    }

    [TestCase(typeof(InsufficientMemoryException), "TR0012")]
    [TestCase(typeof(InvalidOperationException), "TR0013")]
    public void A_fault_of_the_program_is_a_message_and_never_a_verdict(Type fault, string code)
    {
        using var error = new StringWriter();
        using var output = new FailingWriter((Exception)Activator.CreateInstance(fault));
        Assert.That(CommandLine.Run(Check, new Terminal(output, error)), Is.EqualTo(2));
        Assert.That(error.ToString(), Does.Contain(code).And.Not.Contain("   at "));
    }

    private sealed class FailingWriter(Exception fault) : StringWriter
    {
        public override void Flush() => throw fault;
    }
}
