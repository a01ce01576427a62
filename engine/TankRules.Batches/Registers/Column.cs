using TankRules.Engine.Quantities;
using TankRules.Engine.Tanks;
using TankRules.Language;
using TankRules.Language.Text;

namespace TankRules.Batches.Registers;

/// <summary>
/// What a register's column gives: an input, the size of a list, or a key of the tank's heading. One that gives none is
/// ignored.
/// </summary>
/// <param name="Unit">Of the bare numbers in it.</param>
internal sealed record Column(Cell Title, InputPath? Input = null, string? HeadingKey = null, string? Unit = null)
{
    private static readonly string[] HeadingKeys = [.. TankHeading.ReservedKeys.Except(["pins", "$schema"])];

    public bool IsIgnored => Input is null && HeadingKey is null;

    public bool IsNumeric => Input?.Node is { IsValue: true, Input.Type.IsNumeric: true };

    /// <summary>
    /// Reads a title such as <c>shell.diameter [m]</c>, <c>shell.diameter (m)</c> or <c>shell.diameter, m</c>.
    /// </summary>
    public static Column Parse(Cell title, RegisterOptions options, DiagnosticBag diagnostics)
    {
        var (name, unit) = SplitUnit(TextOf(title));
        if (title.Text.Length == 0 || IsLeftOut(title, options))
        {
            return new Column(title);
        }

        if (unit is null && Array.Find(HeadingKeys, key => Same(key, name)) is { } heading)
        {
            return new Column(title, HeadingKey: heading);
        }

        if (unit is null && Settings.PartIn(name, options.Tree) is { } part)
        {
            return new Column(title, HeadingKey: $"{TankHeading.HandOverKey}.{part}");
        }

        var faults = new DiagnosticBag();
        var path = InputPath.Parse(new SourceFile("", name.Replace(' ', '_')).Whole, options.Tree, faults);
        if (path is null || !(path.Node.IsValue || (path.Node.IsList && path.List is null)) || path.Item > Limits.Items)
        {
            diagnostics.UnknownColumn(
                title,
                Suggest(name, options.Tree) is { } guess ? [guess] : faults.All.Take(1).SelectMany(fault => fault.Fixes)
            );
            return new Column(title);
        }

        return new Column(title, path).WithUnit(unit, title, diagnostics);
    }

    public static bool IsLeftOut(Cell title, RegisterOptions options)
    {
        var text = TextOf(title);
        return text is ['#', ..]
            || options.IgnoredColumns.Any(ignored => Same(ignored, text) || Same(ignored, SplitUnit(text).Name));
    }

    /// <param name="at">The cell that states it.</param>
    public Column WithUnit(string? unit, Cell at, DiagnosticBag diagnostics)
    {
        if (unit is null or "" or "-" or "–")
        {
            return this;
        }

        var parsed = TryUnit(unit);
        if (parsed.Fault is not null)
        {
            diagnostics.BadColumnUnit(at, Title, parsed);
        }

        return this with
        {
            Unit = unit,
        };
    }

    private Parsed TryUnit(string unit)
    {
        var type = Input!.Node.IsValue ? Input.Node.Input!.Type : null;
        if (type is not { IsNumeric: true })
        {
            return ColumnFaults.TakesNoUnit();
        }

        if (Unit is not null && Unit != unit)
        {
            return ColumnFaults.OtherUnitThan(Unit);
        }

        if (QuantityReader.Read($"1 {unit}", type.Unit) is { Fault: not null } refused)
        {
            return refused;
        }

        return QuantityReader.FindUnit(unit) is null ? ColumnFaults.NotAUnit() : default;
    }

    private static string TextOf(Cell title) =>
        string.Join(' ', title.Text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    private static bool Same(string a, string b) => string.Equals(a.Trim(), b, StringComparison.OrdinalIgnoreCase);

    private static (string Name, string? Unit) SplitUnit(string text)
    {
        var open = text switch
        {
            [.., ']'] => text.LastIndexOf('['),
            [.., ')'] => text.IndexOf('('),
            _ => text.LastIndexOf(','),
        };
        var unit = open <= 0 ? null : text[(open + 1)..(text[open] == ',' ? ^0 : ^1)].Trim();
        return unit is null || (text[open] == '[' && (unit == "*" || unit.All(char.IsAsciiDigit)))
            ? (text, null)
            : (text[..open].TrimEnd(), unit);
    }

    private static Fix? Suggest(string name, InputTree tree) =>
        name.Contains('[')
            ? null
            : Spelling.Suggest(name, tree.Model.Inputs.Select(input => input.NameOf(1)).Concat(HeadingKeys));
}
