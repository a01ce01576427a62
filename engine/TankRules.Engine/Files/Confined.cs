namespace TankRules.Engine.Files;

/// <summary>Keeps the file names in rule files, templates and tank files from leading out of their folders.</summary>
internal static class Confined
{
    private const int MostLinks = 40;

    /// <summary>The file's real path; null when it lies outside <paramref name="root"/>, by its name or through a link.</summary>
    public static string? Resolve(string root, string path)
    {
        if (path.Contains('\0'))
        {
            return null;
        }

        var realRoot = RealPath(root, MostLinks);
        var real = RealPath(Path.Combine(root, path), MostLinks);
        return
            realRoot is not null
            && real is not null
            && Path.GetRelativePath(realRoot, real) is var relative
            && !Path.IsPathRooted(relative)
            && relative.Split(Path.DirectorySeparatorChar)[0] != ".."
            ? real
            : null;
    }

    public static bool AreSame(string path, string other) =>
        string.Equals(
            RealPath(path) ?? path,
            RealPath(other),
            OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase
        );

    /// <summary>With every link followed; null when links go round in a circle.</summary>
    public static string? RealPath(string path, int links = MostLinks)
    {
        var full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(full) is not { } parent)
        {
            return full;
        }

        if (RealPath(parent, links) is not { } realParent)
        {
            return null;
        }

        var here = Path.Combine(realParent, Path.GetFileName(full));
        if (new FileInfo(here).LinkTarget is not { } target)
        {
            return here;
        }

        return links == 0 ? null : RealPath(Path.Combine(realParent, target), links - 1);
    }
}
