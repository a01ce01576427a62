using TankRules.Engine.Results;
using TankRules.Language.Text;
using TankRules.Reports.Formulas;

namespace TankRules.Reports.Model;

/// <summary>The tank in a report: its file, the inputs that were used, and what follows from them.</summary>
internal sealed record TankChapter
{
    public required TankIdentity Identity { get; init; }
    public required string Sha256 { get; init; }

    /// <summary>The files that the tank names, if the run used any.</summary>
    public required IReadOnlyList<HashedFile> DataFiles { get; init; }
    public required IReadOnlyList<ListedLine> Listing { get; init; }
    public required IReadOnlyList<Illustration> Figures { get; init; }
    public required IReadOnlyList<InputGroup> Groups { get; init; }
    public required IReadOnlyList<GivenSymbol> Symbols { get; init; }
    public required IReadOnlyList<Calculation> Calculations { get; init; }
}

/// <summary>A line of the tank file.</summary>
internal sealed record ListedLine(int Number, string Text)
{
    public string Anchor => AnchorOf(Number);

    public static string AnchorOf(int number) => $"line-{NumberText.Of(number)}";
}

/// <summary>The inputs whose paths begin with one word.</summary>
internal sealed record InputGroup(string Name, IReadOnlyList<SingleInput> Inputs, IReadOnlyList<InputTable> Tables);

internal sealed record SingleInput
{
    public required string Anchor { get; init; }
    public required string Name { get; init; }
    public required string Title { get; init; }
    public required string Value { get; init; }

    /// <summary>As the tank file has it, where that is in another unit.</summary>
    public required string? Written { get; init; }
    public required LinkedText Origin { get; init; }

    /// <summary>How it came about, if it was not given.</summary>
    public required IReadOnlyList<Piece> Formulas { get; init; }
}

/// <summary>The inputs of a list, with a column for each of as many items as fit across a page.</summary>
internal sealed record InputTable(string Set, IReadOnlyList<string> Items, IReadOnlyList<InputTableRow> Rows);

/// <param name="Anchor">Null after a list's first table, which also has the formulas.</param>
internal sealed record InputTableRow(
    string? Anchor,
    string Name,
    string Title,
    string Unit,
    IReadOnlyList<Piece> Formulas,
    IReadOnlyList<InputTableCell> Cells
);

/// <param name="Anchor">Null where the run did not use it.</param>
internal sealed record InputTableCell(string? Anchor, string Value, LinkedText Origin);
