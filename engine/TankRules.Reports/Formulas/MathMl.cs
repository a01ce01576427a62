using System.Text;
using TankRules.Language.Syntax;
using TankRules.Reports.Documents;

namespace TankRules.Reports.Formulas;

/// <summary>
/// Writes MathML. Browsers do not break a formula, so a long one becomes several that wrap like words.
/// </summary>
internal sealed class MathMl
{
    /// <summary>In ems: what fits across a printed page, beside a label.</summary>
    private const double WidestPart = 31;

    private readonly StringBuilder _xml = new("<span class=\"formula\"><math>");
    private double _width;

    public static string Of(Piece formula)
    {
        var writer = new MathMl();
        writer.Flow(formula, isOutermost: true);
        return writer._xml.Append("</math></span>").ToString();
    }

    private static bool IsTall(Piece piece) =>
        piece switch
        {
            Row row => row.Parts.Any(IsTall),
            Fenced fenced => IsTall(fenced.Inner),
            Power power => IsTall(power.Bottom),
            _ => piece is Fraction or Ranged or Radical,
        };

    private static string OpeningOf(Sign sign) =>
        sign switch
        {
            { Text: ";" } => "<mo rspace=\"0.5em\">",
            { IsPrefix: true } => "<mo form=\"prefix\">",
            _ when char.IsLetter(sign.Text[0]) => "<mo lspace=\"0.5em\" rspace=\"0.5em\">",
            _ => "<mo form=\"infix\">",
        };

    private void Flow(Piece piece, bool isOutermost = false)
    {
        switch (piece)
        {
            case Row row when isOutermost || row.Width > WidestPart:
                foreach (var part in row.Parts)
                {
                    Flow(part, isOutermost && part is Row { Binding: <= Precedence.Comparison });
                }

                break;
            case Sign { Text: "," or ";" or ":" }:
                Write(piece);
                Break();
                break;
            case Sign { IsPrefix: false }:
                Break();
                Write(piece);
                break;
            case { Width: <= WidestPart } or Quantity:
                if (_width + piece.Width > WidestPart + 4)
                {
                    Break();
                }

                Write(piece);
                _width += piece.Width;
                break;
            default:
                FlowWide(piece);
                break;
        }
    }

    private void FlowWide(Piece piece)
    {
        switch (piece)
        {
            case Fenced fenced:
                Bracket(fenced.Open, IsTall(fenced));
                Flow(fenced.Inner);
                Bracket(fenced.Close, IsTall(fenced));
                break;
            case Fraction fraction:
                Flow(new Fenced(fraction.Top));
                Flow(new Sign("/"));
                Flow(fraction.Bottom.Within(Precedence.Negation));
                break;
            case Radical root:
                FlowWide(new Power(new Fenced(root.Inner), new Words(root.Degree == 2 ? "1/2" : "1/3")));
                break;
            case Power { Bottom: Fenced bottom, Exponent.Width: < WidestPart / 2 } power:
                Bracket(bottom.Open, IsTall(bottom));
                Flow(bottom.Inner);
                _xml.Append("<msup><mrow>");
                Bracket(bottom.Close, IsTall(bottom));
                _xml.Append("</mrow>");
                Script(power.Exponent);
                _xml.Append("</msup>");
                break;
            case Power power:
                Flow(
                    new Row(Precedence.Power, power.Bottom, new Sign("^"), new Fenced(power.Exponent)),
                    isOutermost: true
                );
                break;
            case Ranged ranged:
                Flow(new Words(ranged.Name));
                Flow(new Fenced(ranged.Range, "[", "]"));
                break;
            case Symbol { Item: { } item } symbol:
                Flow(new Symbol(symbol.Name, symbol.Link));
                Flow(new Fenced(item, "[", "]"));
                break;
            default:
                _xml.Append("</math><span class=\"prose\">");
                Linked(piece.ToString(), (piece as Symbol)?.Link);
                _xml.Append("</span><math>");
                break;
        }
    }

    private void Break()
    {
        _xml.Append("</math><wbr><math>");
        _width = 0;
    }

    private void Bracket(string sign, bool isTall) =>
        _xml.Append(
                isTall
                    ? "<mo stretchy=\"true\" symmetric=\"true\" minsize=\"2.1em\" maxsize=\"2.1em\">"
                    : "<mo stretchy=\"false\">"
            )
            .Append(sign)
            .Append("</mo>");

    private void Write(Piece piece)
    {
        switch (piece)
        {
            case Symbol symbol:
                Write(symbol, null);
                break;
            case Power { Bottom: Symbol { Item: null } symbol } power:
                Write(symbol, power.Exponent);
                break;
            case Quantity quantity:
                Write(quantity);
                break;
            case Words words:
                // Between two mtext elements, a browser would take an operator's spacing away.
                _xml.Append(words.Text.Length == 1 ? "<mi mathvariant=\"normal\">" : "<mi>")
                    .Append(Markup.EscapeHtml(words.Text).Replace(' ', '\u00A0'))
                    .Append("</mi>");
                break;
            case Sign sign:
                _xml.Append(OpeningOf(sign)).Append(Markup.EscapeHtml(sign.Text)).Append("</mo>");
                break;
            case Row row:
                Element("mrow", row.Parts);
                break;
            case Fenced fenced:
                var open = IsTall(fenced.Inner) ? "<mo>" : "<mo stretchy=\"false\">";
                _xml.Append("<mrow>").Append(open).Append(fenced.Open);
                _xml.Append("</mo>");
                Write(fenced.Inner);
                _xml.Append(open).Append(fenced.Close).Append("</mo></mrow>");
                break;
            case Fraction fraction:
                Element("mfrac", fraction.Top, fraction.Bottom);
                break;
            case Power power:
                _xml.Append("<msup>");
                Write(power.Bottom);
                Script(power.Exponent);
                _xml.Append("</msup>");
                break;
            case Radical { Degree: 2 } root:
                Element("msqrt", root.Inner);
                break;
            case Radical root:
                Element("mroot", root.Inner, new Quantity("3"));
                break;
            case Ranged ranged:
                _xml.Append("<munder><mo movablelimits=\"false\" lspace=\"0\" rspace=\"0.17em\">")
                    .Append(ranged.Name)
                    .Append("</mo>");
                Write(ranged.Range);
                _xml.Append("</munder>");
                break;
        }
    }

    private void Script(Piece exponent) => Write(exponent is Fraction fraction ? fraction.OnOneLine() : exponent);

    private void Element(string name, params IReadOnlyList<Piece> parts)
    {
        _xml.Append('<').Append(name).Append('>');
        foreach (var part in parts)
        {
            Write(part);
        }

        _xml.Append("</").Append(name).Append('>');
    }

    private void Write(Quantity quantity)
    {
        var parts = Markup.EscapeHtml(quantity.Digits).Replace('-', '−').Split('e', 'E');
        var isRow = parts.Length > 1 || quantity.Unit.Length > 0;
        _xml.Append(isRow ? "<mrow><mn>" : "<mn>").Append(parts[0]).Append("</mn>");
        if (parts.Length > 1)
        {
            _xml.Append("<mo>×</mo><msup><mn>10</mn><mn>").Append(parts[1]).Append("</mn></msup>");
        }

        if (quantity.Unit.Length > 0)
        {
            _xml.Append("<mtext class=\"unit\">").Append(Markup.EscapeHtml(quantity.Unit)).Append("</mtext>");
        }

        _xml.Append(isRow ? "</mrow>" : "");
    }

    // A letter or two take what follows the underscore as a subscript. A descriptive name stays as it is written.
    private void Write(Symbol symbol, Piece? exponent)
    {
        var parts = symbol.Name.Split('_');
        var stem = GreekLetters.Letter(parts[0]);
        var isLetter = !symbol.Name.Contains('.') && (stem.Length == 1 || (stem.Length == 2 && symbol.Name.Length < 9));
        var element = (isLetter && parts.Length > 1, exponent is not null) switch
        {
            (true, true) => "msubsup",
            (true, false) => "msub",
            (false, true) => "msup",
            _ => null,
        };
        _xml.Append(symbol.Item is null ? "" : "<mrow>")
            .Append(element is null ? "" : $"<{element}>")
            .Append(isLetter ? "<mi>" : "<mi class=\"name\">");
        Linked(isLetter ? stem : symbol.Name, symbol.Link);
        _xml.Append("</mi>");
        if (isLetter && parts.Length > 1)
        {
            _xml.Append("<mtext>")
                .Append(Markup.EscapeHtml(string.Join(',', parts.Skip(1).Select(GreekLetters.Letter))))
                .Append("</mtext>");
        }

        if (exponent is not null)
        {
            Script(exponent);
        }

        _xml.Append(element is null ? "" : $"</{element}>");
        if (symbol.Item is { } item)
        {
            Write(new Fenced(item, "[", "]"));
            _xml.Append("</mrow>");
        }
    }

    // Browsers follow no link on a MathML element, but do follow an HTML link within one.
    private void Linked(string text, Link? link)
    {
        var html = Markup.EscapeHtml(text);
        if (link is not null)
        {
            html =
                $"<a href=\"#{Markup.EscapeHtml(link.Target)}\" title=\"{Markup.EscapeHtml(link.Title)}\">{html}</a>";
        }

        _xml.Append(html);
    }
}
