using TankRules.Batches.Inputs;
using TankRules.Engine.Files;
using TankRules.Language;
using TankRules.Language.Text;

namespace TankRules.Batches.Registers;

/// <summary>
/// Streams the rows of a CSV file. A quote counts only at the start of a cell, so that 3/8" is an ordinary value, and
/// one that is not closed, or is closed in another row, spoils its own line only.
/// </summary>
/// <param name="width">The number of cells in the header, once that is known.</param>
internal sealed class CsvTable(string path, TextFiles files, char separator, int width = int.MaxValue)
{
    public const string Separators = ",;\t|";

    public IEnumerable<TableRow> Rows()
    {
        using var lines = LineReader.Read(path).Select(Decode).GetEnumerator();
        var ahead = new List<TableRow>();
        TableRow? Peek(int index)
        {
            if (index == ahead.Count && lines.MoveNext())
            {
                ahead.Add(lines.Current);
            }

            return index < ahead.Count ? ahead[index] : null;
        }

        while (Peek(0) is { } first)
        {
            var (row, taken) = first.Fault is null ? Split(first.Source, Peek) : (first, 1);
            ahead.RemoveRange(0, taken);
            yield return row;
        }
    }

    private TableRow Decode(Line line)
    {
        try
        {
            return new TableRow(line.Decode(path, files), []);
        }
        catch (BadInputException fault)
        {
            return new TableRow(fault.Diagnostics[0].Location!.File, [], fault.Diagnostics[0]);
        }
    }

    private (TableRow Row, int Lines) Split(SourceFile first, Func<int, TableRow?> peek)
    {
        var text = first.Text;
        var lines = 1;
        var cells = new List<(string Text, int Start, int End)>();
        var spanning = new List<(int Open, int Close)>();
        for (var start = 0; start <= text.Length; start = cells[^1].End + 1)
        {
            var open = SkipSpaces(text, start);
            if (open == text.Length || text[open] != '"')
            {
                var next = IndexOrEnd(text, separator, start);
                cells.Add((text[start..next], open, next));
                continue;
            }

            var close = ReadToClosingQuote(ref text, ref lines, open, peek);
            var end = close < 0 || close == text.Length ? -1 : SkipSpaces(text, close + 1);
            if (end < 0 || (end < text.Length && text[end] != separator))
            {
                return (new TableRow(first, [], RegisterFaults.BrokenQuotes(QuoteAt(first, open))), 1);
            }

            if (text.AsSpan(open..close).Contains('\n'))
            {
                spanning.Add((open, close));
            }

            cells.Add((text[(open + 1)..close].Replace("\"\"", "\""), open, end));
        }

        foreach (var (open, close) in spanning)
        {
            if (SwallowsRow(text, open, close, Math.Min(width, cells.Count)))
            {
                return (new TableRow(first, [], RegisterFaults.SwallowedRow(QuoteAt(first, open))), 1);
            }
        }

        var source = lines == 1 ? first : new SourceFile(path, text, first.FirstLine);
        var placed = cells.ConvertAll(cell => new Cell(
            TableRow.Trim(cell.Text),
            new Span(source, cell.Start, cell.End)
        ));
        return (new TableRow(source, placed), lines);
    }

    /// <summary>
    /// Adds lines to the text until the quote is closed, and gives the place. That is -1 if it is never closed, and the
    /// end of the text after a line that cannot be read.
    /// </summary>
    private static int ReadToClosingQuote(ref string text, ref int lines, int open, Func<int, TableRow?> peek)
    {
        var close = ClosingQuote(text, open + 1);
        while (close < 0 && lines < BatchLimits.LinesInCell && text.Length < Limits.FileBytes)
        {
            if (peek(lines) is not { } more)
            {
                break;
            }

            var searched = text.Length;
            text = $"{text}\n{more.Source.Text}";
            lines++;
            close = more.Fault is null ? ClosingQuote(text, searched) : text.Length;
        }

        return close;
    }

    // Two ditto marks, or a stray quote and an inch mark, make one well-formed cell of all that lies between them.
    private bool SwallowsRow(string text, int open, int close, int cells)
    {
        var start = text.LastIndexOf('\n', open) + 1;
        var end = IndexOrEnd(text, '\n', close);
        var lines = text[start..end].Split('\n');
        var inner = text[(open + 1)..close].Split('\n');
        var opensAlone = inner[0].Split(separator)[0].Trim().Length == 0;
        var closesAlone = inner[^1].Split(separator)[^1].Trim().Length == 0;
        if (opensAlone && closesAlone && inner[0].Contains(separator))
        {
            return true;
        }

        bool IsFull(string line) => line.Count(c => c == separator) >= Math.Max(1, cells - 1);
        bool HasNumber(string line) => line.Split(separator).Any(cell => cell.TrimStart() is [>= '0' and <= '9', ..]);

        return lines.Skip(1).Where(IsFull).Any(line => opensAlone || (IsFull(lines[0]) && HasNumber(line)));
    }

    private static int IndexOrEnd(string text, char sought, int from)
    {
        var found = text.IndexOf(sought, from);
        return found >= 0 ? found : text.Length;
    }

    private static Span QuoteAt(SourceFile line, int open) =>
        new(line, Math.Min(open, line.Text.Length - 1), Math.Min(open + 1, line.Text.Length));

    private static int ClosingQuote(string text, int from)
    {
        var at = text.IndexOf('"', from);
        while (at >= 0 && at + 1 < text.Length && text[at + 1] == '"')
        {
            at = text.IndexOf('"', at + 2);
        }

        return at;
    }

    private int SkipSpaces(string text, int at)
    {
        while (at < text.Length && text[at] != separator && char.IsWhiteSpace(text[at]))
        {
            at++;
        }

        return at;
    }
}
