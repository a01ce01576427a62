using TankRules.Language.Text;

namespace TankRules.Engine.Files;

internal static class CsvText
{
    /// <summary>
    /// Text as a cell of CSV. A spreadsheet would take text that begins with one of four signs for a formula, so it
    /// gets an apostrophe.
    /// </summary>
    public static string Of(string? text)
    {
        var plain = PlainText.Of(text ?? "").Trim();
        plain = plain is ['=' or '+' or '-' or '@', ..] ? "'" + plain : plain;
        return plain.AsSpan().IndexOfAny(",;\"") < 0 ? plain : $"\"{plain.Replace("\"", "\"\"")}\"";
    }
}
