using TankRules.Language.Syntax;
using TankRules.Language.Units;

namespace TankRules.Language.Functions;

/// <param name="Sign">
/// What a report writes for it, even among numbers. Without one it is shown like any other symbol.
/// </param>
internal sealed record NamedConstant(string Name, DeclaredType Type, double Value, string? Sign = null);

/// <summary>No rule may take one of these names, so a new one would break the files that use it.</summary>
internal static class Constants
{
    private static readonly NamedConstant[] Entries =
    [
        new("pi", DeclaredType.Number, Math.PI, Sign: "π"),
        new("g_n", DeclaredType.Of("m/s2"), UnitTable.StandardGravity),
        new("true", DeclaredType.Boolean, 1),
        new("false", DeclaredType.Boolean, 0),
    ];

    public static IReadOnlyList<NamedConstant> All => Entries;

    public static NamedConstant? Find(string name)
    {
        foreach (var entry in Entries)
        {
            if (entry.Name == name)
            {
                return entry;
            }
        }

        return null;
    }
}
