using System.Diagnostics;
using TankRules.Language.Syntax;

namespace TankRules.Reports.Formulas;

/// <summary>A formula on one line of plain text.</summary>
internal static class LinearText
{
    public static string Of(Piece piece) =>
        piece switch
        {
            Symbol symbol => symbol.Item is null ? symbol.Name : $"{symbol.Name}[{Of(symbol.Item)}]",
            Quantity quantity => $"{quantity.Digits} {quantity.Unit}".TrimEnd(),
            Words words => words.Text,
            Sign { Text: "," or ";" or ":" } sign => sign.Text + " ",
            Sign sign => sign.IsPrefix ? sign.Text : $" {sign.Text} ",
            Row row => string.Concat(
                row.Parts.Select(
                    (part, i) =>
                        part is Fraction && i > 0 && row.Parts[i - 1] is Sign { Text: "·" } ? $"({Of(part)})" : Of(part)
                )
            ),
            Fenced { Open: "|" } bars => $"abs({Of(bars.Inner)})",
            Fenced fenced => fenced.Open + Of(fenced.Inner) + fenced.Close,
            Fraction fraction => Of(fraction.OnOneLine()),
            Power power => $"{Of(power.Bottom)}^{Of(power.Exponent.Within(Precedence.Atom))}",
            Radical root => $"{(root.Degree == 2 ? "√" : "∛")}({Of(root.Inner)})",
            Ranged ranged => $"{ranged.Name}[{Of(ranged.Range)}] ",
            _ => throw new UnreachableException($"{piece.GetType().Name} has no notation."),
        };
}
