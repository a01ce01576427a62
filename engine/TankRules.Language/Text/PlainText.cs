namespace TankRules.Language.Text;

internal static class PlainText
{
    /// <summary>
    /// Users' text on one line, with nothing that a terminal would obey or that would reorder what follows.
    /// </summary>
    public static string Of(string text)
    {
        var hasCommands = text.AsSpan().ContainsAnyExceptInRange(' ', '~') && text.Any(IsCommand);
        return hasCommands ? string.Concat(text.Select(Harmless)) : text;
    }

    /// <summary>"a, b and c".</summary>
    public static string List(IEnumerable<string> items, string conjunction = "and")
    {
        var all = items.ToList();
        return all.Count < 2
            ? string.Concat(all)
            : $"{string.Join(", ", all.Take(all.Count - 1))} {conjunction} {all[^1]}";
    }

    public static string Shorten(string text, int length = 60) => text.Length <= length ? text : text[..length] + "…";

    private static char Harmless(char c) =>
        c switch
        {
            '\t' or '\n' => ' ',
            _ when IsCommand(c) => '\uFFFD',
            _ => c,
        };

    private static bool IsCommand(char c) =>
        char.IsControl(c) || c is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069');
}
