using TankRules.Batches.Registers.Workbooks;
using TankRules.Language;
using TankRules.Language.Binding;
using TankRules.Language.Text;

namespace TankRules.Batches.Registers;

/// <summary>The messages about a register.</summary>
internal static class RegisterFaults
{
    public static BadInputException NotAWorkbook(string path) =>
        new(
            "TR8120",
            new Phrase("'{path}' is not an XLSX workbook, or is damaged or locked with a password.", path),
            "Save it again as an Excel workbook (.xlsx) or as CSV."
        );

    public static BadInputException WorkbookTooLarge(string path, string part, long limit) =>
        new(
            "TR8121",
            new Phrase("'{path}' is too large: {part} unpacks to more than {limit} MiB.", path, part, limit >> 20),
            "Save the register as CSV, which may have any size."
        );

    public static BadInputException TooManyMerged(string sheet) =>
        new(
            "TR8122",
            new Phrase("'{sheet}' has more than {limit} ranges of merged cells.", sheet, BatchLimits.MergedRanges)
        );

    public static BadInputException UnknownSheet(string path, string name, IEnumerable<Sheet> sheets) =>
        new(
            "TR8123",
            new Phrase("'{path}' has no sheet '{name}'.", path, name),
            new Fix("It has {sheets:and}.", sheets.Select(sheet => new Phrase("'{name}'", sheet.Name)))
        );

    public static void SheetLeftOut(this DiagnosticBag bag, Sheet sheet, bool hasHeader) =>
        bag.Warning(
            "TR8124",
            null,
            hasHeader
                ? new Phrase("'{sheet}' is not read: the sheet is hidden.", sheet.Source)
                : new Phrase("'{sheet}' is not read: no row of it names an input.", sheet.Source),
            "--sheet names the one sheet to read."
        );

    /// <param name="likeliest">The row that looks most like a header.</param>
    public static BadInputException NoHeader(string path, TableRow? likeliest, string example) =>
        new(
            "TR8125",
            likeliest?.Source.Whole,
            new Phrase(
                "'{path}' has no header: none of its first {limit} rows names an input.",
                path,
                BatchLimits.RowsAboveHeader
            ),
            new Fix("A column's title is the input's place in a tank file, with its unit, as in {example}.", example)
        );

    public static void HiddenRow(this DiagnosticBag bag, TableRow row) =>
        bag.Warning("TR8130", new Span(row.Source, 0, 0), "This row is hidden, and is checked like any other.");

    public static Diagnostic BrokenQuotes(Span at) =>
        new(
            Severity.Error,
            "TR8131",
            "This quote is not closed at the end of its cell.",
            at,
            "Within a quoted cell, a quote is written twice."
        );

    public static Diagnostic WrongWidth(TableRow row, int cells, int titles, bool hasCommas) =>
        new(
            Severity.Error,
            "TR8132",
            new Phrase(
                "This row has {cells} {cells:cell|cells} and the header has {titles}, "
                    + "so values may stand in the wrong columns.",
                cells,
                titles
            ),
            row.Source.Whole,
            (cells < titles, hasCommas) switch
            {
                (true, _) => "An empty cell needs its separator too.",
                (_, true) => "Put quotes round a cell that holds a comma.",
                _ => "Put quotes round a cell that holds the separator.",
            }
        );

    public static void UnfitCell(this DiagnosticBag bag, Cell cell, CellFault fault) =>
        bag.Error(fault.Code, cell.At, fault.Message, new Fix(fault.Advice));

    public static void UnfitTitle(this DiagnosticBag bag, TableRow row, int column, CellFault fault) =>
        bag.Error(fault.Code, row.Cells[column].At, InCell(row, column, fault.Message), new Fix(fault.Advice));

    public static Phrase InCell(TableRow row, int column, Phrase message) =>
        new("Cell {column}{row}: {message}", TableRow.ColumnName(column), row.Number, message);

    /// <summary>For a fault that is shown at a row, but lies in the base file or an option.</summary>
    public static Phrase Elsewhere(Span at, Phrase message) => new("{message} (See {place}.)", message, at);

    public static CellFault Date { get; } =
        Holds(
            "a date or a time",
            "A spreadsheet makes one of 3/8 or 1.5: format the cell as text or as a number, and type it again."
        );

    public static CellFault NotCalculated { get; } =
        Holds(
            "a formula, or a part of one's result, that has not been calculated",
            "Recalculate the workbook (Excel: Ctrl+Alt+F9; LibreOffice: Data > Calculate > Recalculate Hard), "
                + "and then save it. Merely opening and saving it may store zeros as stand-ins."
        );

    public static CellFault ErrorValue(string error) =>
        Holds(new Phrase("the error {error:max60}", error), "Mend its formula, or type the value.");

    public static void NoInputs(this DiagnosticBag bag, TableRow row) =>
        bag.Error("TR8135", row.Source.Whole, "This row gives no input.", "Remove it, if it is not a tank.");

    public static void MissingItem(this DiagnosticBag bag, Cell later, Definition list, int item) =>
        bag.Error(
            "TR8136",
            later.At,
            new Phrase("Nothing is given for {list}[{index}], though a later item follows.", list.Name, item - 1),
            "Items are counted from [0], without gaps."
        );

    public static void ItemsFromBase(this DiagnosticBag bag, Cell last, Definition list, int given, int inherited) =>
        bag.Warning(
            "TR8137",
            last.At,
            new Phrase(
                "The row ends at item {given} of {list}, but the tank has {inherited}: the rest are the base file's.",
                given,
                list.Name,
                inherited
            ),
            new Fix("A column titled {list} states how many there are.", list.Name)
        );

    public static void BadCount(this DiagnosticBag bag, Cell cell, Definition list, int given) =>
        bag.Error(
            "TR8138",
            cell.At,
            new Phrase("{cell} is not the number of items in {list}.", Show(cell), list.Name),
            new Fix("It must be a whole number from {given} to {limit}.", given, Limits.Items)
        );

    public static void NoItems(this DiagnosticBag bag, Cell cell, Definition list) =>
        bag.Error(
            "TR8139",
            cell.At,
            new Phrase("{cell} is for every item of {list}, which has none.", Show(cell), list.Name),
            new Fix("A column titled {list} states how many there are.", list.Name)
        );

    public static void AmbiguousPoint(this DiagnosticBag bag, Cell cell, string fraction, string thousands) =>
        bag.Error(
            "TR8140",
            cell.At,
            new Phrase(
                "{cell} could mean {fraction} or {thousands}, in a register that may have decimal commas.",
                Show(cell),
                fraction,
                thousands
            ),
            "State the convention with --decimal-mark."
        );

    public static BadInputException SecondHeader(TableRow row) =>
        new(
            "TR8141",
            row.Source.Whole,
            "This row is a second header, with other titles or units than the first.",
            "Give each table a file or a sheet of its own."
        );

    public static Diagnostic SwallowedRow(Span at) =>
        new(
            Severity.Error,
            "TR8142",
            "This quote opens a cell that would take in a later line, which looks like a row of its own.",
            at,
            "Write the value in place of a ditto mark. If the cell is a text of several lines, put it on one."
        );

    public static CellFault Struck { get; } =
        new(
            "TR8143",
            "This cell is struck through, in whole or in part.",
            "Delete what no longer holds, or take the strike-through off."
        );

    public static CellFault RaisedOrLowered { get; } =
        new(
            "TR8144",
            "This cell has raised or lowered text, such as a footnote mark, that is no part of a unit.",
            "Delete the mark, or set the text on the line. A remark can go in a column whose title begins with #."
        )
        {
            SparesProse = true,
        };

    public static CellFault FormatHides(string code) => BadFormat(code, "does not show its value");

    public static CellFault FormatScales(string code) =>
        BadFormat(code, "shows it in thousands, so its unit is in doubt");

    public static CellFault FormatChangesSign(string code) => BadFormat(code, "does not show its true sign");

    public static CellFault FormatAddsText(string code) => BadFormat(code, "adds digits or text other than a unit");

    public static CellFault FormatUnclear(string code) => BadFormat(code, "leaves in doubt what is shown");

    public static CellFault ConditionalStyle { get; } =
        new(
            "TR8146",
            "Conditional formatting may strike this cell through, hide it, or show another unit or number.",
            "Clear that rule from the cell, or let it change only colours. Type the value with its unit."
        );

    public static CellFault InheritedStyle { get; } =
        new(
            "TR8147",
            "The format or font of this cell's row, column or named style would change what it means.",
            "Programs differ on whether that applies. Give the cell a format of its own, or clear the other one."
        );

    public static CellFault VersionsDiffer { get; } =
        new(
            "TR8148",
            "The workbook holds versions of this cell for different programs, and they differ.",
            "Type the value again in a cell with a plain format, and save the workbook."
        );

    public static BadInputException TooManyVersions(string path) =>
        new(
            "TR8149",
            new Phrase("'{path}' holds nested or too many versions of its content for different programs.", path),
            "Paste the register's values into a new workbook, or save it as CSV."
        );

    public static BadInputException TooManyConditional(string sheet) =>
        new(
            "TR8119",
            new Phrase(
                "'{sheet}' has more than {limit} conditional formats that change its cells.",
                sheet,
                ConditionalRanges.Most
            ),
            "Clear the sheet's conditional formatting."
        );

    public static CellFault HiddenZero { get; } =
        new(
            "TR8118",
            "This cell holds 0 but looks empty, since its sheet does not show zeros.",
            "Let the sheet show zeros, or empty the cell."
        );

    public static Phrase Show(Cell cell) => new("\"{text:max60}\"", cell.Text);

    private static CellFault Holds(Phrase what, Phrase advice) =>
        new("TR8134", new Phrase("This cell holds {what}.", what), advice);

    private static CellFault BadFormat(string code, Phrase fault) =>
        new(
            "TR8145",
            new Phrase("The format of this cell, {code:max60}, {fault}.", code, fault),
            "Give the cell the format General, and type the value with its unit."
        );
}
