namespace TankRules.Engine.Files;

/// <summary>Keeps the file names in rule files, templates and tank files from leading out of their folders.</summary>
internal static class Confined
{
    private const int MostLinks = 40;

    public static StringComparer PathComparer =>
        OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;

    /// <summary>
    /// The file's real path; null when it lies outside <paramref name="root"/>, by its name or through a link.
    /// </summary>
    public static string? Resolve(string root, string path)
    {
        if (path.Contains('\0'))
        {
            return null;
        }

        var realRoot = RealPath(root);
        var real = RealPath(Path.Combine(root, path));
        if (realRoot is null || real is null)
        {
            return null;
        }

        var relative = Path.GetRelativePath(realRoot, real);
        var leadsOut = Path.IsPathRooted(relative) || relative.Split(Path.DirectorySeparatorChar)[0] == "..";
        return leadsOut ? null : real;
    }

    public static bool AreSame(string path, string other) =>
        PathComparer.Equals(RealPath(path) ?? path, RealPath(other));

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
