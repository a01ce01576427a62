using System.Diagnostics;

namespace TankRules.Tests.Scripts;

/// <summary>A standard of one topic, <c>t</c>, with a script <c>f.csx</c>.</summary>
internal sealed class ScriptFolder : IDisposable
{
    public const string Doubling = """
        function f(x : mm) : mm "F"
          script "f.csx"
        value v : mm "V"
          = f(4 mm)
        check c "C"
          v <= 10 mm
        """;

    public ScriptFolder(string script, string rules = Doubling)
    {
        Files.Write(
            "rules/s.rules",
            $"standard s\n  title \"S\"\n\ntopic t \"T\"\n  {rules.ReplaceLineEndings("\n  ")}\n"
        );
        Files.Write("rules/f.csx", script);
    }

    public TempFolder Files { get; } = new();

    public string Rules => Files.PathOf("rules");

    public string Cache => Files.PathOf("cache");

    public string[] CheckArguments =>
        ["check", Project.Example("fixed-roof"), "--standard", "s", "--rules", Rules, "--format", "json"];

    public Ran Check(params string[] options) => Tool.Run([.. CheckArguments, "--allow-scripts", .. options]);

    /// <summary>As a process of its own, with a cache of its own.</summary>
    public Ran Start(string[] arguments, string executable = null) =>
        Tool.Start(
            new ProcessStartInfo(executable ?? Tool.Executable, arguments)
            {
                WorkingDirectory = Files.Root,
                Environment = { [TemporaryCache.Variable] = Cache },
            }
        );

    public Ran StartCheck(string executable = null) => Start([.. CheckArguments, "--allow-scripts"], executable);

    public void Dispose() => Files.Dispose();
}
