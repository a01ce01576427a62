using System.Text;
using TankRules.Engine.Quantities;
using TankRules.Language.Units;

namespace TankRules.Batches.Registers.Workbooks;

/// <summary>Reads a shared or inline string, whose runs may each have a font of their own.</summary>
internal static class RichText
{
    private const string Subscripts = "₀₁₂₃₄₅₆₇₈₉";
    private const int LongestUnit = 12;

    /// <summary>On an <c>si</c> or an <c>is</c>.</summary>
    public static CellValue Read(PartReader xml)
    {
        var runs = new List<Run>(1);
        foreach (var element in xml.Within())
        {
            if (element == "t")
            {
                runs.Add(new Run(xml.Text(), default));
            }
            else if (element == "r")
            {
                runs.Add(ReadRun(xml));
            }
            else if (element == "rPh")
            {
                xml.Skip();
            }
        }

        return runs is [var only] && only.Font == default ? new CellValue(only.Text) : Join(runs);
    }

    private static Run ReadRun(PartReader xml)
    {
        var pieces = new List<string>(1);
        var font = default(CellFont);
        foreach (var element in xml.Within())
        {
            if (element == "rPr")
            {
                font = CellFont.Read(xml);
            }
            else if (element == "t")
            {
                pieces.Add(xml.Text());
            }
        }

        return new Run(string.Concat(pieces), font);
    }

    private static CellValue Join(List<Run> runs)
    {
        var builder = new StringBuilder();
        var marked = new List<(int Start, int End, CellFont Font)>();
        foreach (var run in runs)
        {
            var start = builder.Length;
            builder.Append(AsShown(run));
            if (run.Font == default || string.IsNullOrWhiteSpace(run.Text))
            {
                continue;
            }

            if (marked is [.., var last] && last.End == start && last.Font == run.Font)
            {
                marked[^1] = (last.Start, builder.Length, run.Font);
            }
            else
            {
                marked.Add((start, builder.Length, run.Font));
            }
        }

        var text = builder.ToString();
        if (marked.Exists(mark => mark.Font.IsStruck))
        {
            return new(text, Fault: RegisterFaults.Struck);
        }

        var isClear = marked.TrueForAll(mark =>
            IsPower(text, mark.Start, mark.End) || IsInWater(text, mark.Start, mark.End)
        );
        return new(text, Fault: isClear ? null : RegisterFaults.RaisedOrLowered);
    }

    private static string AsShown(Run run) =>
        run.Font switch
        {
            { IsRaised: true } => WithDigits(run.Text, UnitParser.Superscripts).Replace('-', '⁻').Replace('−', '⁻'),
            { IsLowered: true } => WithDigits(run.Text, Subscripts),
            _ => run.Text,
        };

    private static string WithDigits(string text, string digits) =>
        string.Concat(text.Select(c => char.IsAsciiDigit(c) ? digits[c - '0'] : c));

    // A footnote mark that is taken for a power changes the dimension, and is refused for that. An angle has none.
    private static bool IsPower(string text, int start, int end)
    {
        if (text[start..end].TrimEnd() is not ("²" or "³" or "⁴" or "⁻¹" or "⁻²" or "⁻³"))
        {
            return false;
        }

        var unit = start;
        while (unit > 0 && start - unit < LongestUnit && char.IsLetter(text[unit - 1]))
        {
            unit--;
        }

        return unit < start && QuantityReader.FindUnit(text.AsSpan(unit..start)) is { Dimension.IsNone: false };
    }

    private static bool IsInWater(string text, int start, int end) =>
        start > 0 && end == start + 1 && text.AsSpan(start - 1).StartsWith("H₂O");

    private readonly record struct Run(string Text, CellFont Font);
}
