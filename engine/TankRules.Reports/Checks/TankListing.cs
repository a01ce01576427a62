using TankRules.Engine.Tanks;
using TankRules.Language.Text;
using TankRules.Reports.Model;

namespace TankRules.Reports.Checks;

/// <summary>The tank file as the report lists it, and the links into it.</summary>
internal static class TankListing
{
    private const int MostLines = 400;

    /// <summary>
    /// Of a long file, such as a register of many tanks, only the lines that hold this tank's values.
    /// </summary>
    public static List<ListedLine> Of(Tank tank)
    {
        var file = tank.File;
        var count = file.LineAt(file.Text.TrimEnd().Length) - file.FirstLine + 1;
        var numbers = count <= MostLines ? Enumerable.Range(file.FirstLine, count) : OwnLines(tank);
        var lines = new List<ListedLine>();
        foreach (var number in numbers)
        {
            lines.Add(new ListedLine(number, file.TextOfLine(number)));
        }

        return lines;
    }

    /// <summary>A place in the tank file, among the settings or in another file.</summary>
    public static LinkedText PlaceOf(Tank tank, Span? at)
    {
        if (at is null)
        {
            return new LinkedText("given");
        }

        if (at.File == tank.File && at.Start < at.File.Text.TrimEnd().Length)
        {
            return new LinkedText($"line {NumberText.Of(at.Line)}", ListedLine.AnchorOf(at.Line));
        }

        var setting = tank.Settings.ToList().LastIndexOf(at.File.Text);
        if (setting >= 0)
        {
            var number = NumberText.Of(setting + 1);
            return new LinkedText($"change {number}", $"setting-{number}");
        }

        var isOtherFile = at.File.Path != tank.File.Path && Path.HasExtension(at.File.Path);
        return new LinkedText(
            isOtherFile ? $"{Path.GetFileName(at.File.Path)}, line {NumberText.Of(at.Line)}" : "given"
        );
    }

    private static IEnumerable<int> OwnLines(Tank tank) =>
        tank
            .Written.Values.Select(written => written.At)
            .Concat(tank.Warnings.Select(warning => warning.Location))
            .Where(at => at?.File == tank.File)
            .Select(at => at!.Line)
            .Distinct()
            .Order();
}
