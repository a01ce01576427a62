using TankRules.Engine.Catalogues;

namespace TankRules.Tests.Support;

/// <summary>The checkout that the tests were built from.</summary>
internal static class Project
{
    private static readonly Lazy<Catalogue> ShippedRules = new(() => Catalogue.Open([], withExamples: true));

    public static string Root { get; } = FindRoot(AppContext.BaseDirectory);

    public static Catalogue Catalogue => ShippedRules.Value;

    public static string PathOf(string relative) => Path.GetFullPath(Path.Combine(Root, relative));

    public static string Example(string name) => PathOf($"examples/{name}.json");

    /// <summary>One of the tanks of the worked examples.</summary>
    public static string Tank(string name) => PathOf($"rules/tanks/{name}.json");

    private static string FindRoot(string folder) =>
        File.Exists(Path.Combine(folder, "TankRules.sln")) ? folder : FindRoot(Path.GetDirectoryName(folder));
}
