using System.Globalization;
using System.Reflection;
using System.Text.RegularExpressions;
using TankRules.Batches;
using TankRules.Cli;
using TankRules.Engine.Catalogues;
using TankRules.Language;
using TankRules.Reports;

namespace TankRules.Tests.Docs;

/// <summary>
/// Lists every code in the source, with the message of its sample in Diagnostics/, or else the wording that follows it
/// in the source.
/// </summary>
internal static class DiagnosticsPage
{
    private const string Hole = @"\{(?>[^{}]|(?<open>\{)|(?<-open>\}))*\}";
    private const string Literal =
        @"(?<interpolated>\$)""(?<text>(?:[^""\\{]|\\.|" + Hole + @")*)""|""(?<text>(?:[^""\\]|\\.)*)""";
    private const string Otherwise = @"(?<otherwise>(?<=\."")\s+: (?:[\w ]+ \? )?)";
    private const BindingFlags AnyStatic = BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;

    private static readonly ILookup<string, Type> Types = new[]
    {
        typeof(Limits),
        typeof(Catalogue),
        typeof(ReportLimits),
        typeof(BatchLimits),
        typeof(CommandLine),
    }
        .SelectMany(type => type.Assembly.GetTypes())
        .ToLookup(type => type.Name);

    private static readonly (int From, string Title)[] Groups =
    [
        (0, "Files and the command line"),
        (1000, "The layout and syntax of rule files"),
        (2000, "Names, units and editions"),
        (3000, "Choosing standards and topics"),
        (4000, "Tank files"),
        (5000, "Worked examples and the linter"),
        (5040, "Pins and marks"),
        (5060, "The specialist's commands"),
        (5200, "Scripts"),
        (6000, "Shell analysis"),
        (7000, "Reports and templates"),
        (7100, "Explaining, comparing and verifying"),
        (8000, "Limits, sweeps and sizing"),
        (8100, "Batches and registers"),
    ];

    public static string Write() =>
        $"""
        # Diagnostics

        {Page.GeneratedFrom("the messages in the source")}

        A message begins `file(line,column): error CODE:` or `warning CODE:`, the form that editors pick up; with no file to point at, it
        begins `tankrules:`. Below it stand the line at fault and, where there is one, the likely fix. A warning does not stop a run. A code
        keeps its meaning in later versions, though its wording may improve.

        Here the names and numbers are those of an example, or stand as ‹placeholders› or dots.

        {string.Join("\n\n", Rows().GroupBy(row => Groups.Last(group => group.From <= int.Parse(row[0][2..], CultureInfo.InvariantCulture)).Title)
            .Select(group => $"## {group.Key}\n\n{Page.Table(["Code", "Kind", "Message", "Likely fix"], group)}"))}

        """.ReplaceLineEndings(
            "\n"
        );

    private static IEnumerable<string[]> Rows() =>
        new[] { "engine", "cli", "launcher" }
            .SelectMany(folder => Directory.GetFiles(Project.PathOf(folder), "*.cs", SearchOption.AllDirectories))
            .Order(StringComparer.Ordinal)
            .Select(file =>
                WithConstants(File.ReadAllText(file).ReplaceLineEndings("\n"), Path.GetFileNameWithoutExtension(file))
            )
            .SelectMany(source =>
                Regex
                    .Matches(source, @"""(?<code>TR\d{4})""(?=(?<arguments>(?s:.*?))(;\n|""TR\d))")
                    .Select(use => Row(source[..use.Index], use))
            )
            .DistinctBy(row => row[0])
            .OrderBy(row => row[0], StringComparer.Ordinal);

    // {Limits.Items} is 1000.
    private static string WithConstants(string source, string ownClass) =>
        Regex.Replace(
            WithSharedHints(source),
            @"\{(?:(?<class>\w+)\.)?(?<name>[A-Z]\w*)(?:(?<mebi> >> 20)|(?<millions> / 1_000_000))?\}",
            hole =>
                Types[hole.Groups["class"].Success ? hole.Groups["class"].Value : ownClass]
                    .Select(type => type.GetField(hole.Groups["name"].Value, AnyStatic))
                    .FirstOrDefault(field => field is { IsLiteral: true })
                    ?.GetRawConstantValue() switch
                {
                    null => hole.Value,
                    var bytes when hole.Groups["mebi"].Success =>
                        $"{Convert.ToInt64(bytes, CultureInfo.InvariantCulture) >> 20}",
                    var count when hole.Groups["millions"].Success =>
                        $"{Convert.ToInt64(count, CultureInfo.InvariantCulture) / 1_000_000}",
                    var value => Convert.ToString(value, CultureInfo.InvariantCulture),
                }
        );

    private static string WithSharedHints(string source) =>
        Regex
            .Matches(source, @"private const string (\w+) = ("".*"");")
            .Aggregate(source, (text, constant) =>
                text.Replace($", {constant.Groups[1].Value})", $", {constant.Groups[2].Value})")
            );

    private static string[] Row(string before, Match use)
    {
        var code = use.Groups["code"].Value;
        var opening = before[(before.LastIndexOf("\n\n", StringComparison.Ordinal) + 1)..];
        var (message, hint) = FromSample(code) ?? FromSource(opening, use.Groups["arguments"].Value);
        var isWarning = Regex.Match(opening, @"\.(Error|Warning)\b", RegexOptions.RightToLeft).Value == ".Warning";
        return [code, isWarning ? "warning" : "error", Page.Plain(message), Page.Plain(hint)];
    }

    private static (string, string)? FromSample(string code) =>
        Project.PathOf($"tests/TankRules.Tests/Diagnostics/{code}.txt") is var path
        && File.Exists(path)
        && Regex.Match(File.ReadAllText(path), $@" {code}: (.*)\n(?: +\d* \|.*\n)*(?:  (.*))?")
            is { Success: true } sample
            ? (sample.Groups[1].Value, sample.Groups[2].Value)
            : null;

    // A method that only passes a message on says in a remark what it is about.
    private static (string, string) FromSource(string opening, string arguments)
    {
        var sentences = Regex
            .Matches(opening, "<remarks>(.*)</remarks>")
            .Select(remark => remark.Groups[1].Value)
            .ToList();
        foreach (Match literal in Regex.Matches(arguments, $"{Otherwise}?(?:{Literal})"))
        {
            if (
                Unquote(literal) is not ([not (' ' or ','), .., '.' or '?' or '›' or '…'] and var text)
                || !text.Contains(' ')
            )
            {
                continue;
            }

            if (literal.Groups["otherwise"].Success)
            {
                sentences[^1] += " Or: " + text;
            }
            else
            {
                sentences.Add(text);
            }
        }

        return (
            sentences.FirstOrDefault("The message says what is wrong at that place."),
            sentences.ElementAtOrDefault(1) ?? ""
        );
    }

    private static string Unquote(Match literal) =>
        Regex.Replace(
            literal.Groups["interpolated"].Success
                ? Regex.Replace(literal.Groups["text"].Value, Hole, NameOf)
                : literal.Groups["text"].Value,
            @"\\(.)",
            "$1"
        );

    // {PlainText.Shorten(mark.StandardId)} is ‹standard id›.
    private static string NameOf(Match hole)
    {
        var names = Regex
            .Match(
                Regex.Replace(hole.Value, "\"[^\"]*\"", ""),
                @"(?<![\w.])(?!(string|new)\b)(?:[a-z]\w*|[A-Z]\w*(?=[\w.]*\s*[}>]))(?:!?\.\w+\b(?!\())*"
            )
            .Value.Split('.');
        var name = names
            .LastOrDefault(each => each is not ("Text" or "Name" or "Message" or "Syntax"))
            ?.Replace("Text", "")
            ?? "";
        if (hole.Value.Contains("== 1 ?"))
        {
            return Plural(hole.Value);
        }

        return name is "" or "at" or "what" or "where"
            ? "…"
            : $"‹{Regex.Replace(name, "(?<=[a-z])(?=[A-Z])", " ").Trim('!').ToLowerInvariant()}›";
    }

    // {(count == 1 ? "is" : "are")} is "are".
    private static string Plural(string hole) => Unquote(Regex.Matches(hole, Literal)[^1]);
}
