using TankRules.Language.Text;

namespace TankRules.Batches.Registers;

/// <summary>Why a workbook's cell cannot be taken at face value.</summary>
internal sealed record CellFault(string Code, Phrase Message, Phrase Advice)
{
    /// <summary>The cell's text will do as a name or a note, from which nothing is calculated.</summary>
    public bool SparesProse { get; init; }

    /// <summary>The only doubt is whether this unit is shown, which makes no difference in a column of it.</summary>
    public string? SparesUnit { get; init; }

    public bool Spares(Column column)
    {
        if (SparesProse && column.HeadingKey is "name" or "project" or "notes")
        {
            return true;
        }

        return SparesUnit is not null && SparesUnit == column.Unit;
    }
}
