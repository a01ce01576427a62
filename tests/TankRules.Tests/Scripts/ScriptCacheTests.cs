using System.Runtime.Versioning;

namespace TankRules.Tests.Scripts;

[Parallelizable(ParallelScope.All)]
[Slow]
internal sealed class ScriptCacheTests
{
    private const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;

    [Test]
    public void Only_a_script_that_is_not_in_the_cache_needs_Roslyn()
    {
        using var folder = new ScriptFolder("2 * x");
        var withoutRoslyn = CopyToolWithoutRoslyn(folder.Files.PathOf("tool"));

        Assert.That(
            folder.Start(["check", Project.Example("fixed-roof")], withoutRoslyn).Out,
            Is.Not.Empty.And.EqualTo(Tool.Run("check", Project.Example("fixed-roof")).Out)
        );
        Assert.That((string)folder.StartCheck(withoutRoslyn)["t.c"]["verdict"], Is.EqualTo("error"));
        Assert.That(ValueOf(folder.StartCheck(Tool.FullProgram)), Is.EqualTo(8));
        Assert.That(ValueOf(folder.StartCheck(withoutRoslyn)), Is.EqualTo(8));
    }

    [Test]
    public void Runs_share_one_entry_for_each_text_and_mend_a_damaged_one()
    {
        using var folder = new ScriptFolder("2 * x");
        var runs = Enumerable
            .Range(0, 2)
            .Select(_ => Task.Factory.StartNew(() => folder.StartCheck(), TaskCreationOptions.LongRunning))
            .ToList();
        Assert.That(runs.Select(run => ValueOf(run.Result)), Is.All.EqualTo(8));

        var entry = Entries(folder).Single();
        var damaged = File.ReadAllBytes(entry)[..^100];
        File.WriteAllBytes(entry, damaged);
        Assert.That(ValueOf(folder.StartCheck()), Is.EqualTo(8));
        Assert.That(File.ReadAllBytes(entry), Has.Length.GreaterThan(damaged.Length));

        folder.Files.Write("rules/f.csx", "3 * x");
        Assert.That(ValueOf(folder.StartCheck()), Is.EqualTo(12));
        Assert.That(Entries(folder), Has.Length.EqualTo(2));
    }

    [Test]
    [Platform(Exclude = "Win")]
    [UnsupportedOSPlatform("windows")]
    public void The_cache_is_private_and_is_not_used_once_others_can_enter_it()
    {
        using var folder = new ScriptFolder("2 * x");
        folder.StartCheck();
        var entry = Entries(folder).Single();
        Assert.That(File.GetUnixFileMode(entry), Is.EqualTo(Private));
        Assert.That(File.GetUnixFileMode(Path.GetDirectoryName(entry)), Is.EqualTo(Private | UnixFileMode.UserExecute));

        File.SetUnixFileMode(
            Path.GetDirectoryName(entry),
            Private | UnixFileMode.UserExecute | UnixFileMode.OtherWrite | UnixFileMode.OtherExecute
        );
        File.Delete(entry);
        Assert.That(ValueOf(folder.StartCheck()), Is.EqualTo(8));
        Assert.That(Entries(folder), Is.Empty);
    }

    [Test]
    public void A_script_runs_where_no_cache_can_be_made()
    {
        using var folder = new ScriptFolder("2 * x");
        File.WriteAllText(folder.Cache, "A file stands in the way.");

        Assert.That(ValueOf(folder.StartCheck()), Is.EqualTo(8));
    }

    private static double ValueOf(Ran result) =>
        (double?)result["t.v"]["value"] ?? throw new InvalidOperationException(result.Out);

    private static string[] Entries(ScriptFolder folder) => Directory.GetFiles(Path.Combine(folder.Cache, "scripts"));

    private static string CopyToolWithoutRoslyn(string target)
    {
        var source = Path.GetDirectoryName(Tool.FullProgram);
        foreach (
            var file in Directory
                .EnumerateFiles(source, "*", SearchOption.AllDirectories)
                .Where(file => !file.Contains("Microsoft.CodeAnalysis", StringComparison.Ordinal))
        )
        {
            var copy = Path.Combine(target, Path.GetRelativePath(source, file));
            if (!Path.GetRelativePath(source, file).StartsWith('.'))
            {
                Directory.CreateDirectory(Path.GetDirectoryName(copy));
                File.Copy(file, copy);
            }
        }

        return Path.Combine(target, Path.GetFileName(Tool.FullProgram));
    }
}
