namespace TankRules.Language.Text;

/// <summary>A place for an argument in a template: <c>{name}</c> or <c>{name:style}</c>.</summary>
/// <param name="Style">
/// <c>max60</c> cuts a text to so many characters. <c>item|items</c> chooses by a count. For a list, <c>and</c> and
/// <c>or</c> join it as prose does, and anything else is put between its items.
/// </param>
internal readonly record struct Hole(int Start, int End, string Name, string Style)
{
    /// <summary>Braces round anything but a name are plain text.</summary>
    public static IEnumerable<Hole> AllIn(string template)
    {
        for (var open = template.IndexOf('{'); open >= 0; open = template.IndexOf('{', open + 1))
        {
            var close = template.IndexOf('}', open);
            if (close < 0)
            {
                yield break;
            }

            var parts = template[(open + 1)..close].Split(':', 2);
            if (parts[0].Length > 0 && parts[0].All(char.IsAsciiLetter))
            {
                yield return new Hole(open, close + 1, parts[0], parts.Length > 1 ? parts[1] : "");
                open = close;
            }
        }
    }

    public static IEnumerable<string> NamesIn(string template) => AllIn(template).Select(hole => hole.Name).Distinct();
}
