using TankRules.Engine.Quantities;

namespace TankRules.Workspaces;

internal static class DecimalMarks
{
    /// <summary>By the word that options and result files use.</summary>
    public static DecimalMark Named(string? word) =>
        word switch
        {
            "point" => DecimalMark.Point,
            "comma" => DecimalMark.Comma,
            _ => DecimalMark.Unstated,
        };
}
