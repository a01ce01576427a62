using TankRules.Language.Evaluation;
using TankRules.Reports.Formulas;

namespace TankRules.Reports.Model;

/// <summary>What stands in a line or a cell that can hold more than plain text.</summary>
internal abstract record Inline;

internal sealed record TextRun(string Text) : Inline;

/// <summary>Text in a fixed-width face, such as a name or a setting.</summary>
internal sealed record CodeRun(string Text) : Inline;

internal sealed record FormulaRun(Piece Formula) : Inline;

internal sealed record EquationRun(Equation Equation) : Inline;

/// <summary>Places in the document, by their titles.</summary>
internal sealed record LinksRun(IReadOnlyList<Link> Links) : Inline;

/// <summary>A verdict, and the word that it goes by in this place: a limit that passes is "within limit".</summary>
internal sealed record VerdictRun(Verdict Verdict, string Word) : Inline
{
    public static VerdictRun Of(Verdict verdict) => new(verdict, verdict.Name().Replace('-', ' '));
}
