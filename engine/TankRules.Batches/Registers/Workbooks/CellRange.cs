using System.Xml;

namespace TankRules.Batches.Registers.Workbooks;

/// <summary>A block of cells. Rows are counted from 1 and columns from 0.</summary>
internal readonly record struct CellRange(int Top, int Left, int Bottom, int Right)
{
    /// <summary>Reads B2, B2:C4, B:C or 2:4.</summary>
    public static CellRange Parse(string reference)
    {
        var corners = reference.Replace("$", "").Split(':');
        var first = Corner(corners[0]);
        var last = Corner(corners[^1]);
        var top = first.Row ?? 1;
        var bottom = last.Row ?? int.MaxValue;
        var left = first.Column ?? 0;
        var right = last.Column ?? BatchLimits.Columns - 1;
        return new(Math.Min(top, bottom), Math.Min(left, right), Math.Max(top, bottom), Math.Max(left, right));
    }

    public static int ColumnOf(string reference) => Corner(reference).Column ?? throw new FormatException();

    public bool HasColumn(int column) => Left <= column && column <= Right;

    private static (int? Column, int? Row) Corner(string reference)
    {
        var letters = 0;
        var column = 0;
        while (letters < reference.Length && char.IsAsciiLetter(reference[letters]))
        {
            column = 26 * column + char.ToUpperInvariant(reference[letters++]) - 'A' + 1;
            if (column > BatchLimits.Columns)
            {
                throw new FormatException();
            }
        }

        int? row = letters > 0 && letters == reference.Length ? null : XmlConvert.ToInt32(reference[letters..]);
        return (letters > 0 ? column - 1 : null, row);
    }
}
