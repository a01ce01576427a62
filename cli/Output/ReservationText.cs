using TankRules.Engine.Results;
using TankRules.Engine.Tanks;
using TankRules.Workspaces.Wording;

namespace TankRules.Cli.Output;

/// <summary>What a verdict leaves out, leaves to others and takes for granted.</summary>
internal static class ReservationText
{
    public static void HandOvers(this Terminal terminal, Tank tank)
    {
        foreach (var handOver in tank.Heading.CheckedElsewhere)
        {
            terminal.Line(("Checked elsewhere: ", Style.Doubtful), handOver.ToString());
        }
    }

    public static void Gaps(this Terminal terminal, IEnumerable<string> gaps)
    {
        foreach (var gap in gaps)
        {
            terminal.Line(("Not checked: ", Style.Doubtful), gap);
        }
    }

    public static void Unchecked(this Terminal terminal, IReadOnlyList<Unchecked> matters) =>
        terminal.List(
            "  Not checked:",
            "    ",
            [.. matters.Select(matter => (matter.Name, CheckWording.Describe(matter)))]
        );

    public static void Assumptions(this Terminal terminal, CheckResult result) =>
        terminal.List(
            "Not given, and taken in a way that favours a pass:",
            "  ",
            [.. result.Assumptions().Select(each => (each.Input.Name, each.Text))]
        );

    public static void UnreadInputs(this Terminal terminal, CheckResult result)
    {
        if (result.Selection.Remit.IsWhole && result.UnreadInputs() is [_, ..] unread)
        {
            terminal.Line(
                ($"Given, but read by no check: {string.Join(", ", unread.Select(input => input.Name))}", Style.Faint)
            );
        }
    }

    private static void List(
        this Terminal terminal,
        string heading,
        string indent,
        IReadOnlyList<(string Name, string Text)> rows
    )
    {
        if (rows.Count == 0)
        {
            return;
        }

        terminal.Line((heading, Style.Doubtful));
        var width = rows.Max(row => row.Name.Length) + 2;
        foreach (var (name, text) in rows)
        {
            terminal.Line(indent, name.PadRight(width), (text, Style.Faint));
        }
    }
}
