using System.Text.RegularExpressions;
using TankRules.Engine.Catalogues;
using TankRules.Engine.Files;
using TankRules.Engine.Results;
using TankRules.Engine.Tanks;
using TankRules.Language.Procedures;
using TankRules.Language.Text;

namespace TankRules.Tests.Language;

/// <summary>
/// One bad run of <c>check</c>, as each file in Diagnostics/ holds it: files under <c>== NAME</c>, further arguments
/// under <c>== arguments</c>, one a line, and the message under <c>== says</c>.
/// </summary>
internal sealed class DiagnosticSample
{
    public const string Folder = "tests/TankRules.Tests/Diagnostics";
    public const string Says = "== says\n";
    public const string TankFile = "tank.json";

    private const string RuleFile = "s.rules";

    private readonly Dictionary<string, string> _sections;

    public DiagnosticSample(string text)
    {
        Given = text.Split(Says)[0];
        _sections = Regex
            .Matches(Given, @"^== (\S+)\n(.*?)(?=^== |\z)", RegexOptions.Multiline | RegexOptions.Singleline)
            .ToDictionary(match => match.Groups[1].Value, match => match.Groups[2].Value);
        _sections.TryAdd(TankFile, "{}");
    }

    public static IEnumerable<string> Names =>
        Directory
            .GetFiles(Project.PathOf(Folder))
            .Select(Path.GetFileNameWithoutExtension)
            .Order(StringComparer.Ordinal);

    /// <summary>All but the message.</summary>
    public string Given { get; }

    public bool HasArguments => _sections.ContainsKey("arguments");

    private bool HasRules => _sections.ContainsKey(RuleFile);

    public static string TextOf(string name) => File.ReadAllText(Project.PathOf($"{Folder}/{name}.txt"));

    public static DiagnosticSample Named(string name) => new(TextOf(name));

    public void WriteTo(TempFolder folder)
    {
        foreach (var (name, text) in _sections)
        {
            folder.Write(name, text);
        }
    }

    public string[] Arguments(TempFolder folder)
    {
        if (_sections.TryGetValue("arguments", out var lines))
        {
            return lines.Replace("./", folder.Root + "/").Split('\n', StringSplitOptions.RemoveEmptyEntries);
        }

        return HasRules ? ["--standard", "s", "--rules", folder.Root] : ["--standard", "api650", "--only", "wind"];
    }

    /// <summary>What is found on opening its files, as data. Its arguments are not read.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics()
    {
        using var folder = new TempFolder();
        WriteTo(folder);
        var faults = new DiagnosticBag();
        var catalogue = HasRules
            ? Catalogue.Open(new RuleSource { Folders = [folder.Root] }, faults, withExamples: false)
            : Project.Catalogue;
        if (faults.HasErrors)
        {
            return faults.All;
        }

        Tank Read(Catalogue rules, DiagnosticBag bag) =>
            new TankReader(rules.Inputs, TextFiles.Unicode).Read(folder.PathOf(TankFile), [], bag);

        var request = HasRules ? new JobRequest(Read, ["s"], []) : new JobRequest(Read, ["api650"], ["wind"]);
        var job = Job.Open(catalogue, request, ProcedureContext.Plain, faults);
        faults.AddRange(job.Tank.Warnings);
        return faults.All;
    }

    public DiagnosticSample With(TextEdit edit)
    {
        var (file, start, end) = edit.Span;
        var edited = new DiagnosticSample(Given);
        edited._sections[Path.GetFileName(file.Path)] = file.Text[..start] + edit.Replacement + file.Text[end..];
        return edited;
    }
}
