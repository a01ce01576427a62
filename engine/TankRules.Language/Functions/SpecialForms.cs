namespace TankRules.Language.Functions;

/// <summary>What is written like a function, but is bound to a node of its own.</summary>
internal static class SpecialForms
{
    public const string Provided = "provided";
    public const string SizeOfSet = "count";
    public const string Iterate = "iterate";
    public const string Solve = "solve";
    public const string List = "list";

    /// <summary>Every function that takes <c>for</c>.</summary>
    public static IEnumerable<string> LoopNames => [.. Aggregations.All.Select(entry => entry.Name), Iterate, Solve];
}
