using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using TankRules.Language.Text;
using TankRules.Tests.Language;

namespace TankRules.Tests.Docs;

/// <summary>Lists every code, with the message of its sample in Diagnostics/, or else its templates.</summary>
internal static class DiagnosticsPage
{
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

            {string.Join("\n\n", Sections())}

            """.ReplaceLineEndings("\n");

    private static IEnumerable<string> Sections() =>
        from row in Rows()
        group row by TitleOf(row[0]) into section
        select $"## {section.Key}\n\n{Page.Table(["Code", "Kind", "Message", "Likely fix"], section)}";

    private static string TitleOf(string code)
    {
        var number = int.Parse(code[2..], CultureInfo.InvariantCulture);
        return Groups.Last(group => group.From <= number).Title;
    }

    private static IEnumerable<string[]> Rows() =>
        FaultSource
            .Operations.OfType<ILiteralOperation>()
            .Where(literal => literal.ConstantValue.Value is string text && Regex.IsMatch(text, @"^TR\d{4}$"))
            .Select(Row)
            .DistinctBy(row => row[0])
            .OrderBy(row => row[0], StringComparer.Ordinal);

    private static string[] Row(ILiteralOperation literal)
    {
        var code = (string)literal.ConstantValue.Value;
        var call = literal.Parent is IArgumentOperation argument
            ? argument.Parent
            : throw new InvalidOperationException($"The call that {code} stands in cannot be resolved.");
        var (message, hint) = FromSample(code) ?? FromSource(call);
        return [code, IsWarning(call) ? "warning" : "error", Page.Plain(message), Page.Plain(hint)];
    }

    private static bool IsWarning(IOperation call) =>
        call
            is IInvocationOperation { TargetMethod.Name: nameof(DiagnosticBag.Warning) or nameof(DiagnosticBag.Remark) }
        || FaultSource.Argument(call, "severity") is IFieldReferenceOperation { Field.Name: nameof(Severity.Warning) };

    private static (string Message, string Hint)? FromSample(string code)
    {
        if (!DiagnosticSample.Names.Contains(code))
        {
            return null;
        }

        var sample = Regex.Match(DiagnosticSample.TextOf(code), $@" {code}: (.*)\n(?: +\d* \|.*\n)*(?:  (.*))?");
        return (sample.Groups[1].Value, sample.Groups[2].Value);
    }

    private static (string Message, string Hint) FromSource(IOperation call)
    {
        var message = FaultSource.Argument(call, "message");
        var fix = FaultSource.Argument(call, "fix") ?? FaultSource.Argument(call, "advice");
        return (RemarkOn(call) ?? Sentences(message), Sentences(fix));
    }

    // A method that only passes a message on says in a remark what it is about.
    private static string RemarkOn(IOperation call)
    {
        var comment = call.Syntax.FirstAncestorOrSelf<MemberDeclarationSyntax>().GetLeadingTrivia().ToString();
        var remark = Regex.Match(comment, "<remarks>(.*)</remarks>");
        return remark.Success ? remark.Groups[1].Value : null;
    }

    private static string Sentences(IOperation expression) =>
        string.Join(" Or: ", FaultSource.Alternatives(expression).SelectMany(SentencesOf));

    private static IEnumerable<string> SentencesOf(IOperation phrase)
    {
        var template = phrase is IObjectCreationOperation ? FaultSource.Argument(phrase, "template") : phrase;
        return FaultSource
            .Alternatives(template)
            .Select(each => each.ConstantValue.Value)
            .OfType<string>()
            .Select(text => Fill(text, phrase is IObjectCreationOperation ? FaultSource.Values(phrase) : []));
    }

    private static string Fill(string template, IReadOnlyList<IOperation> values)
    {
        var arguments = Hole.NamesIn(template).Zip(values).ToDictionary();
        foreach (var hole in Hole.AllIn(template).Reverse())
        {
            template = template[..hole.Start] + StandIn(hole, arguments[hole.Name]) + template[hole.End..];
        }

        return template;
    }

    // A constant is given, a noun is in the plural, and {requestedAs} is ‹requested as›.
    private static string StandIn(Hole hole, IOperation value)
    {
        if (value.ConstantValue.HasValue)
        {
            return Convert.ToString(value.ConstantValue.Value, CultureInfo.InvariantCulture);
        }

        return hole.Style.Contains('|')
            ? hole.Style.Split('|')[1]
            : $"‹{Regex.Replace(hole.Name, "(?=[A-Z])", " ").ToLowerInvariant()}›";
    }
}
