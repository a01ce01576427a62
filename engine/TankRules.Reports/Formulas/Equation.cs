using System.Text;
using TankRules.Language.Syntax;
using TankRules.Reports.Documents;

namespace TankRules.Reports.Formulas;

/// <summary>
/// A symbol, its formula, the numbers and the result. They share a line where they fit, and otherwise align at the
/// equals sign.
/// </summary>
internal sealed class Equation : Markup
{
    /// <summary>In ems. A wider left side would leave the rest too little room beside it.</summary>
    private const double WidestLeft = 5;

    private readonly List<Piece> _steps = [];

    /// <param name="steps">One that says no more than its neighbour is left out.</param>
    public Equation(Piece left, IEnumerable<Piece?> steps, Piece? result)
    {
        Left = left;
        Result = result;
        var said = new HashSet<string?>(StringComparer.Ordinal) { left.ToString(), result?.ToString() };
        foreach (var step in steps)
        {
            if (step is not null && (said.Add(step.ToString()) || step is Symbol { Link: not null }))
            {
                _steps.Add(step);
            }
        }
    }

    public Piece Left { get; }

    public IReadOnlyList<Piece> Steps => _steps;

    public Piece? Result { get; }

    public override string ToHtml()
    {
        var opening = Left.Width > WidestLeft ? "<span class=\"equation long\">" : "<span class=\"equation\">";
        var html = new StringBuilder(opening).Append(Left.ToHtml()).Append("<span class=\"steps\">");
        foreach (var step in _steps)
        {
            html.Append(Equalled(step).ToHtml());
        }

        return html.Append(Result is null ? "" : $"<span class=\"result\">{Equalled(Result).ToHtml()}</span>")
            .Append("</span></span>")
            .ToString();
    }

    public override string ToMarkdown() =>
        MarkdownCode(
            string.Join(" = ", _steps.Prepend(Left).Append(Result).OfType<Piece>().Select(piece => Side(piece)))
        );

    private static Piece Side(Piece piece) =>
        piece.Binding == Precedence.Conditional ? piece : piece.Within(Precedence.OrElse);

    private static Row Equalled(Piece piece) => Row.Of(new Sign("="), Side(piece));
}
