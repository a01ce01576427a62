using TankRules.Engine.Quantities;
using TankRules.Engine.Tanks;
using TankRules.Language.Binding;
using TankRules.Language.Text;

namespace TankRules.Searches;

/// <summary>The messages of <c>limit</c> and <c>sweep</c>.</summary>
internal static class SearchFaults
{
    public static BadInputException NotNumeric(string path, InputNode node, Tank tank)
    {
        var within = node
            .Inputs.Where(input => input is { IsSet: false, Type.IsNumeric: true })
            .OrderBy(input => double.IsNaN(tank.Values.Get(input, input.Set is null ? 0 : 1)))
            .Take(4)
            .Select(input => input.NameOf(1))
            .ToList();
        return new(
            "TR8001",
            new Phrase("{path} is not a number or a quantity, so it cannot be varied.", path),
            within.Count > 0
                ? new Fix("Choose one input, such as {within:or}.", within)
                : "Try each of its values with --set."
        );
    }

    public static BadInputException NoSuchItem(string path, Definition list, int count) =>
        new(
            "TR8002",
            new Phrase(
                "{path} is not in this tank: {list} has {count} {count:item|items}, counted from [0].",
                path,
                list.Name,
                count
            )
        );

    public static BadInputException BadQuantity(string option, string text, Parsed fault) =>
        new("TR8003", new Phrase("{option}: \"{text:max60}\" {fault}.", option, text, fault.Fault!), fault.Fix);

    public static BadInputException OutOfRange(string option, string text, Definition input) =>
        new(
            "TR8004",
            new Phrase(
                "{option}: \"{text:max60}\" is impossible. {input} must be {range}.",
                option,
                text,
                input.Name,
                TankFaults.Bounds(input.Syntax.Range!)
            )
        );

    public static BadInputException EmptyRange(string from, string to) =>
        new(
            "TR8005",
            new Phrase("There is nothing to search from {from} up to {to}.", from, to),
            "Give the lower end as --from and the upper as --to."
        );

    public static BadInputException BadStep(bool isZero) =>
        new("TR8006", isZero ? "--step is zero." : "--step is negative, but --to lies above --from.");

    public static BadInputException TooManyPoints(double count) =>
        new(
            "TR8007",
            new Phrase("This sweep has {count} points, and the most is {limit}.", count, Sweep.MostPoints),
            "Take a longer --step, or a shorter range."
        );

    public static BadInputException UnknownResult(string name, Fix? suggestion) =>
        new(
            "TR8008",
            new Phrase("--show: {name:max60} is not a value or a chosen check of the chosen standards.", name),
            suggestion
        );

    public static BadInputException BadCount(string option, int least, int most) =>
        new("TR8009", new Phrase("{option} must be from {least} to {most}.", option, least, most));

    public static BadInputException NotConfirmed(string answer) =>
        new(
            "TR8010",
            new Phrase("The search found {answer}, but the full check does not pass it.", answer),
            "Does a script give different results for the same arguments?"
        );

    public static BadInputException ChartFormat(string path) =>
        new(
            "TR8012",
            new Phrase("--chart writes SVG, so {path} must end in .svg.", path),
            "--report writes the charts as .html or .pdf."
        );

    public static Diagnostic UnusedHere(string path, Definition? input) =>
        new(
            Severity.Warning,
            "TR8013",
            new Phrase("For this tank, none of the chosen checks depends on {path}.", path),
            null,
            input is null
                ? "The rules use it only in cases that do not arise here."
                : new Fix(
                    "The tank gives {input}, which takes its place. Vary that.",
                    input.NameOf(1).Replace("[0]", "[*]")
                )
        );

    public static Diagnostic Unused(Definition input) =>
        new(
            Severity.Warning,
            "TR8011",
            new Phrase("None of the chosen checks depends on {input}.", input.Name),
            null,
            "Is it an input of another standard or topic?"
        );
}
