namespace TankRules.Batches.Registers.Workbooks;

/// <summary>One of the parts between the semicolons of a number format.</summary>
/// <param name="Shown">Its characters, without quotes, brackets and escapes.</param>
/// <param name="Shape">
/// What each of those characters is. <c>0 # . , % / E @</c> act as in a format, <c>G</c> is General, <c>D</c> a part
/// of a date, <c>9</c> a bare digit and <c>*</c> a filler. A literal is <c>L</c>, but for a space, an apostrophe and a
/// hyphen, which stand for themselves.
/// </param>
internal sealed record FormatSection(string Shown, string Shape, FormatCondition? Condition, bool IsWhite)
{
    public bool IsForText => Shape.Contains('@');

    /// <summary>Null if it would hide the text, or fill the cell with more than a line after it.</summary>
    public string? ShowText(string text)
    {
        var shape = Shape;
        var shown = Shown;
        if (shape is [.., '*'] && shown[^1] is '.' or '-')
        {
            shape = shape[..^1];
            shown = shown[..^1];
        }

        var place = shape.IndexOf('@');
        if (IsWhite || place < 0 || place != shape.LastIndexOf('@') || shape.AsSpan().ContainsAny("*DG0#"))
        {
            return null;
        }

        return shown[..place] + text + shown[(place + 1)..];
    }
}
