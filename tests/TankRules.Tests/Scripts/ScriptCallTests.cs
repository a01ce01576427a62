namespace TankRules.Tests.Scripts;

[Parallelizable(ParallelScope.All)]
[Slow]
internal sealed class ScriptCallTests
{
    [Test]
    public void The_example_fits_the_plane_that_Cramers_rule_gives()
    {
        var folder = Project.PathOf("examples/settlement");
        var result = Tool.Run(
            "check",
            Path.Combine(folder, "surveyed-tank.json"),
            "--rules",
            folder,
            "--allow-scripts",
            "--format",
            "json"
        );

        Assert.That(result.ExitCode, Is.Zero, result.Error);
        Assert.That((double)result["settlement.uniform_settlement"]["value"], Is.EqualTo(43.350780737).Within(1e-8));
        Assert.That((double)result["settlement.tilt"]["value"], Is.EqualTo(56.639026071).Within(1e-8));
        Assert.That((double)result["settlement.deviation"]["value"][7], Is.EqualTo(-1.766).Within(1e-4));
        Assert.That(Tool.Run("rules", "test", "--rules", folder, "--allow-scripts", "--strict").ExitCode, Is.Zero);
    }

    [Test]
    public void Arguments_arrive_as_CSharp_values_in_their_declared_units()
    {
        using var folder = new ScriptFolder(
            """
            using System.Text;
            int whole = n;
            return length == 12 && T == 212 && whole == 3 && flag && @class == "Soft" && words == "Ёлка \"a\"" && σ.SequenceEqual([9.0, 18.0]) && none.Length == 0;
            """,
            """
            function f(length : in, T : degF, n : count, flag : boolean, class : one of "Soft", words : text, σ : list of mm, none : list of count) : boolean "F"
              script "f.csx"
            check c "C"
              f(1 ft, 100 degC, 3, true, "soft", "Ёлка \"a\"", list(i * 9 mm for i from 1 to 2), list(i for i from 1 to 0))
            """
        );

        var result = folder.Check();
        Assert.That((string)result["t.c"]["verdict"], Is.EqualTo("pass"), result.Out);
    }

    [Test]
    public void The_result_is_read_in_its_declared_unit_and_no_call_sees_anothers_state()
    {
        using var folder = new ScriptFolder(
            "static int calls;\nConsole.WriteLine(\"tankrules:{}\");\nx + ++calls",
            """
            function f(x) : ft "F"
              script "f.csx"
            value v : m "V"
              = f(1) + f(2) + f(3)
            """
        );

        Assert.That((double)folder.Check()["t.v"]["value"], Is.EqualTo((2 + 3 + 4) * 0.3048).Within(1e-12));
    }

    [Test]
    public void Whatever_a_script_does_wrong_is_an_error_and_the_next_call_still_works()
    {
        (string Code, string Reason)[] faults =
        [
            (
                "throw new InvalidOperationException(\"No such plate.\");",
                "The script f.csx threw InvalidOperationException at line 3: No such plate."
            ),
            ("return Deep(1);", "The script f.csx overflowed its stack."),
            ("Environment.Exit(0); break;", "The script f.csx ended its process with exit code 0."),
            ("return new double[1 << 30].Length;", "threw OutOfMemoryException at line 6"),
            ("return int.MaxValue + way;", "threw OverflowException at line 7"),
            ("return Sqrt(-way);", "which is not a whole number"),
            ("return 2.5;", "gives 2.5, which is not a whole number"),
            ("break;", "The script f.csx ended without a result."),
        ];
        using var folder = new ScriptFolder(
            $"int Deep(int n) => Deep(n + 1) * Deep(n + 2);\nswitch (way) {{\n{string.Concat(faults.Select((fault, i) => $"case {i}: {fault.Code}\n"))}default: return way;\n}}",
            $"""
            function f(way : count) : count "F"
              script "f.csx"
            {string.Concat(faults.Select((_, i) => $"check c{i} \"C\"\n  f({i}) >= 0\n"))}
            check fraction "C"
              f(count(course) / 1000) >= 0
            check sound "C"
              f(99) = 99
            """
        );

        var result = folder.Check();

        Assert.That(result.ExitCode, Is.EqualTo(3), result.Error);
        foreach (var (i, (_, reason)) in faults.Index())
        {
            Assert.That((string)result[$"t.c{i}"]["verdict"], Is.EqualTo("error"));
            Assert.That((string)result[$"t.c{i}"]["reason"], Does.Contain(reason));
        }

        Assert.That((string)result["t.fraction"]["reason"], Does.Contain("which is no C# int"));
        Assert.That((string)result["t.sound"]["verdict"], Is.EqualTo("pass"));
    }

    [Test]
    public void A_script_that_never_ends_is_stopped_and_is_not_waited_for_again()
    {
        using var calls = new TempFolder();
        using var folder = new ScriptFolder(
            $"System.IO.File.AppendAllText(@\"{calls.PathOf("ids")}\", Environment.ProcessId + \"\\n\");\nwhile (true) {{ }}",
            """
            function f(x) "F"
              script "f.csx"
            check c for each course "C"
              f(course) > 0
            """
        );

        var check = folder.Check("--script-timeout", "2")["t.c"];

        Assert.That(
            check["items"].Select(item => (string)item["reason"]),
            Has.Some.Not.Null.And.All.EqualTo("The script f.csx was stopped after 2 s.")
        );
        Assert.That((string)check["verdict"], Is.EqualTo("error"));
        var started = File.ReadAllLines(calls.PathOf("ids")).Select(int.Parse).Single();
        Assert.That(
            () => System.Diagnostics.Process.GetProcesses().Any(process => process.Id == started),
            Is.False.After(10_000, 50)
        );
    }

    [Test]
    public void A_compilers_error_is_given_by_the_scripts_own_line()
    {
        using var folder = new ScriptFolder("using System.Text;\n// Twice.\nvar twice = 2 * x;\nreturn twise;\n");

        Assert.That(
            (string)folder.Check()["t.c"]["reason"],
            Is.EqualTo(
                "The script f.csx does not compile at line 4: The name 'twise' does not exist in the current context (CS0103)."
            )
        );

        var lint = Tool.Run("rules", "lint", "--rules", folder.Rules, "--allow-scripts");
        Assert.That(lint.ExitCode, Is.EqualTo(2));
        Assert.That(
            lint.Error,
            Does.Contain("f.csx(4,8): error TR5204: The name 'twise'")
                .And.Contain("4 | return twise;\n    |        ^^^^^\n")
        );
    }
}
