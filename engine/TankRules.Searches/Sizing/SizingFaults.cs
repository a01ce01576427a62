using TankRules.Engine.Quantities;
using TankRules.Engine.Tanks;
using TankRules.Language;
using TankRules.Language.Binding;
using TankRules.Language.Text;
using TankRules.Language.Tracing;

namespace TankRules.Searches.Sizing;

/// <summary>The messages of <c>size</c>.</summary>
internal static class SizingFaults
{
    public static BadInputException BadModel(string name, Phrase shape) =>
        new(
            "TR8020",
            new Phrase("Sizing needs {name}, {shape}.", name, shape),
            "Your model sizing takes the place of the shipped one, so it must declare all that the shipped one does."
        );

    public static BadInputException NoCourses(Definition list) =>
        new(
            "TR8021",
            new Phrase("There is nothing to size: {list} is not given.", list.Name),
            "List the courses with their heights."
        );

    public static BadInputException CannotWeigh(Step step)
    {
        var reasons = step.Reasons.Select(reason => reason.Text).ToList();

        return new(
            "TR8022",
            reasons.Count == 0
                ? NoValue(step)
                : new Phrase("Sizing needs {name}, which has no value. {reasons: }", step.Name, reasons)
        );
    }

    public static BadInputException UnknownStock(string name, IReadOnlyList<string> shipped) =>
        new(
            "TR8023",
            new Phrase("--plates: {name:max60} is neither a shipped list nor a file.", name),
            new Fix("Give {shipped:, }, a JSON file, or plates such as \"6, 8, 10 mm\".", shipped)
        );

    public static BadInputException NoPlates(string source) =>
        new("TR8024", new Phrase("{source} lists no plates.", source), "Write \"plates\": [\"6 mm\", \"8 mm\"].");

    public static void BadPlate(this DiagnosticBag bag, Written plate, Parsed fault) =>
        bag.Error(
            "TR8025",
            plate.At,
            new Phrase("The plate \"{plate:max60}\" {fault}.", plate.Text, fault.Fault!),
            fault.Fix?.Within(plate.At)
        );

    public static void UnknownStockKey(this DiagnosticBag bag, Span at, string key, IReadOnlyList<string> keys) =>
        bag.Error(
            "TR8026",
            at,
            new Phrase("{key:max60} is not a key of a stock list.", key),
            Spelling.Suggest(key, keys)?.Within(at) ?? new Fix("The keys are {keys:and}.", keys)
        );

    public static BadInputException OtherFormat(Span format) =>
        new(
            "TR8027",
            format,
            new Phrase(
                "This stock list is in format {format:max60}; this version reads format {latest}.",
                format.Text,
                Formats.Stock
            )
        );

    public static BadInputException TooMuchStock(Span at) =>
        new(
            "TR8028",
            at,
            new Phrase("A stock list holds at most {limit} plates, and as many ring sections.", Stock.MostItems)
        );

    public static BadInputException BadRingStep(Span at) =>
        new("TR8029", at, "ring_step must be a length above zero, such as \"100 mm\".");

    public static BadInputException SectionWithPlace(Span at, Definition place) =>
        new("TR8030", at, new Phrase("A stock section cannot give {place}, which the search chooses.", place.Name));

    public static BadInputException RingsAndKeptRings() =>
        new("TR8031", "--rings and --keep-rings cannot be given together.");

    public static Diagnostic Frozen(Definition input, Written written) =>
        new(
            Severity.Warning,
            "TR8032",
            new Phrase("{input} is given, so it does not follow the new plates.", input.Name),
            written.At,
            new Fix("To have it calculated, add --set {input}=null.", input.Name)
        )
        {
            Input = input.Name,
        };

    public static Diagnostic NamedFileLeftBehind(InputKey key, Written written) =>
        new(
            Severity.Warning,
            "TR8033",
            new Phrase("{key} names a file beside the tank file, and the new tank file is in another folder.", key),
            written.At,
            "Copy that file too."
        )
        {
            Input = key.ToString(),
        };

    public static BadInputException AmbiguousPlates(string list) =>
        new(
            "TR8034",
            new Phrase(
                "--plates: in \"{list:max60}\", a comma between digits could be a decimal mark or part two plates.",
                list
            ),
            "Put a space after each comma that parts plates, as in \"6.5, 8 mm\". "
                + "With decimal commas, part them by semicolons, as in \"6,5; 8 mm\"."
        );

    private static Phrase NoValue(Step step) => new("Sizing needs {name}, which has no value.", step.Name);
}
