using Newtonsoft.Json.Linq;
using nietras.SeparatedValues;
using TankRules.Engine.Catalogues;
using TankRules.Engine.Releases;

namespace TankRules.Tests.Releases;

/// <summary>
/// Holds today's program to what release 1 gave, as it is and with the rules that a later release might add.
/// </summary>
[TestFixture(false)]
[TestFixture(true)]
[Parallelizable(ParallelScope.All)]
[Slow]
internal sealed class FrozenRunTests(bool hasGrown)
{
    private static readonly Release Release1 = Release.Earlier[0];

    // A later check adds to these, and a later correction to the warnings.
    private static readonly string[] GrowingColumns =
    [
        "checks_passed",
        "checks_undecided",
        "checks_failed",
        "warnings",
        "reason",
    ];

    private static readonly Dictionary<string, (int Exit, string Cause)> CorrectedExits = File.ReadLines(
            Path.Combine(FrozenRun.Folder, "corrected-exits.tsv")
        )
        .Where(line => line is not ['#', ..])
        .Select(line => line.Split('\t'))
        .ToDictionary(cells => cells[0], cells => (cells[1][0] - '0', cells[2]));

    private static IEnumerable<FrozenRun> Checks => FrozenRun.All.Where(run => run.Results is not null);

    private static IEnumerable<FrozenRun> Batches => FrozenRun.All.Where(run => run.Table is not null);

    private static IEnumerable<FrozenRun> Others => FrozenRun.All.Except(Checks).Except(Batches);

    private Func<string[], Ran> Program => hasGrown ? GrownProgram.Run : Tool.Run;

    [TestCaseSource(nameof(Checks))]
    public void A_check_gives_its_exit_code_and_every_result_that_was_not_corrected(FrozenRun run)
    {
        var ran = run.RunWith(Program);
        var results = ResultsOf(ran);
        var changed = run
            .Results.Where(frozen => !JToken.DeepEquals(frozen.Value, results.GetValueOrDefault(frozen.Key)))
            .ToList();

        Assert.That(
            changed
                .Where(frozen => run.IsPinned || !IsCorrected(frozen.Key, run))
                .Select(frozen => $"{frozen} is now {results.GetValueOrDefault(frozen.Key)}"),
            Is.Empty
        );
        if (!CorrectedExits.TryGetValue(run.ToString(), out var corrected))
        {
            Assert.That(
                ran.ExitCode,
                Is.EqualTo(run.Exit),
                string.Join(", ", results.Where(result => IsNew(result, run)))
            );
            return;
        }

        Assert.That(
            (ran.ExitCode, run.IsPinned),
            Is.EqualTo((corrected.Exit, false)).And.Not.EqualTo((run.Exit, false))
        );
        var causes = results
            .Where(result => IsNew(result, run))
            .Concat(changed)
            .Select(result => result.Key.Split(' ')[1]);
        Assert.That(causes, Does.Contain(corrected.Cause));
    }

    [TestCaseSource(nameof(Batches))]
    public void A_batch_keeps_its_columns_and_their_cells(FrozenRun run)
    {
        var ran = run.RunWith(Program);
        var frozen = CellsOf(run.Table);
        var today = CellsOf(ran.Out);

        Assert.That(ran.ExitCode, Is.EqualTo(run.Exit), ran.Error);
        Assert.That(frozen.Keys, Is.SubsetOf(today.Keys));
        Assert.That(
            frozen.Where(cell =>
                !GrowingColumns.Contains(cell.Key.Column)
                && cell.Key.Column != "source"
                && today[cell.Key] != cell.Value
            ),
            Is.Empty
        );
    }

    [TestCaseSource(nameof(Others))]
    public void Another_command_gives_its_exit_code(FrozenRun run)
    {
        var ran = run.RunWith(Program);
        Assert.That(ran.ExitCode, Is.EqualTo(run.Exit), ran.Out + ran.Error);
    }

    private static bool IsNew(KeyValuePair<string, JToken> result, FrozenRun run) =>
        result.Value.ToString() is "fail" or "missing-input" or "outside-scope" or "error"
        && !JToken.DeepEquals(result.Value, run.Results.GetValueOrDefault(result.Key));

    /// <summary>Whether the release's list of corrections names the result, or one that it uses.</summary>
    private static bool IsCorrected(string key, FrozenRun run)
    {
        var id = key.Split(' ')[0];
        var name = key.Split(' ')[1];
        var standard = (run.RuleFolders.Length == 0 ? Project.Catalogue : Catalogue.Open(run.RuleFolders)).Load(id);
        var corrected = Release1
            .Corrections.Where(correction => correction.Concerns(standard, Release1))
            .SelectMany(correction => correction.Results);
        return RuleSurvey
            .WithAllUses(standard.Definitions.Where(rule => rule.Name == name))
            .Select(rule => rule.Name)
            .Intersect(corrected)
            .Any();
    }

    private static Dictionary<string, JToken> ResultsOf(Ran ran) =>
        ran.Json["standards"]
            .SelectMany(standard =>
                standard["checks"]
                    .Select(check => ($"{standard["id"]} {check["name"]}", check["verdict"]))
                    .Concat(standard["values"].Select(value => ($"{standard["id"]} {value["name"]}", value["value"])))
            )
            .ToDictionary();

    private static Dictionary<(int Row, string Column), string> CellsOf(string table)
    {
        using var reader = Sep.New(',').Reader(options => options with { Unescape = true }).FromText(table);
        var cells = new Dictionary<(int, string), string>();
        foreach (var row in reader)
        {
            foreach (var column in reader.Header.ColNames)
            {
                cells[(row.RowIndex, column)] = row[column].ToString();
            }
        }

        return cells;
    }
}
