using TankRules.Engine.Catalogues;
using TankRules.Language.Binding;

namespace TankRules.Workspaces.Wording;

internal static class InputWording
{
    /// <summary>The last part of its path, as words.</summary>
    public static string ShortName(Definition input) => input.Name.Split('.')[^1].Replace('_', ' ');

    /// <summary>Its path, what to write for it, and its title.</summary>
    public static string Request(Definition input) => $"{input.Name} [{InputNeeds.FormOf(input)}]: {input.Title}";
}
