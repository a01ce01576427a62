using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;

namespace TankRules.Scripting;

/// <param name="Type">
/// As C# writes it: <c>double</c>, <c>int</c>, <c>bool</c>, <c>string</c>, or an array of one.
/// </param>
internal sealed record Variable(string Name, string Type)
{
    public static Variable From(JsonNode parameter) => new((string)parameter["name"]!, (string)parameter["type"]!);

    public object Read(JsonNode value) =>
        Type switch
        {
            "double[]" => ListOf<double>(value),
            "int[]" => ListOf<int>(value),
            "bool[]" => ListOf<bool>(value),
            "string[]" => ListOf<string>(value),
            "double" => value.GetValue<double>(),
            "int" => value.GetValue<int>(),
            "bool" => value.GetValue<bool>(),
            _ => value.GetValue<string>(),
        };

    private static T[] ListOf<T>(JsonNode list) => [.. list.AsArray().GetValues<T>()];
}

/// <summary>A script's text, and the function that it stands for.</summary>
/// <param name="Key">Changes with anything that could change the compiled code.</param>
internal sealed record ScriptSource(string Text, IReadOnlyList<Variable> Parameters, bool GivesCondition, string Key)
{
    /// <summary>Every script is compiled under this name, so that its place does not matter to the cache.</summary>
    public const string FileName = "script.csx";

    public static ScriptSource From(JsonNode request)
    {
        var parameters = request["parameters"]!.AsArray().Select(parameter => Variable.From(parameter!));
        return new((string)request["text"]!, [.. parameters], (bool)request["gives_condition"]!, KeyOf(request));
    }

    private static string KeyOf(JsonNode request)
    {
        var build = typeof(ScriptSource).Module.ModuleVersionId;
        var identity = $"{build} {Environment.Version} {request.ToJsonString()}";
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(identity)));
    }
}

/// <summary>A compiled script, with the symbols that give an exception its line.</summary>
internal sealed record ScriptImage(byte[] Code, byte[] Symbols);
