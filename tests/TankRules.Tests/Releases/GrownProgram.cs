using System.Reflection;
using System.Runtime.Loader;
using TankRules.Cli;
using TankRules.Cli.Output;

namespace TankRules.Tests.Releases;

/// <summary>
/// A copy of the program that also ships the rules in the folder <c>later</c>, as a later release might.
/// </summary>
internal sealed class GrownProgram() : AssemblyLoadContext("grown")
{
    private static readonly string Folder = Path.Combine(AppContext.BaseDirectory, "grown");
    private static readonly Lazy<Assembly> Copy = new(Install);

    public static Ran Run(params string[] arguments)
    {
        using StringWriter output = new() { NewLine = "\n" },
            error = new() { NewLine = "\n" };
        var terminal = Activator.CreateInstance(
            Copy.Value.GetType(typeof(Terminal).FullName),
            output,
            error,
            false,
            false
        );
        var run = Copy.Value.GetType(typeof(CommandLine).FullName).GetMethod(nameof(CommandLine.Run));
        return new Ran((int)run.Invoke(null, [arguments, terminal]), output.ToString(), error.ToString());
    }

    protected override Assembly Load(AssemblyName assemblyName)
    {
        var path = Path.Combine(Folder, assemblyName.Name + ".dll");
        return File.Exists(path) ? LoadFromAssemblyPath(path) : null;
    }

    private static Assembly Install()
    {
        if (Directory.Exists(Folder))
        {
            Directory.Delete(Folder, recursive: true);
        }

        foreach (var data in new[] { "rules", "releases", "templates" })
        {
            CopyFolder(Path.Combine(AppContext.BaseDirectory, data), Path.Combine(Folder, data));
        }

        CopyFolder(Project.PathOf("tests/TankRules.Tests/Releases/later"), Path.Combine(Folder, "rules", "later"));
        foreach (
            var assembly in Directory.GetFiles(
                AppContext.BaseDirectory,
                "tankrules*.dll",
                new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive }
            )
        )
        {
            File.Copy(assembly, Path.Combine(Folder, Path.GetFileName(assembly)));
        }

        return new GrownProgram().LoadFromAssemblyName(typeof(CommandLine).Assembly.GetName());
    }

    public static void CopyFolder(string source, string target)
    {
        foreach (var file in Directory.GetFiles(source, "*", SearchOption.AllDirectories))
        {
            var copy = Path.Combine(target, Path.GetRelativePath(source, file));
            Directory.CreateDirectory(Path.GetDirectoryName(copy));
            File.Copy(file, copy);
        }
    }
}
