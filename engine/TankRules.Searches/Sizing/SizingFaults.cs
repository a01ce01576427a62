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
    public static BadInputException BadModel(string name, string shape) =>
        new(
            "TR8020",
            $"Sizing needs {name}, {shape}.",
            "Your model sizing takes the place of the shipped one, so it must declare all that the shipped one does."
        );

    public static BadInputException NoCourses(Definition list) =>
        new("TR8021", $"There is nothing to size: {list.Name} is not given.", "List the courses with their heights.");

    public static BadInputException CannotWeigh(Step step) =>
        new(
            "TR8022",
            $"Sizing needs {step.Name}, which has no value. {string.Join(' ', step.Reasons.Select(reason => reason.Text))}".TrimEnd()
        );

    public static BadInputException UnknownStock(string name, IReadOnlyList<string> shipped) =>
        new(
            "TR8023",
            $"--plates: {PlainText.Shorten(name)} is neither a shipped list nor a file.",
            $"Give {string.Join(", ", shipped)}, a JSON file, or plates such as \"6, 8, 10 mm\"."
        );

    public static BadInputException NoPlates(string source) =>
        new("TR8024", $"{source} lists no plates.", "Write \"plates\": [\"6 mm\", \"8 mm\"].");

    public static void BadPlate(this DiagnosticBag bag, Written plate, Parsed fault) =>
        bag.Error("TR8025", plate.At, $"The plate \"{PlainText.Shorten(plate.Text)}\" {fault.Fault}.", fault.Hint);

    public static void UnknownStockKey(this DiagnosticBag bag, Span at, string key, IReadOnlyList<string> keys) =>
        bag.Error(
            "TR8026",
            at,
            $"{PlainText.Shorten(key)} is not a key of a stock list.",
            Spelling.Suggest(key, keys) ?? $"The keys are {PlainText.List(keys)}."
        );

    public static BadInputException OtherFormat(Span format) =>
        new(
            "TR8027",
            format,
            $"This stock list is in format {PlainText.Shorten(format.Text)}; this version reads format {Formats.Stock}."
        );

    public static BadInputException TooMuchStock(Span at) =>
        new("TR8028", at, $"A stock list holds at most {Stock.MostItems} plates, and as many ring sections.");

    public static BadInputException BadRingStep(Span at) =>
        new("TR8029", at, "ring_step must be a length above zero, such as \"100 mm\".");

    public static BadInputException SectionWithPlace(Span at, Definition place) =>
        new("TR8030", at, $"A stock section cannot give {place.Name}, which the search chooses.");

    public static BadInputException RingsAndKeptRings() =>
        new("TR8031", "--rings and --keep-rings cannot be given together.");

    public static Diagnostic Frozen(Definition input, Written written) =>
        new(
            Severity.Warning,
            "TR8032",
            $"{input.Name} is given, so it does not follow the new plates.",
            written.At,
            $"To have it calculated, add --set {input.Name}=null."
        );

    public static Diagnostic NamedFileLeftBehind(InputKey key, Written written) =>
        new(
            Severity.Warning,
            "TR8033",
            $"{key} names a file beside the tank file, and the new tank file is in another folder.",
            written.At,
            "Copy that file too."
        );

    public static BadInputException AmbiguousPlates(string list) =>
        new(
            "TR8034",
            $"--plates: in \"{PlainText.Shorten(list)}\", a comma between digits could be a decimal mark or part two plates.",
            "Put a space after each comma that parts plates, as in \"6.5, 8 mm\". With decimal commas, part them by semicolons, as in \"6,5; 8 mm\"."
        );
}
