using TankRules.Batches.Registers.Workbooks;
using TankRules.Engine.Tanks;
using TankRules.Language.Text;

namespace TankRules.Batches.Registers;

/// <summary>Finds the register in a CSV file, and those in the sheets of a workbook.</summary>
internal static class RegisterFiles
{
    /// <summary>The separator is the one under which the header names the most inputs.</summary>
    public static Register InCsv(string path, RegisterOptions options, DiagnosticBag diagnostics)
    {
        IEnumerable<TableRow> RowsUnder(char separator) => new CsvTable(path, options.Files, separator).Rows();

        var (separator, header) = CsvTable
            .Separators.Select(each => (Separator: each, Header: Headers.Find(RowsUnder(each), options)))
            .MaxBy(each => (each.Header.Inputs, each.Header.Row?.Cells.Count));
        if (FaultAbove(header, RowsUnder(separator), separator) is { } fault)
        {
            throw new BadInputException([fault]);
        }

        if (header.Inputs == 0)
        {
            throw RegisterFaults.NoHeader(path, header.Row, ExampleTitle(options.Tree));
        }

        var table = new CsvTable(path, options.Files, separator, header.Row!.Cells.Count);
        return new Register(path, separator, header.Row, table.Rows(), options, diagnostics);
    }

    public static List<Register> InWorkbook(string path, RegisterOptions options, DiagnosticBag diagnostics)
    {
        var sheets = ChosenSheets(path, options.Sheet);
        var headers = sheets.ConvertAll(sheet => Headers.Find(sheet.Skim(), options));
        if (!headers.Exists(header => header.Inputs > 0))
        {
            var widest = headers.Select(header => header.Row).MaxBy(row => row?.Cells.Count);
            throw RegisterFaults.NoHeader(path, widest, ExampleTitle(options.Tree));
        }

        var registers = new List<Register>();
        foreach (var (sheet, header) in sheets.Zip(headers))
        {
            if (header.Row is null)
            {
                continue;
            }

            if (header.Inputs == 0 || (sheet.IsHidden && options.Sheet is null))
            {
                diagnostics.SheetLeftOut(sheet, hasHeader: header.Inputs > 0);
                continue;
            }

            var titles = sheet.Header(header.Row.Number);
            var register = new Register(path, null, titles, sheet.Rows(), options, diagnostics);
            registers.Add(register);
            foreach (var column in register.Columns.Where((column, i) => !column.IsIgnored && sheet.Hides(i)))
            {
                diagnostics.HiddenColumn(column.Title);
            }
        }

        return registers;
    }

    /// <summary>That of the first row which cannot be read, and may have been the real header.</summary>
    private static Diagnostic? FaultAbove(FoundHeader header, IEnumerable<TableRow> rows, char separator)
    {
        var suspects = rows.Take(BatchLimits.RowsAboveHeader);
        if (header.Inputs > 0)
        {
            suspects = suspects
                .TakeWhile(row => row.Number < header.Row!.Number)
                .Where(row => row.Source.Text.Contains(separator));
        }

        return suspects.FirstOrDefault(row => row.Fault is not null)?.Fault;
    }

    /// <param name="name">Null for all of them.</param>
    private static List<Sheet> ChosenSheets(string path, string? name)
    {
        var sheets = new Workbook(path).Sheets;
        if (name is null)
        {
            return sheets.Count > 0 ? [.. sheets] : throw RegisterFaults.NotAWorkbook(path);
        }

        var named = sheets
            .Where(sheet => sheet.Name.Trim().Equals(name.Trim(), StringComparison.OrdinalIgnoreCase))
            .ToList();
        return named.Count > 0 ? named : throw RegisterFaults.UnknownSheet(path, name, sheets);
    }

    private static string ExampleTitle(InputTree tree)
    {
        var example = tree.Model.Inputs.FirstOrDefault(input => input.Set is null && input.Type.Unit.Symbol.Length > 0);
        return example is null ? "\"group.key [m]\"" : $"\"{example.Name} [{example.Type.Unit.Symbol}]\"";
    }
}
