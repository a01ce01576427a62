using TankRules.Language.Syntax;
using TankRules.Reports.Documents;

namespace TankRules.Reports.Formulas;

/// <summary>
/// A formula laid out for a reader. A template writes it as MathML, or in Markdown as a line of text.
/// </summary>
/// <param name="width">A generous estimate in ems, by which long formulas are broken.</param>
internal abstract class Piece(double width, Precedence binding = Precedence.Atom) : Markup
{
    protected const double LetterWidth = 0.55;

    private string? _text;

    public double Width => width;

    /// <summary>How tightly it holds together, which decides where brackets are needed.</summary>
    public Precedence Binding => binding;

    public override string ToHtml() => MathMl.Of(this);

    public override string ToMarkdown() => MarkdownCode(ToString());

    public override string ToString() => _text ??= LinearText.Of(this);

    public Piece Within(Precedence least) => Binding < least ? new Fenced(this) : this;
}

/// <summary>Where a symbol was defined, and what it means.</summary>
internal sealed record Link(string Target, string Title);

/// <param name="item">The item or the argument that is written after it in square brackets.</param>
internal sealed class Symbol(string name, Link? link = null, Piece? item = null)
    : Piece(name.Length * LetterWidth + 0.3 + (item is null ? 0 : item.Width + 0.6))
{
    public string Name => name;
    public Link? Link => link;
    public Piece? Item => item;
}

/// <param name="digits">As <c>NumberText</c> writes them.</param>
internal sealed class Quantity(string digits, string unit = "")
    : Piece((digits.Length + unit.Length + (digits.Contains('e') ? 3 : 0)) * LetterWidth + 0.3, BindingOf(digits, unit))
{
    public string Digits => digits;
    public string Unit => unit;

    private static Precedence BindingOf(string digits, string unit)
    {
        if (digits.StartsWith('-'))
        {
            return Precedence.Sum;
        }

        return unit.Length > 0 || digits.Contains('e') ? Precedence.Negation : Precedence.Atom;
    }
}

/// <summary>Upright text: a function's name, a choice, or a remark.</summary>
internal sealed class Words(string text) : Piece(text.Length * LetterWidth)
{
    public string Text => text;
}

/// <summary>An operator, a relation or a joining word. A long line may break here.</summary>
internal sealed class Sign(string text, bool isPrefix = false) : Piece(text.Length * LetterWidth + 0.7)
{
    public string Text => text;
    public bool IsPrefix => isPrefix;
}

internal sealed class Row(Precedence binding, params IReadOnlyList<Piece> parts) : Piece(WidthOf(parts), binding)
{
    public IReadOnlyList<Piece> Parts => parts;

    public static Row Of(params IReadOnlyList<Piece> parts) => new(Precedence.Conditional, parts);

    public static Row Joined(Precedence binding, string sign, IEnumerable<Piece> parts)
    {
        var joined = new List<Piece>();
        foreach (var part in parts)
        {
            if (joined.Count > 0)
            {
                joined.Add(new Sign(sign));
            }

            joined.Add(part);
        }

        return new Row(binding, joined);
    }

    private static double WidthOf(IReadOnlyList<Piece> parts)
    {
        var width = 0.0;
        for (var i = 0; i < parts.Count; i++)
        {
            width += parts[i].Width;
        }

        return width;
    }
}

internal sealed class Fenced(Piece inner, string open = "(", string close = ")") : Piece(inner.Width + 1.4)
{
    public Piece Inner => inner;
    public string Open => open;
    public string Close => close;
}

internal sealed class Fraction(Piece top, Piece bottom)
    : Piece(Math.Max(top.Width, bottom.Width) + 0.4, Precedence.Product)
{
    public Piece Top => top;
    public Piece Bottom => bottom;

    public Row OnOneLine() =>
        new(Precedence.Product, top.Within(Precedence.Product), new Sign("/"), bottom.Within(Precedence.Negation));
}

internal sealed class Power(Piece bottom, Piece exponent) : Piece(bottom.Width + exponent.Width * 0.8, Precedence.Power)
{
    public Piece Bottom => bottom;
    public Piece Exponent => exponent;
}

internal sealed class Radical(Piece inner, int degree) : Piece(inner.Width + 1.4, Precedence.Power)
{
    public Piece Inner => inner;
    public int Degree => degree;
}

/// <summary>A sum sign, or a word such as max, with the range under it.</summary>
internal sealed class Ranged(string name, Piece range) : Piece(Math.Max(2.2, range.Width * 0.8))
{
    public string Name => name;
    public Piece Range => range;
}
