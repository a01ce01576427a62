using System.Diagnostics.CodeAnalysis;
using TankRules.Language.Evaluation;
using TankRules.Mechanics.Model;

namespace TankRules.Engine.Files;

/// <summary>Where the files that ship with the program are.</summary>
internal static class Installation
{
    /// <summary>That of the assemblies, which in a plug-in is not the host's own.</summary>
    [UnconditionalSuppressMessage("SingleFile", "IL3000", Justification = "An empty location is allowed for.")]
    public static string ProgramFolder =>
        Path.GetDirectoryName(typeof(Installation).Assembly.Location) is { Length: > 0 } folder
            ? folder
            : AppContext.BaseDirectory;

    /// <summary>
    /// Holds <c>rules</c>, <c>releases</c> and <c>templates</c>. The library package keeps them apart from any
    /// namesakes of the program that uses it.
    /// </summary>
    public static string DataFolder { get; } =
        Array.Find(
            [Path.Combine(ProgramFolder, "TankRules.Data"), Path.Combine(AppContext.BaseDirectory, "TankRules.Data")],
            Directory.Exists
        ) ?? ProgramFolder;

    /// <summary>
    /// Names the builds of the code that evaluates, so that work kept by one is never taken for another's.
    /// </summary>
    public static IEnumerable<string> Builds =>
        new[] { typeof(Frame), typeof(Installation), typeof(Wall) }.Select(layer =>
            layer.Module.ModuleVersionId.ToString()
        );
}
