using TankRules.Engine.Catalogues;
using TankRules.Engine.Quantities;
using TankRules.Engine.Tanks;
using TankRules.Language;
using TankRules.Language.Binding;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Units;

namespace TankRules.Tests.Docs;

internal static class TankFilePage
{
    private static readonly Dictionary<string, string> Heading = new()
    {
        ["format"] =
            $"{TankRules.Language.Formats.Tank}, which asks for the whole tank. A file without it is of format 1: see [releases](releases.md#tank-files)",
        ["name"] = "The tank's name in results. By default, the file's",
        ["project"] = "The project's name in results",
        ["notes"] = "A remark, or a list of them, for the report",
        ["standards"] =
            "The standards to check against, such as `[\"api650:2020\"]`. A name without an edition means the newest. `--standard` takes its place",
        ["topics"] = "The topics to check. By default, all. `--only` takes its place",
        ["units"] =
            "The units of the results, `\"si\"` or `\"us\"`. It does not choose a standard's equations: `options.equations` does",
        ["decimal_mark"] = "`\"point\"` or `\"comma\"`, for quantities that could be read either way",
        ["pins"] = "The hash that each topic's rules must have: see [pins](specialists.md#pins)",
        ["checked_elsewhere"] =
            "The parts that others check, each with a reference: see [the verdict](verdict.md#parts-that-others-check)",
        ["$schema"] = "Where editors find the file that `tankrules schema` writes",
    };

    private static readonly (string Text, string Unit)[] Spellings =
    [
        ("22.8 m", "m"),
        ("22800mm", "m"),
        ("22,8 m", "m"),
        ("8 580 kg", "kg"),
        ("1,234.5 kN", "kN"),
        ("2.1e5 MPa", "MPa"),
        ("3/8 in", "mm"),
        ("1 1/4 in", "mm"),
        ("¾\"", "mm"),
        ("40 ft 6 in", "m"),
        ("40'-6\"", "m"),
        ("0.7 kN/m²", "kN/m2"),
        ("2 inH2O", "kPa"),
        ("200 °F", "degC"),
        ("5 %", "%"),
        ("22.8", "m"),
        ("1,992 m", "m"),
        ("11/4 in", "mm"),
        ("235 mpa", "MPa"),
        ("320 t", "kN"),
    ];

    public static string Write(Catalogue catalogue) =>
        $$"""
        # The tank file

        {{Page.GeneratedFrom("the inputs that rules/ declares")}}

        A tank is a JSON file, in which `//` comments are allowed. An input's path is its place in the file: `shell.diameter` is
        `{ "shell": { "diameter": "22.8 m" } }`. A list holds at most {{Limits.Items}} items, and paths count them from 0, so `shell.courses[0]` is the
        lowest course. `null` means that a key is not given. An unknown key, or one that is given twice, is an error.

        No tank needs every input. `tankrules init --standard ID` writes those that a standard needs, and a check that lacks one is
        `missing-input` and names it. `tankrules schema` writes a JSON Schema for editors. [examples/](../examples) holds complete files.

        ## Keys that are not inputs

        {{Page.Table(["Key", "Meaning"], TankHeading.Keys.Select(key => new[] { $"`{key}`", Heading[key] }))}}

        ## Quantities

        A quantity is text with its unit. Any unit of the right dimension will do, and a file may mix SI and US units. What could be
        misread is refused:

        {{Page.Table(["Written", "For an input in", "Is read as"], Spellings.Select(Reading))}}

        Unless a decimal mark is stated, `1.200 Pa` is 1.2 Pa. It gets a warning in a file that has a decimal comma, as in `20,5 m`, and no
        quantity with a plain decimal point, as in `8.58 mm`.

        Units combine with `*` or `·`, `/` and powers: `kg/m3`, `kN*m`, `lbf/in^2`, `m/s²`. Letter case matters.
        In this table, semicolons part the units, and symbols that stand together mean the same.

        {{Page.Table(["Measures", "Units"], UnitTable.Symbols.Select(UnitTable.Find).GroupBy(unit => unit.Describe()).Select(Units))}}

        Pressures are gauge pressures. `t` is the metric tonne, `gal` the US gallon and `bbl` 42 of them. A year has 365.25 days.

        ## Inputs

        A value outside *Must be* is refused, and one outside *Usual* gets a warning. A default applies when the key is not given;
        `tank.…` is a quantity that follows from other inputs, which `tankrules rules show ID NAME` prints.

        {{string.Join("\n\n", InputNeeds.KeysOf(catalogue.Inputs.Root).Select(group => Group(group.Key, group.Value)))}}

        ## Inputs that contradict one another

        {{Page.Table(["Message", "Kind"], catalogue.Model.Definitions.Where(rule => rule.Kind is RuleKind.Require or RuleKind.Expect).OrderBy(rule => rule.Kind)
            .Select(rule => new[] { Page.Plain(rule.Title), rule.Kind == RuleKind.Require ? "error" : "warning" }))}}

        """.ReplaceLineEndings(
            "\n"
        );

    private static string[] Reading((string Text, string Unit) spelling)
    {
        var unit = UnitParser.Parse(spelling.Unit);
        var read = QuantityReader.Read(spelling.Text, unit);
        return
        [
            $"`{spelling.Text}`",
            unit.Symbol,
            read.Fault is null
                ? $"{NumberText.Of(unit.FromSi(read.Value), 6)} {unit.Symbol}"
                : $"Refused: it {read.Fault}",
        ];
    }

    private static string[] Units(IGrouping<string, Unit> units) =>
        [
            units.Key,
            string.Join(
                "; ",
                units
                    .GroupBy(unit => unit with { Symbol = "" })
                    .Select(same => string.Join(' ', same.Select(unit => $"`{unit.Symbol}`")))
            ),
        ];

    private static string Group(string key, InputNode node) =>
        $"### {key}\n\n"
        + Page.Table(["Path", "Meaning", "Form", "Must be", "Usual", "Default"], InputNeeds.InOrder(node).Select(Row));

    private static string[] Row(Definition input) =>
        [
            $"`{input.NameOf(1).Replace("[0]", "[]")}`",
            Page.Plain(input.Title),
            InputNeeds.FormOf(input),
            input.Syntax.Range is { } range ? TankFaults.Describe(range) : "",
            input.Syntax.Usual is { } usual ? TankFaults.Describe(usual) : "",
            InputNeeds.DefaultOf(input) is { } fallback ? $"`{fallback}`" : "",
        ];
}
