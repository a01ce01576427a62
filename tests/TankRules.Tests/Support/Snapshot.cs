namespace TankRules.Tests.Support;

/// <summary>Guards wording and layout. <c>UPDATE_SNAPSHOTS=1</c> rewrites the files, for the diff to be read.</summary>
internal static class Snapshot
{
    /// <param name="file">From the project's root.</param>
    public static void Matches(string file, string actual)
    {
        var path = Project.PathOf(file);
        if (Environment.GetEnvironmentVariable("UPDATE_SNAPSHOTS") == "1")
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path));
            File.WriteAllText(path, actual);
        }

        Assert.That(
            actual,
            Is.EqualTo(File.ReadAllText(path).ReplaceLineEndings("\n")),
            $"{file} is out of date. UPDATE_SNAPSHOTS=1 rewrites it."
        );
    }
}
