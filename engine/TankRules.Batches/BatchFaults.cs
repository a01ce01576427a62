using TankRules.Batches.Shards;
using TankRules.Engine.Results;
using TankRules.Language;
using TankRules.Language.Text;

namespace TankRules.Batches;

/// <summary>The messages about a batch's inputs, outputs and shards.</summary>
internal static class BatchFaults
{
    public static BadInputException UnknownInputKind(string path) =>
        new(
            "TR8100",
            $"'{path}' is not a kind of input that is known.",
            "An input is a folder, a tank file (.json), JSON Lines (.jsonl) or a register (.csv, .tsv, .txt, .xlsx)."
        );

    public static void NoTanks(this DiagnosticBag bag, string path) =>
        bag.Error(
            "TR8101",
            null,
            $"'{path}' holds no tank.",
            Directory.Exists(path) ? "In a folder, the files that end in .json are read." : null
        );

    public static BadInputException NotAFile(string path) =>
        new("TR8102", $"'{path}' is a pipe or a device.", "An input is read more than once: save it as a file.");

    public static BadInputException BrokenUnicode(string path) =>
        new("TR8103", $"'{path}' begins as UTF-16 or UTF-32, and does not go on so.", "Save it as UTF-8.");

    public static Diagnostic LineTooLong(string path, int line) =>
        new(
            Severity.Error,
            "TR8104",
            $"This line is longer than {Limits.FileBytes >> 20} MiB.",
            new SourceFile(path, "", line).Whole
        );

    public static BadInputException BaseWithoutRegister(string path) =>
        new(
            "TR8105",
            $"--base lies under the rows of a register, and '{path}' is not one.",
            "--set changes an input of every tank."
        );

    public static void LeftInFolder(this DiagnosticBag bag, string folder, IReadOnlyList<string> files) =>
        bag.Warning(
            "TR8106",
            null,
            $"In '{folder}' only the .json files are read as tanks, and not {Some(files.Select(file => Path.GetRelativePath(folder, file)))}.",
            "Name a register or a file of JSON Lines as an input of its own."
        );

    public static BadInputException UnknownOutputKind(string path) =>
        new("TR8107", $"The name '{path}' does not tell what to write.", "End it with .csv, .xlsx, .jsonl or .html.");

    public static BadInputException TooManyTanks(string path, int most) =>
        new(
            "TR8108",
            $"'{path}' can list {NumberText.Of(most)} tanks at most, and there are more.",
            "CSV and JSON Lines take any number."
        );

    public static BadInputException BadJobs(string text) =>
        new("TR8109", $"--jobs takes a whole number from 1 to {BatchLimits.Jobs}, and not '{text}'.");

    public static BadInputException ShownWithoutStandard() =>
        new("TR8110", "--show needs --standard, so that every tank has the same columns.");

    public static BadInputException UnknownShown(string name, IEnumerable<string> known) =>
        new(
            "TR8111",
            $"'{name}' is not a value of the chosen standards and topics, nor an input.",
            Spelling.Suggest(name, known) ?? "'tankrules rules show ID' lists the values."
        );

    public static BadInputException ResumeWithoutOutput() =>
        new("TR8112", "--resume needs --output, beside which it keeps its journal.");

    public static Diagnostic OtherReports(string folder, IReadOnlyList<string> files) =>
        new(
            Severity.Warning,
            "TR8113",
            $"'{folder}' also holds reports that are not of this run: {Some(files)}.",
            null,
            "Delete them, so that none is taken for a current one."
        );

    public static BadInputException BadShard(string text) =>
        new(
            "TR8150",
            $"'{text}' is not a shard.",
            $"Write K/N, as in 3/8: K counts from 1 to N, and N is {BatchLimits.Shards} at most."
        );

    public static BadInputException ShardWithoutJsonLines() =>
        new(
            "TR8151",
            "A shard needs an --output that ends in .jsonl.",
            "'tankrules merge' joins such files into any form."
        );

    public static BadInputException NotAShard(string path) =>
        new("TR8152", $"'{path}' is not the output of a shard.", "'tankrules batch --shard K/N' writes one.");

    public static BadInputException OtherShardFormat(string path, int format) =>
        new("TR8153", $"'{path}' is in format {NumberText.Of(format)}; this version reads format {Formats.Batch}.");

    public static BadInputException OtherRun(string path, string first) =>
        new(
            "TR8154",
            $"'{path}' and '{first}' are shards of different runs.",
            "Their inputs, rules, options, numbers of shards or versions of the tool differ. Run the older one again."
        );

    public static BadInputException RepeatedShard(string path, string first, Shard shard) =>
        new("TR8155", $"'{path}' and '{first}' are both shard {shard}.", "Leave one out.");

    public static BadInputException MissingShards(IReadOnlyList<int> missing, int count) =>
        new(
            "TR8156",
            $"Of {NumberText.Of(count)} shards, {NumberText.Of(missing.Count)} {(missing.Count == 1 ? "is" : "are")} missing: {string.Join(',', missing)}.",
            $"Run the batch again with --shard {NumberText.Of(missing[0])}/{NumberText.Of(count)}{(missing.Count == 1 ? "" : " and so on")}. It skips the tanks that were finished."
        );

    public static BadInputException DamagedShard(string path, int line, Shard shard) =>
        new(
            "TR8157",
            $"'{path}' is cut short or damaged at line {NumberText.Of(line)}.",
            $"Run the batch again with --shard {shard}."
        );

    public static BadInputException NoShards(string folder) => new("TR8158", $"'{folder}' holds no .jsonl file.");

    private static string Some(IEnumerable<string> names) => Phrases.Few([.. names.Select(name => $"'{name}'")]);
}
