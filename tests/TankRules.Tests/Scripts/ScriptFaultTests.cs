namespace TankRules.Tests.Scripts;

[Slow]
internal sealed class ScriptFaultTests
{
    [TestCase("\"f.csx\"", "\"g.csx\"", "s.rules(6,12): error TR5200: Cannot read 'g.csx': there is no such file.")]
    [TestCase("\"f.csx\"", "\"../outside.csx\"", "error TR5200: '../outside.csx' lies outside the folder")]
    [TestCase("\"f.csx\"", "\"s.rules\"", "error TR5201: 's.rules' is not a C# script.")]
    [TestCase(") : mm", ") : text", "error TR5202: A script gives a quantity, a count or a boolean, not text.")]
    public void A_faulty_declaration_is_refused_on_loading(string sound, string faulty, string message)
    {
        using var folder = new ScriptFolder(
            "2 * x",
            ScriptFolder.Doubling.Replace(sound, faulty, StringComparison.Ordinal)
        );
        folder.Files.Write("outside.csx", "2 * x");

        var result = Tool.Run(folder.CheckArguments);

        Assert.That(result.ExitCode, Is.EqualTo(2));
        Assert.That(result.Error, Does.Contain(message));
    }

    [Test]
    public void A_model_file_cannot_use_a_script()
    {
        using var folder = new ScriptFolder("2 * x");
        folder.Files.Write("rules/m.rules", "model m\n\nfunction twice(x) \"F\"\n  script \"f.csx\"\n");

        Assert.That(folder.Check().Error, Does.Contain("error TR5203"));
    }

    [Test]
    public void An_installation_without_the_compiler_says_so()
    {
        using var folder = new ScriptFolder("2 * x");
        var program = Directory
            .GetFiles(AppContext.BaseDirectory)
            .Where(file =>
                Path.GetFileName(file).Split('.') is not (["TankRules", "Scripting", ..] or ["Microsoft", ..])
            );
        var data = new[] { "rules", "releases" }.SelectMany(name =>
            Directory.GetFiles(Path.Combine(AppContext.BaseDirectory, name), "*", SearchOption.AllDirectories)
        );
        foreach (var file in program.Concat(data))
        {
            var copy = new FileInfo(
                folder.Files.PathOf(Path.Combine("tool", Path.GetRelativePath(AppContext.BaseDirectory, file)))
            );
            copy.Directory.Create();
            File.Copy(file, copy.FullName);
        }

        var result = Tool.Start(
            new(
                folder.Files.PathOf(Path.Combine("tool", Path.GetFileName(Tool.FullProgram))),
                ["rules", "lint", "--rules", folder.Rules, "--allow-scripts"]
            )
        );

        Assert.That(result.ExitCode, Is.EqualTo(2));
        Assert.That(result.Error, Does.Contain("error TR5205"));
    }

    [TestCase("0")]
    [TestCase("NaN")]
    [TestCase("1,5")]
    public void A_timeout_must_be_a_number_of_seconds(string seconds)
    {
        using var folder = new ScriptFolder("2 * x");

        Assert.That(folder.Check("--script-timeout", seconds).Error, Does.Contain("error TR5206"));
    }

    [TestCase("rules/f.csx")]
    [TestCase("survey.csv")]
    public void No_output_overwrites_a_script_or_a_file_that_the_tank_names(string input)
    {
        using var folder = new ScriptFolder("2 * x");
        folder.Files.Write("survey.csv", "2 * x");
        var tank = folder.Files.Write("tank.json", File.ReadAllText(Project.Example("fixed-roof")));

        var result = Tool.Run(
            "size",
            tank,
            "--standard",
            "s",
            "--rules",
            folder.Rules,
            "--allow-scripts",
            "--only",
            "t",
            "--keep-rings",
            "--set",
            "shell.survey.file=survey.csv",
            "--output",
            folder.Files.PathOf(input)
        );

        Assert.That((result.ExitCode, folder.Files.Read(input)), Is.EqualTo((2, "2 * x")), result.Out);
        Assert.That(result.Error, Does.Contain("error TR0006"));
    }

    [Test]
    public void A_script_cannot_take_in_another_file()
    {
        using var folder = new ScriptFolder("#load \"other.csx\"\n2 * x");

        Assert.That(
            (string)folder.Check()["t.c"]["reason"],
            Does.Contain("at line 1").And.Contain("#load and #r are not available")
        );
    }
}
