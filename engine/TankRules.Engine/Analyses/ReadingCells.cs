using TankRules.Language.Text;

namespace TankRules.Engine.Analyses;

internal sealed record ReadingRow(Span Line, List<Span> Cells);

/// <summary>
/// Finds a table of numbers in a CSV file, among the titles, notes and empty cells that a sheet has round it.
/// </summary>
internal static class ReadingCells
{
    public const int MostLines = 400;
    private const int MostOtherLines = 100;
    private const string Separators = ";\t|, ";

    /// <summary>The row of positions comes first. Each row ends at its last cell that is not empty.</summary>
    public static List<ReadingRow> Of(SourceFile file)
    {
        var lines = Lines(file).Take(MostLines + MostOtherLines).ToList();
        if (lines.Count == MostLines + MostOtherLines)
        {
            throw AnalysisFaults.TooManyReadings(lines[^1], MostLines);
        }

        var found = Separators.Select(separator => Rows(lines, separator)).FirstOrDefault(rows => rows.Count > 1);
        if (found is null)
        {
            throw AnalysisFaults.TooFewReadings(lines.FirstOrDefault() ?? file.Whole);
        }

        var rows = WithoutMargin(found);
        var width = rows[0].Cells.Count;
        if (rows.Count > MostLines + 1)
        {
            throw AnalysisFaults.TooManyReadings(rows[^1].Line, MostLines);
        }

        if (width > MostLines + 1)
        {
            throw AnalysisFaults.TooManyReadings(rows[0].Line, MostLines);
        }

        if (rows.Find(row => row.Cells.Count != width) is { } ragged)
        {
            throw AnalysisFaults.RaggedRow(ragged.Line, ragged.Cells.Count - 1, width - 1);
        }

        return rows;
    }

    public static string Text(Span cell) =>
        cell.Text.Trim() is ['"', .. var quoted, '"'] ? quoted.Replace("\"\"", "\"").Trim() : cell.Text.Trim();

    // Empty columns on the left are a margin only if a label or an empty corner follows them.
    // Otherwise the positions are missing.
    private static List<ReadingRow> WithoutMargin(List<ReadingRow> rows)
    {
        var margin = rows.Min(row => row.Cells.FindIndex(IsFilled));
        if (margin > 0 && IsNumeric(rows[0].Cells[margin]))
        {
            margin--;
        }

        return rows.ConvertAll(row => row with { Cells = row.Cells[margin..] });
    }

    // A line below the positions is passed over only if no cell of it is a number, so that a faulty row is never lost.
    private static List<ReadingRow> Rows(List<Span> lines, char separator)
    {
        var rows = lines.Select(line => new ReadingRow(line, Cells(line, separator)));
        return [.. rows.SkipWhile(row => !MayHoldPositions(row)).Where(row => row.Cells.Exists(IsNumeric))];
    }

    private static bool MayHoldPositions(ReadingRow row) =>
        row.Cells.Count(IsNumeric) >= Math.Max(2, row.Cells.Count(IsFilled) / 2.0);

    private static bool IsFilled(Span cell) => Text(cell).Length > 0;

    private static bool IsNumeric(Span cell) =>
        Text(cell).TrimStart('-', '−', '–', '+', '.', ',', ' ') is [>= '0' and <= '9', ..];

    private static IEnumerable<Span> Lines(SourceFile file)
    {
        var start = 0;
        while (start < file.Text.Length)
        {
            var lineFeed = file.Text.IndexOf('\n', start);
            var end = lineFeed >= 0 ? lineFeed : file.Text.Length;
            var text = file.Text.AsSpan(start..end);
            if (text.ContainsAnyExcept(Separators) && text[0] != '#')
            {
                yield return new Span(file, start, end);
            }

            start = end + 1;
        }
    }

    private static List<Span> Cells(Span line, char separator)
    {
        var text = line.File.Text;
        var cells = new List<Span>();
        var start = line.Start;
        var isQuoted = false;
        for (var at = line.Start; at <= line.End && cells.Count < MostLines + MostOtherLines; at++)
        {
            if (at < line.End && (text[at] != separator || isQuoted))
            {
                // A quotation mark opens a quote only in a cell that begins with one.
                if (text[at] == '"' && (isQuoted || text.AsSpan(start..at).TrimStart() is [] or ['"', ..]))
                {
                    isQuoted = !isQuoted;
                }

                continue;
            }

            if (separator != ' ' || at > start)
            {
                cells.Add(line with { Start = start, End = at });
            }

            start = at + 1;
        }

        return cells[..(cells.FindLastIndex(IsFilled) + 1)];
    }
}
