using System.Globalization;
using System.Text.RegularExpressions;
using TankRules.Batches.Inputs;
using TankRules.Batches.Outputs;
using TankRules.Engine.Files;
using TankRules.Engine.Results;
using TankRules.Engine.Tanks;

namespace TankRules.Batches.Checking;

/// <param name="Path">In full.</param>
internal sealed record TankReport(Tank Tank, string Path);

/// <summary>A folder with the report of each tank. It may be shared between threads.</summary>
internal sealed partial class TankReports
{
    private const int LongestName = 40;

    private readonly string _folder;
    private readonly IBatchPages _pages;
    private readonly CancellationToken _cancellation;
    private readonly HashSet<string> _others;

    public TankReports(string folder, IBatchPages pages, CancellationToken cancellation)
    {
        OutputFile.CreateFolder(folder);
        _folder = Path.GetFullPath(folder);
        _pages = pages;
        _cancellation = cancellation;
        _others = InputFile.Guarded(folder, () =>
            Directory
                .EnumerateFiles(folder)
                .Select(path => Path.GetFileName(path))
                .Where(name => ReportName.IsMatch(name))
                .ToHashSet()
        );
    }

    /// <summary>The reports that were in the folder before, and belong to no tank so far.</summary>
    public IReadOnlyList<string> Others => [.. _others.Order(StringComparer.Ordinal)];

    [GeneratedRegex(@"^[0-9]{4,}(-.+)?\.html$")]
    private static partial Regex ReportName { get; }

    [GeneratedRegex(@"[^\p{L}\p{Nd}]+")]
    private static partial Regex Unsafe { get; }

    /// <summary>The number keeps tanks of the same name apart.</summary>
    public TankReport For(Tank tank, int number)
    {
        var words = Unsafe.Replace(tank.Name, "-").TrimStart('-');
        var shortened = words[..Math.Min(words.Length, LongestName)];
        var name = string.Create(CultureInfo.InvariantCulture, $"{number:D4}-{shortened}").TrimEnd('-') + ".html";
        lock (_others)
        {
            _others.Remove(name);
        }

        return new(tank, Path.Combine(_folder, name));
    }

    public void Write(TankReport report, CheckResult result) => _pages.WriteReport(result, report.Path, _cancellation);
}
