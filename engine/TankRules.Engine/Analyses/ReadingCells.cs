using TankRules.Language.Text;

namespace TankRules.Engine.Analyses;

/// <summary>Finds a table of numbers in a CSV file, among the titles, notes and empty cells that a sheet has round it.</summary>
internal static class ReadingCells
{
    public const int MostLines = 400;
    private const int MostOtherLines = 100;
    private const string Separators = ";\t|, ";

    /// <summary>The row of positions comes first. Each row ends at its last cell that is not empty.</summary>
    public static List<(Span Line, List<Span> Cells)> Of(SourceFile file)
    {
        var lines = Lines(file).Take(MostLines + MostOtherLines).ToList();
        if (lines.Count == MostLines + MostOtherLines)
        {
            throw AnalysisFaults.TooManyReadings(lines[^1], MostLines);
        }

        var rows = Separators.Select(separator => Rows(lines, separator)).FirstOrDefault(rows => rows.Count > 1)
            ?? throw AnalysisFaults.TooFewReadings(lines.FirstOrDefault() ?? file.Whole);

        // Empty columns on the left are a margin only if a label or an empty corner follows them. Otherwise the positions are missing.
        var margin = rows.Min(row => row.Cells.FindIndex(cell => Text(cell).Length > 0));
        margin -= margin > 0 && IsNumeric(rows[0].Cells[margin]) ? 1 : 0;
        rows = rows.ConvertAll(row => (row.Line, row.Cells[margin..]));
        if (rows.Count > MostLines + 1 || rows[0].Cells.Count > MostLines + 1)
        {
            throw AnalysisFaults.TooManyReadings(rows[rows.Count > MostLines + 1 ? ^1 : 0].Line, MostLines);
        }

        return rows.Find(row => row.Cells.Count != rows[0].Cells.Count) is ({ } line, var cells)
            ? throw AnalysisFaults.RaggedRow(line, cells.Count - 1, rows[0].Cells.Count - 1)
            : rows;
    }

    public static string Text(Span cell) =>
        cell.Text.Trim() is ['"', .. var quoted, '"'] ? quoted.Replace("\"\"", "\"").Trim() : cell.Text.Trim();

    // A line below the positions is passed over only if no cell of it is a number, so that a faulty row is never lost.
    private static List<(Span Line, List<Span> Cells)> Rows(List<Span> lines, char separator) =>
        [
            .. lines
                .Select(line => (Line: line, Cells: Cells(line, separator)))
                .SkipWhile(row =>
                    row.Cells.Count(IsNumeric) < Math.Max(2, row.Cells.Count(cell => Text(cell).Length > 0) / 2.0)
                )
                .Where(row => row.Cells.Exists(IsNumeric)),
        ];

    private static bool IsNumeric(Span cell) =>
        Text(cell).TrimStart('-', '−', '–', '+', '.', ',', ' ') is [>= '0' and <= '9', ..];

    private static IEnumerable<Span> Lines(SourceFile file)
    {
        for (int start = 0, end; start < file.Text.Length; start = end + 1)
        {
            end = file.Text.IndexOf('\n', start) is >= 0 and var found ? found : file.Text.Length;
            var text = file.Text.AsSpan(start..end);
            if (text.ContainsAnyExcept(Separators) && text[0] != '#')
            {
                yield return new Span(file, start, end);
            }
        }
    }

    private static List<Span> Cells(Span line, char separator)
    {
        var cells = new List<Span>();
        var start = line.Start;
        var isQuoted = false;
        for (var at = line.Start; at <= line.End && cells.Count < MostLines + MostOtherLines; at++)
        {
            if (at < line.End && (line.File.Text[at] != separator || isQuoted))
            {
                isQuoted ^=
                    line.File.Text[at] == '"'
                    && (isQuoted || line.File.Text.AsSpan(start..at).TrimStart() is [] or ['"', ..]);
                continue;
            }

            if (separator != ' ' || at > start)
            {
                cells.Add(line with { Start = start, End = at });
            }

            start = at + 1;
        }

        return cells[..(cells.FindLastIndex(cell => Text(cell).Length > 0) + 1)];
    }
}
