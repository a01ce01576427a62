using ArchUnitNET.Domain;
using ArchUnitNET.Loader;

namespace TankRules.Tests.Structure;

/// <summary>The projects, and the arrows that docs/architecture.md draws between them.</summary>
internal static class Layers
{
    public static readonly string[] Services = ["Searches", "Auditing", "Batches", "Authoring", "Reports"];
    public static readonly string[] Shells = ["Cli", "Launcher", "Library"];

    private static readonly string[] Core = ["Engine", "Language"];

    /// <summary>What each project may use.</summary>
    public static Dictionary<string, string[]> Beneath { get; } =
        new([
            new("Language", []),
            new("Mechanics", []),
            new("Scripting", []),
            new("Engine", ["Language", "Mechanics"]),
            .. Services.Select(service => KeyValuePair.Create(service, Core)),
            new("Workspaces", [.. Services, .. Core]),
            .. Shells.Select(shell => KeyValuePair.Create(shell, (string[])["Workspaces", .. Services, .. Core])),
        ]);

    public static Architecture Product { get; } =
        new ArchLoader().LoadAssemblies([.. Beneath.Keys.Select(Load)]).Build();

    public static string AssemblyNameOf(string layer) => layer == "Cli" ? "tankrules" : "TankRules." + layer;

    public static System.Reflection.Assembly Load(string layer) =>
        System.Reflection.Assembly.LoadFrom(Path.Combine(AppContext.BaseDirectory, AssemblyNameOf(layer) + ".dll"));
}
