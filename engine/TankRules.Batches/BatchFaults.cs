using TankRules.Batches.Shards;
using TankRules.Language;
using TankRules.Language.Text;

namespace TankRules.Batches;

/// <summary>The messages about a batch's inputs, outputs and shards.</summary>
internal static class BatchFaults
{
    public static BadInputException UnknownInputKind(string path) =>
        new(
            "TR8100",
            new Phrase("'{path}' is not a kind of input that is known.", path),
            "An input is a folder, a tank file (.json), JSON Lines (.jsonl) or a register (.csv, .tsv, .txt, .xlsx)."
        );

    public static void NoTanks(this DiagnosticBag bag, string path) =>
        bag.Error(
            "TR8101",
            null,
            new Phrase("'{path}' holds no tank.", path),
            Directory.Exists(path) ? "In a folder, the files that end in .json are read." : null
        );

    public static BadInputException NotAFile(string path) =>
        new(
            "TR8102",
            new Phrase("'{path}' is a pipe or a device.", path),
            "An input is read more than once: save it as a file."
        );

    public static BadInputException BrokenUnicode(string path) =>
        new(
            "TR8103",
            new Phrase("'{path}' begins as UTF-16 or UTF-32, and does not go on so.", path),
            "Save it as UTF-8."
        );

    public static Diagnostic LineTooLong(string path, int line) =>
        new(
            Severity.Error,
            "TR8104",
            new Phrase("This line is longer than {limit} MiB.", Limits.FileBytes >> 20),
            new SourceFile(path, "", line).Whole
        );

    public static BadInputException BaseWithoutRegister(string path) =>
        new(
            "TR8105",
            new Phrase("--base lies under the rows of a register, and '{path}' is not one.", path),
            "--set changes an input of every tank."
        );

    public static void LeftInFolder(this DiagnosticBag bag, string folder, IReadOnlyList<string> files) =>
        bag.Warning(
            "TR8106",
            null,
            new Phrase(
                "In '{folder}' only the .json files are read as tanks, and not {files}.",
                folder,
                Some(files.Select(file => Path.GetRelativePath(folder, file)))
            ),
            "Name a register or a file of JSON Lines as an input of its own."
        );

    public static BadInputException UnknownOutputKind(string path) =>
        new(
            "TR8107",
            new Phrase("The name '{path}' does not tell what to write.", path),
            "End it with .csv, .xlsx, .jsonl or .html."
        );

    public static BadInputException TooManyTanks(string path, int most) =>
        new(
            "TR8108",
            new Phrase("'{path}' can list {most} tanks at most, and there are more.", path, most),
            "CSV and JSON Lines take any number."
        );

    public static BadInputException BadJobs(string text) =>
        new(
            "TR8109",
            new Phrase("--jobs takes a whole number from 1 to {limit}, and not '{text}'.", BatchLimits.Jobs, text)
        );

    public static BadInputException ShownWithoutStandard() =>
        new("TR8110", "--show needs --standard, so that every tank has the same columns.");

    public static BadInputException UnknownShown(string name, IEnumerable<string> known) =>
        new(
            "TR8111",
            new Phrase("'{name}' is not a value of the chosen standards and topics, nor an input.", name),
            Spelling.Suggest(name, known) ?? "'tankrules rules show ID' lists the values."
        );

    public static BadInputException ResumeWithoutOutput() =>
        new("TR8112", "--resume needs --output, beside which it keeps its journal.");

    public static Diagnostic OtherReports(string folder, IReadOnlyList<string> files) =>
        new(
            Severity.Warning,
            "TR8113",
            new Phrase("'{folder}' also holds reports that are not of this run: {files}.", folder, Some(files)),
            null,
            "Delete them, so that none is taken for a current one."
        );

    public static BadInputException BadShard(string text) =>
        new(
            "TR8150",
            new Phrase("'{text}' is not a shard.", text),
            new Fix("Write K/N, as in 3/8: K counts from 1 to N, and N is {limit} at most.", BatchLimits.Shards)
        );

    public static BadInputException ShardWithoutJsonLines() =>
        new(
            "TR8151",
            "A shard needs an --output that ends in .jsonl.",
            "'tankrules merge' joins such files into any form."
        );

    public static BadInputException NotAShard(string path) =>
        new(
            "TR8152",
            new Phrase("'{path}' is not the output of a shard.", path),
            "'tankrules batch --shard K/N' writes one."
        );

    public static BadInputException OtherShardFormat(string path, int format) =>
        new(
            "TR8153",
            new Phrase(
                "'{path}' is in format {format}; this version reads format {latest}.",
                path,
                format,
                Formats.Batch
            )
        );

    public static BadInputException OtherRun(string path, string first) =>
        new(
            "TR8154",
            new Phrase("'{path}' and '{first}' are shards of different runs.", path, first),
            "Their inputs, rules, options, numbers of shards or versions of the tool differ. Run the older one again."
        );

    public static BadInputException RepeatedShard(string path, string first, Shard shard) =>
        new(
            "TR8155",
            new Phrase("'{path}' and '{first}' are both shard {shard}.", path, first, shard),
            "Leave one out."
        );

    public static BadInputException MissingShards(IReadOnlyList<int> missing, int count) =>
        new(
            "TR8156",
            new Phrase(
                "Of {shards} shards, {count} {count:is|are} missing: {missing:,}.",
                count,
                missing.Count,
                missing
            ),
            new Fix(
                "Run the batch again with --shard {first}/{shards}{count:| and so on}. "
                    + "It skips the tanks that were finished.",
                missing[0],
                count,
                missing.Count
            )
        );

    public static BadInputException DamagedShard(string path, int line, Shard shard) =>
        new(
            "TR8157",
            new Phrase("'{path}' is cut short or damaged at line {line}.", path, line),
            new Fix("Run the batch again with --shard {shard}.", shard)
        );

    public static BadInputException NoShards(string folder) =>
        new("TR8158", new Phrase("'{folder}' holds no .jsonl file.", folder));

    private static Phrase Some(IEnumerable<string> names)
    {
        const int Shown = 3;
        var quoted = names.Select(name => new Phrase("'{name}'", name)).ToList();
        return quoted.Count > Shown + 1
            ? new Phrase("{names:, } and {count} more", quoted.Take(Shown), quoted.Count - Shown)
            : new Phrase("{names:and}", quoted);
    }
}
