using TankRules.Language.Procedures;
using TankRules.Language.Syntax;

namespace TankRules.Language.Binding;

/// <summary>The lines that each kind of figure takes.</summary>
internal static class FigureKinds
{
    private static readonly DeclaredType Length = DeclaredType.Of("m");
    private static readonly DeclaredType Lengths = Length with { IsList = true };
    private static readonly DeclaredType AnyList = DeclaredType.Unknown with { IsList = true };

    public static IReadOnlyDictionary<string, Parameter[]> Roles { get; } =
        new Dictionary<string, Parameter[]>(StringComparer.Ordinal)
        {
            ["plot"] =
            [
                new("x", AnyList),
                new("y", AnyList) { MayRepeat = true },
                new("mark", DeclaredType.Unknown, IsOptional: true) { MayRepeat = true },
            ],
            ["profile"] = [new("heights", Lengths), new("y", AnyList) { MayRepeat = true }],
            ["shell"] =
            [
                new("diameter", Length),
                new("heights", Lengths),
                new("thicknesses", Lengths),
                new("liquid_level", Length, IsOptional: true),
                new("rings", Lengths, IsOptional: true),
                new("dent_elevations", Lengths, IsOptional: true),
                new("dent_heights", Lengths, IsOptional: true),
            ],
            ["transformed"] =
            [
                new("heights", Lengths),
                new("thicknesses", Lengths),
                new("transformed_heights", Lengths),
                new("limit", Length, IsOptional: true),
                new("rings", Lengths, IsOptional: true),
                new("proposed_rings", Lengths, IsOptional: true),
            ],
        };
}
