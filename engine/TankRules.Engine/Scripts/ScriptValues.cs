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
    public static string TypeOf(DeclaredType type)
    {
        var element = type switch
        {
            { IsTextual: true } => "string",
            { Kind: TypeKind.Count } => "int",
            { Kind: TypeKind.Boolean } => "bool",
            _ => "double",
        };
        return type.IsList ? element + "[]" : element;
    }

    public static JToken Of(Parameter parameter, ProcedureArguments arguments)
    {
        var type = parameter.Type;
        var values = type.IsTextual
            ? arguments.Texts(parameter.Name).Select(text => OfText(text, type))
            : arguments.List(parameter.Name).Select(value => OfNumber(value, parameter));
        return type.IsList ? new JArray(values) : values.Single();
    }

    // A choice is spelt as its parameter declares it.
    private static JValue OfText(string text, DeclaredType type) =>
        new(type.Choices.FirstOrDefault(choice => choice.Equals(text, StringComparison.OrdinalIgnoreCase)) ?? text);

    private static JValue OfNumber(double value, Parameter parameter)
    {
        if (parameter.Type.Kind == TypeKind.Boolean)
        {
            return new JValue(value != 0);
        }

        if (parameter.Type.Kind == TypeKind.Count)
        {
            var whole = Arithmetic.Whole(value);
            var fits = whole is >= int.MinValue and <= int.MaxValue;
            return fits ? new JValue((int)whole) : throw ScriptFaults.UnfitArgument(parameter.Name, value, "int");
        }

        var number = AsWritten(value, parameter.Type.Unit);
        return double.IsFinite(number)
            ? new JValue(number)
            : throw ScriptFaults.UnfitArgument(parameter.Name, value, "double");
    }

    // A script compares exactly, so 9 mm must not come back from metres as 9.000000000000002.
    private static double AsWritten(double si, Unit unit)
    {
        var value = unit.FromSi(si);
        var rounded = double.Parse(value.ToString("G13", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        return Math.Abs(unit.ToSi(rounded) - si) <= 1e-15 * Math.Abs(si) ? rounded : value;
    }
}
