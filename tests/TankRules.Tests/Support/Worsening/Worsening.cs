namespace TankRules.Tests.Support;

/// <summary>An input, and the way in which it makes a tank worse.</summary>
/// <param name="Direction">1 where more is worse, and -1 where less is.</param>
/// <param name="Words">For an input that is no number: its values, from the best to the worst.</param>
internal sealed record Worsening(string Input, int Direction, string[] Words)
{
    public static IEnumerable<Worsening> Less(string inputs) =>
        Split(inputs).Select(input => new Worsening(input, -1, []));

    public static IEnumerable<Worsening> More(string inputs) =>
        Split(inputs).Select(input => new Worsening(input, 1, []));

    public static Worsening Along(string input, params string[] words) => new(input, 1, words);

    private static string[] Split(string inputs) =>
        inputs.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
}
