using TankRules.Language.Syntax;
using TankRules.Language.Units;

namespace TankRules.Language.Binding;

internal static class BuiltIns
{
    public static readonly string[] LoopFunctions =
    [
        "sum",
        "min",
        "max",
        "mean",
        "count",
        "all",
        "any",
        "iterate",
        "solve",
    ];

    public static Constant? FindConstant(NameExpr name) =>
        name.Key switch
        {
            "pi" => new(name, DeclaredType.Number, Math.PI),
            "g_n" => new(name, DeclaredType.Of("m/s2"), UnitTable.StandardGravity),
            "true" => new(name, DeclaredType.Boolean, 1),
            "false" => new(name, DeclaredType.Boolean, 0),
            _ => null,
        };
}
