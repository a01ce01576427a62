using System.Globalization;
using Newtonsoft.Json.Linq;
using TankRules.Language.Evaluation;
using TankRules.Language.Procedures;
using TankRules.Language.Syntax;
using TankRules.Language.Units;

namespace TankRules.Engine.Scripts;

/// <summary>How a script sees its arguments: as C# values, each in the unit that its parameter declares.</summary>
internal static class ScriptValues
{
    public static string TypeOf(DeclaredType type) =>
        (
            type.IsTextual
                ? "string"
                : type.Kind switch
                {
                    TypeKind.Count => "int",
                    TypeKind.Boolean => "bool",
                    _ => "double",
                }
        ) + (type.IsList ? "[]" : "");

    public static JToken Of(Parameter parameter, ProcedureArguments arguments)
    {
        var name = parameter.Name;
        var type = parameter.Type;
        var values = type.IsTextual
            ? arguments
                .Texts(name)
                .Select(text => new JValue(
                    type.Choices.FirstOrDefault(choice => choice.Equals(text, StringComparison.OrdinalIgnoreCase))
                        ?? text
                ))
            : arguments
                .List(name)
                .Select(value =>
                    type.Kind switch
                    {
                        TypeKind.Boolean => new JValue(value != 0),
                        TypeKind.Count => Arithmetic.Whole(value) is >= int.MinValue and <= int.MaxValue and var whole
                            ? new JValue((int)whole)
                            : throw ScriptFaults.UnfitArgument(name, value, "int"),
                        _ => AsWritten(value, type.Unit) is var number && double.IsFinite(number)
                            ? new JValue(number)
                            : throw ScriptFaults.UnfitArgument(name, value, "double"),
                    }
                );
        return type.IsList ? new JArray(values) : values.Single();
    }

    // A script compares exactly, so 9 mm must not come back from metres as 9.000000000000002.
    private static double AsWritten(double si, Unit unit)
    {
        var value = unit.FromSi(si);
        var rounded = double.Parse(value.ToString("G13", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        return Math.Abs(unit.ToSi(rounded) - si) <= 1e-15 * Math.Abs(si) ? rounded : value;
    }
}
