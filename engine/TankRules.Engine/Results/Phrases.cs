using TankRules.Language.Text;

namespace TankRules.Engine.Results;

internal static class Phrases
{
    /// <summary>"course 3".</summary>
    public static string Item(string itemName, int item) => $"{itemName.Replace('_', ' ')} {NumberText.Of(item)}";

    /// <summary>"a, b, c and 5 more", but never "and 1 more".</summary>
    public static string Few(IReadOnlyList<string> names, int most = 3) =>
        names.Count > most + 1
            ? $"{string.Join(", ", names.Take(most))} and {NumberText.Of(names.Count - most)} more"
            : PlainText.List(names);
}
