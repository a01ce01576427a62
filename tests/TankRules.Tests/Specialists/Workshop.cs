namespace TankRules.Tests.Specialists;

/// <summary>A specialist's folder of rule files, and the commands run on it.</summary>
internal sealed class Workshop : IDisposable
{
    public TempFolder Folder { get; } = new();

    /// <summary>The standard <c>s</c>, with one topic <c>t</c> whose rules begin in line 5.</summary>
    public static Workshop WithTopic(string rules)
    {
        var workshop = new Workshop();
        workshop.Folder.Write(
            "s.rules",
            $"standard s\n  title \"S\"\ntopic t \"T\"\n  given D = shell.diameter\n  {rules.ReplaceLineEndings("\n  ")}\n"
        );
        return workshop;
    }

    public void Edit(string old, string changed, string file = "s.rules")
    {
        Assert.That(Folder.Read(file), Does.Contain(old));
        Folder.Write(file, Folder.Read(file).Replace(old, changed));
    }

    /// <summary>
    /// With <c>--rules</c>. In arguments and output alike, paths are within the folder; in arguments they begin with ./
    /// </summary>
    public Ran Run(params string[] arguments)
    {
        var ran = Tool.Run([
            .. arguments.Select(each => each.StartsWith("./", StringComparison.Ordinal) ? Folder.PathOf(each) : each),
            "--rules",
            Folder.Root,
        ]);
        var root = Folder.Root + Path.DirectorySeparatorChar;
        return ran with { Out = ran.Out.Replace(root, ""), Error = ran.Error.Replace(root, "") };
    }

    public void AssertRefuses(string code, params string[] arguments)
    {
        var ran = Run(arguments);
        Assert.That(ran.Error, Does.Contain($"error {code}: "));
        Assert.That(ran.ExitCode, Is.EqualTo(2));
    }

    public void Dispose() => Folder.Dispose();
}
