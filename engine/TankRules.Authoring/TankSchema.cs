using Newtonsoft.Json.Linq;
using TankRules.Engine.Catalogues;
using TankRules.Engine.Tanks;
using TankRules.Language;
using TankRules.Language.Binding;
using TankRules.Language.Syntax;
using TankRules.Language.Units;

namespace TankRules.Authoring;

/// <summary>
/// A JSON Schema of the tank file, for editors. The reader has the last word: a schema cannot convert units.
/// </summary>
internal sealed class TankSchema
{
    private const string NumberOpening = @"^\s*[-+−–]?\s*[0-9.,¼-¾⅓-⅞]";

    private readonly JObject _definitions = [];

    public static string Write(Catalogue catalogue)
    {
        var schema = new TankSchema();
        var root = schema.OfGroup(catalogue.Inputs.Root);
        root["type"] = "object";
        var heading = Heading(catalogue)
            .Properties()
            .Where(key => !catalogue.Inputs.Root.Children.ContainsKey(key.Name));
        root["properties"] = new JObject(heading.Concat(((JObject)root["properties"]!).Properties()));

        var document = new JObject
        {
            ["$schema"] = "http://json-schema.org/draft-07/schema#",
            ["title"] = $"TankRules tank file, format {Formats.Tank}",
            ["allowComments"] = true,
        };
        document.Add(root.Properties());
        document["definitions"] = schema._definitions;
        return document.ToString().ReplaceLineEndings("\n") + "\n";
    }

    private static JObject Heading(Catalogue catalogue)
    {
        var ids = catalogue.StandardIds.Concat(catalogue.StandardIds.Select(id => id.Split(':')[0])).Distinct();
        var topics = catalogue.Files.SelectMany(file => file.TopicNames).Distinct().Order(StringComparer.Ordinal);
        return new JObject
        {
            ["$schema"] = Of("Where editors find this schema", "string"),
            ["format"] = new JObject
            {
                ["description"] = "The version of the file format. From 2 on, the file asks for the whole tank",
                ["enum"] = new JArray(Enumerable.Range(1, Formats.Tank)),
            },
            ["name"] = Of("The tank's name in results", "string", "number"),
            ["project"] = Of("The project's name in results", "string", "number"),
            ["notes"] = OneOrSeveral("Remarks that the report shows", new JObject { ["type"] = "string" }),
            ["standards"] = OneOrSeveral(
                "The standards to check against. A name without an edition means the newest",
                new JObject { ["enum"] = new JArray(ids) }
            ),
            ["topics"] = OneOrSeveral(
                "The topics to check. By default, all",
                new JObject { ["enum"] = new JArray(topics) }
            ),
            ["units"] = Choice("The units of the results", ["si", "us"]),
            ["decimal_mark"] = Choice("The decimal mark of the quantities in this file", ["point", "comma"]),
            ["pins"] = OfPins(),
            [TankHeading.HandOverKey] = MapOf(
                "The parts that others check, each with a reference to their work",
                Of("Where it is checked", "string")
            ),
        };
    }

    private static JObject OfPins()
    {
        var hash = new JObject { ["type"] = "string", ["pattern"] = $"^[0-9a-fA-F]{{{Pins.ShortLength},64}}$" };
        var byTopic = new JObject { ["type"] = "object", ["additionalProperties"] = hash };
        return MapOf(
            "The hash that the rules of each standard, or of each of its topics, must have. "
                + "'tankrules pin' writes them",
            new JObject { ["anyOf"] = new JArray(hash, byTopic) }
        );
    }

    // Null stands for a key that is not given.
    private static JObject Of(string description, params string[] types) =>
        new() { ["description"] = description, ["type"] = new JArray(types.Append("null")) };

    private static JObject MapOf(string description, JObject values)
    {
        var schema = Of(description, "object");
        schema["additionalProperties"] = values;
        return schema;
    }

    private static JObject Choice(string description, IEnumerable<string> choices) =>
        new()
        {
            ["description"] = description,
            ["enum"] = new JArray(choices) { JValue.CreateNull() },
        };

    private static JObject OneOrSeveral(string description, JObject one) =>
        new()
        {
            ["description"] = description,
            ["anyOf"] = new JArray(new JObject { ["type"] = new JArray("array", "null"), ["items"] = one }, one),
        };

    private static string Describe(Definition input)
    {
        var type = input.Type;
        var hasUnit = type is { Kind: TypeKind.Quantity, IsPlainNumber: false };
        string?[] sentences =
        [
            input.Title + ".",
            hasUnit ? $"Give {type.Describe()} with its unit, such as {type.Unit.Symbol}." : null,
            input.Syntax.Range is { } range ? $"It must be {TankFaults.Describe(range)}." : null,
            input.Syntax.Usual is { } usual ? $"It is mostly {TankFaults.Describe(usual)}." : null,
            InputNeeds.DefaultOf(input) is { } fallback ? $"Default: {fallback}." : null,
        ];
        return string.Join(' ', sentences.OfType<string>());
    }

    private static JObject OfPlainNumber(Definition input)
    {
        var schema = Of(Describe(input), input.Type.Kind == TypeKind.Count ? "integer" : "number", "string");
        schema["pattern"] = NumberOpening;
        if (input.Syntax.Range is { Low: { } low } above)
        {
            schema[above.ExcludesLow ? "exclusiveMinimum" : "minimum"] = low.SiValue;
        }

        if (input.Syntax.Range is { High: { } high } below)
        {
            schema[below.ExcludesHigh ? "exclusiveMaximum" : "maximum"] = high.SiValue;
        }

        return schema;
    }

    private static string NameOf(Unit unit)
    {
        if (unit.IsTemperature)
        {
            return "temperature";
        }

        var symbol = unit.Dimension.SiSymbol().Replace("/", "_per_");
        return "in_" + string.Concat(symbol.Select(c => char.IsAsciiLetterOrDigit(c) ? c : '_'));
    }

    private JObject OfGroup(InputNode node) =>
        new()
        {
            ["type"] = node.IsList ? "object" : new JArray("object", "null"),
            ["properties"] = new JObject(node.Children.Select(child => new JProperty(child.Key, OfNode(child.Value)))),
            ["additionalProperties"] = false,
        };

    private JObject OfList(Definition list, InputNode node)
    {
        var schema = Of(Describe(list), "array");
        schema["maxItems"] = Limits.Items;
        schema["items"] = OfGroup(node);
        return schema;
    }

    private JObject OfNode(InputNode node) =>
        node.Input switch
        {
            null => OfGroup(node),
            { IsSet: true } list => OfList(list, node),
            { Type.Kind: TypeKind.Boolean } input => Of(Describe(input), "boolean"),
            { Type.Kind: TypeKind.Choice } input => Choice(Describe(input), input.Type.Choices),
            { Type.IsPlainNumber: true } input => OfPlainNumber(input),
            { Type.IsNumeric: true } input => new JObject
            {
                ["description"] = Describe(input),
                ["allOf"] = new JArray(new JObject { ["$ref"] = Define(input.Type.Unit) }),
            },
            var input => Of(Describe(input), "string", "number"),
        };

    // Any product of units may be right, so only a bare number and a named unit of another dimension are refused.
    private string Define(Unit unit)
    {
        var name = NameOf(unit);
        var others = UnitTable.Symbols.Where(symbol => !UnitTable.Find(symbol)!.Measures(unit));
        _definitions[name] ??= new JObject
        {
            ["type"] = new JArray("string", "null"),
            ["pattern"] = $@"^(?![-+0-9., ]*(/[0-9]+ *)?({string.Join('|', others)})?\s*$){NumberOpening[1..]}",
            ["patternErrorMessage"] = $"Give {unit.Describe()} with its unit, as in \"12.5 {unit.Symbol}\".",
        };
        return "#/definitions/" + name;
    }
}
