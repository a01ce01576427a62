using TankRules.Authoring;
using TankRules.Engine.Tanks;
using TankRules.Workspaces;
using TankRules.Workspaces.Wording;

namespace TankRules.Cli.Output;

/// <summary>What an upgraded tank file must still be given.</summary>
internal sealed class WantsText(Terminal terminal)
{
    public void Write(UpgradeResponse upgrade)
    {
        if (upgrade.Wants is not { } wants)
        {
            terminal.Line(
                "It names no standard, so what it lacks cannot be told. "
                    + "Pass --standard ID, or list \"standards\" in it."
            );
            return;
        }

        if (upgrade.Tank.Heading.Topics.Count > 0)
        {
            terminal.Line("Its \"topics\" still narrow the check. Take them out to have every topic checked.");
        }

        if (upgrade.Result?.Release is { } release)
        {
            terminal.Line($"It is still checked by the rules of {release}, so this list is theirs.");
        }

        Write(wants);
    }

    private void Write(Wants wants)
    {
        if (wants.IsEmpty)
        {
            terminal.Line("It lacks nothing that its checks need.");
            return;
        }

        Section("It must still be given:", wants.Inputs.Select(InputWording.Request));
        Section(
            "A pass depends on these, which the rules do not check. "
                + $"Name each under \"{TankHeading.HandOverKey}\" once others have:",
            wants.HandOvers.Select(gap => $"{gap.Rule.Syntax.Name.Name}: {gap.Reason}")
        );
        Section("Also undecided:", wants.Others);
        terminal.Line(("An input may open a branch that needs others. 'tankrules check' names those.", Style.Faint));
    }

    private void Section(string heading, IEnumerable<string> lines)
    {
        foreach (var (index, line) in lines.Index())
        {
            if (index == 0)
            {
                terminal.Line((heading, Style.Doubtful));
            }

            terminal.Line("  " + line);
        }
    }
}
