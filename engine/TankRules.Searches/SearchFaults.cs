using TankRules.Engine.Quantities;
using TankRules.Engine.Tanks;
using TankRules.Language.Binding;
using TankRules.Language.Text;

namespace TankRules.Searches;

/// <summary>The messages of <c>limit</c> and <c>sweep</c>.</summary>
internal static class SearchFaults
{
    public static BadInputException NotNumeric(string path, InputNode node, Tank tank) =>
        new(
            "TR8001",
            $"{path} is not a number or a quantity, so it cannot be varied.",
            node
                .Inputs.Where(input => input is { IsSet: false, Type.IsNumeric: true })
                .OrderBy(input => double.IsNaN(tank.Values.Get(input, input.Set is null ? 0 : 1)))
                .Take(4)
                .Select(input => input.NameOf(1))
                .ToList()
                is [_, ..] within
                ? $"Choose one input, such as {PlainText.List(within, "or")}."
                : "Try each of its values with --set."
        );

    public static BadInputException NoSuchItem(string path, Definition list, int count) =>
        new(
            "TR8002",
            $"{path} is not in this tank: {list.Name} has {count} item{(count == 1 ? "" : "s")}, counted from [0]."
        );

    public static BadInputException BadQuantity(string option, string text, Parsed fault) =>
        new("TR8003", $"{option}: \"{PlainText.Shorten(text)}\" {fault.Fault}.", fault.Hint);

    public static BadInputException OutOfRange(string option, string text, Definition input) =>
        new(
            "TR8004",
            $"{option}: \"{PlainText.Shorten(text)}\" is impossible. {input.Name} must be {TankFaults.Describe(input.Syntax.Range!)}."
        );

    public static BadInputException EmptyRange(string from, string to) =>
        new(
            "TR8005",
            $"There is nothing to search from {from} up to {to}.",
            "Give the lower end as --from and the upper as --to."
        );

    public static BadInputException BadStep(bool isZero) =>
        new("TR8006", isZero ? "--step is zero." : "--step is negative, but --to lies above --from.");

    public static BadInputException TooManyPoints(double count) =>
        new(
            "TR8007",
            $"This sweep has {NumberText.Of(count)} points, and the most is {Sweep.MostPoints}.",
            "Take a longer --step, or a shorter range."
        );

    public static BadInputException UnknownResult(string name, string? suggestion) =>
        new(
            "TR8008",
            $"--show: {PlainText.Shorten(name)} is not a value or a chosen check of the chosen standards.",
            suggestion
        );

    public static BadInputException BadCount(string option, int least, int most) =>
        new("TR8009", $"{option} must be from {least} to {most}.");

    public static BadInputException NotConfirmed(string answer) =>
        new(
            "TR8010",
            $"The search found {answer}, but the full check does not pass it.",
            "Does a script give different results for the same arguments?"
        );

    public static BadInputException ChartFormat(string path) =>
        new(
            "TR8012",
            $"--chart writes SVG, so {path} must end in .svg.",
            "--report writes the charts as .html or .pdf."
        );

    public static Diagnostic UnusedHere(string path, Definition? input) =>
        new(
            Severity.Warning,
            "TR8013",
            $"For this tank, none of the chosen checks depends on {path}.",
            null,
            input is null
                ? "The rules use it only in cases that do not arise here."
                : $"The tank gives {input.NameOf(1).Replace("[0]", "[*]")}, which takes its place. Vary that."
        );

    public static Diagnostic Unused(Definition input) =>
        new(
            Severity.Warning,
            "TR8011",
            $"None of the chosen checks depends on {input.Name}.",
            null,
            "Is it an input of another standard or topic?"
        );
}
