using System.Diagnostics;
using TankRules.Engine.Results;
using TankRules.Language.Text;
using TankRules.Reports.Documents;
using TankRules.Reports.Formulas;
using TankRules.Reports.Model;

namespace TankRules.Reports.Templating;

/// <summary>The fields of the parts that several documents have.</summary>
internal static class CommonFields
{
    /// <summary>Plain text stays a string, so that a template can compare it and hand it to a function.</summary>
    public static object? Of(Inline? inline) =>
        inline switch
        {
            null => null,
            TextRun run => run.Text,
            CodeRun run => Code(run),
            FormulaRun run => run.Formula,
            EquationRun run => run.Equation,
            LinksRun run => new Links(run.Links),
            VerdictRun run => Badges.Of(run),
            _ => throw new UnreachableException($"{inline.GetType().Name} has no field."),
        };

    public static Markup Code(CodeRun run) => Markup.Code(run.Text);

    public static View Figure(Illustration figure) => new() { ["title"] = figure.Caption, ["svg"] = figure.Drawing };

    public static View Source(CitedSource source) => new() { ["id"] = source.Id, ["text"] = source.Text };

    public static View File(HashedFile file) => new() { ["name"] = file.Name, ["sha256"] = file.Sha256 };

    /// <summary>"a, b and c".</summary>
    public static string? ListOrNull(IReadOnlyList<string> items) => items.Count == 0 ? null : PlainText.List(items);

    /// <summary>"a, b, c".</summary>
    public static string? CommasOrNull(IReadOnlyList<string> items) =>
        items.Count == 0 ? null : string.Join(", ", items);
}
