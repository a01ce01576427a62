using Newtonsoft.Json.Linq;
using TankRules.Engine.Catalogues;
using TankRules.Engine.Quantities;
using TankRules.Engine.Releases;
using TankRules.Engine.Results;
using TankRules.Engine.Tanks;
using TankRules.Language.Binding;
using TankRules.Language.Procedures;
using TankRules.Language.Text;
using TankRules.Language.Units;

namespace TankRules.Auditing.Verification;

/// <summary>Checks that a result's hashes, rules and inputs are those of the tank and rule files at hand.</summary>
/// <param name="today">Where its rule files are not the result's, an earlier release's are taken if they are.</param>
internal sealed class FileAudit(JObject result, Catalogue today, DecimalMark mark, Audit audit)
{
    private const string ByFiles = "the rule files give";
    private const string ByNewCheck = "a new check gives";

    private readonly Catalogue _catalogue = RecordedRuleFiles.CatalogueOf(result, today);

    private readonly bool _isOfThisVersion = result.Text("tool_version") == CheckResult.ToolVersion;
    private readonly bool _isOfKeptRelease = Release.Earlier.Any(release =>
        release.IsVersion(result.Text("tool_version"))
    );
    private readonly UnitSystem _units = result.Text("units") switch
    {
        "si" => UnitSystem.Si,
        "us" => UnitSystem.Us,
        _ => throw VerifyFaults.Malformed(result, "si or us", "units"),
    };

    private List<JObject> Standards => result.List("standards").Objects();

    private string Version => result.Text("tool_version");

    /// <summary>The files of the recorded name beside the result and in the current folder.</summary>
    public static IReadOnlyList<string> TanksNear(string resultPath, JObject result)
    {
        var name = Path.GetFileName(result.Fields("tank").Text("file"));
        string[] candidates = [Path.Combine(Path.GetDirectoryName(resultPath) ?? "", name), name];
        return [.. candidates.Where(File.Exists)];
    }

    /// <param name="tankPaths">Where the tank file may be.</param>
    public void Check(IReadOnlyList<string> tankPaths)
    {
        audit.Release = _catalogue.Release;
        var chosen = Standards.Select(CheckRules).OfType<Chosen>().ToList();
        var areRulesAtHand = chosen.Count == Standards.Count;

        var tankAudit = new TankFileAudit(result.Fields("tank"), _catalogue, audit);
        if (tankAudit.Find(tankPaths) is not { } path || ReadTank(path, areRulesAtHand) is not { } tank)
        {
            return;
        }

        var foundBefore = audit.Discrepancies.Count;
        tankAudit.CheckHeading(tank);
        foreach (var standard in Standards)
        {
            tankAudit.CheckInputs(new RecordedStandard(standard), tank);
        }

        if (areRulesAtHand && audit.Discrepancies.TrueForAll(finding => finding.Subject == Checksum.Key))
        {
            var remit = new Remit(_catalogue, tank.Heading, chosen, HasAllTopics(tank));
            var job = new Job(_catalogue, tank, new Selection(chosen, [], remit));
            CheckAgain(job);
            FindLaterCorrections(job, path);
        }

        if (audit.Discrepancies.Count == foundBefore)
        {
            audit.Matched.Add(new(null, path, "the hash and the inputs agree."));
        }
    }

    private static bool UsesProcedures(JObject standard) =>
        standard.List("steps").Objects().Exists(step => step["readings"] is not null || step["arguments"] is not null);

    private static string HowItDiffers(string name, List<HashedFile> recorded, List<HashedFile> actual)
    {
        if (!actual.Exists(file => file.Name == name))
        {
            return "it is not among this standard's rule files at hand.";
        }

        return recorded.Exists(file => file.Name == name)
            ? "the file at hand has another hash."
            : "it is among this standard's rule files at hand, but the result does not name it.";
    }

    private bool HasAllTopics(Tank tank)
    {
        if (result.Optional("all_topics") is not null)
        {
            return result.Flag("all_topics");
        }

        // Release 1 did not record it.
        return tank.Heading.Topics.Count == 0
            && Standards.TrueForAll(standard => standard.List("topics_left_out").Count == 0);
    }

    // Wording and rounded numbers cannot be recalculated, only written again.
    private void CheckAgain(Job job)
    {
        foreach (var (json, chosen) in Standards.Zip(job.Selection.Standards))
        {
            if (!_isOfThisVersion || UsesProcedures(json))
            {
                continue;
            }

            var again = new Checker(_catalogue, _units).Check(job.Tank, job.Selection with { Standards = [chosen] });
            var expected = ResultJson.Build(again).List("standards")[0];
            RecordedRuleFiles.PutWhereRecorded((JObject)expected, json);
            audit.Compare(
                chosen.Standard.Id,
                "summary",
                json,
                expected,
                ByNewCheck,
                new Calculator().Agree,
                isWhole: true
            );
        }
    }

    private void FindLaterCorrections(Job job, string path)
    {
        if (_catalogue.Release is null)
        {
            return;
        }

        var topics = job.Selection.Remit.IsWhole
            ? []
            : job.Selection.Standards.SelectMany(chosen => chosen.Topics).Select(topic => topic.Name).Distinct();
        var request = new JobRequest((rules, faults) => ReadTank(path, rules, faults), [], [.. topics]);
        audit.LaterCorrections = job.Unpinned(today, request) is { } now
            ? LaterCorrections.Between(job, now, ProcedureContext.Plain)
            : null;
    }

    private Chosen? CheckRules(JObject json)
    {
        var id = json.Text("id");
        var faults = new DiagnosticBag();
        var recorded = RecordedRuleFiles.In(json);
        var standard = _catalogue.FilesOf(id).Count == 0 ? null : _catalogue.TryLoad(id, null, faults);
        faults.ThrowIfErrors();

        var actual = standard is null ? [] : RecordedRuleFiles.AtHand(standard, _catalogue);
        var changed = RecordedRuleFiles.Changed(recorded, actual);
        if (standard is not null && changed.Count == 0)
        {
            return CheckFormulas(json, standard);
        }

        if (!_catalogue.HasUserFolders && recorded.Exists(file => !file.IsShipped))
        {
            audit.Lacks(id, "rule files", "some are not shipped. Name their folder with --rules.");
        }
        else if (!_isOfThisVersion && !_isOfKeptRelease && changed.TrueForAll(file => file.IsShipped))
        {
            audit.Lacks(id, "rule files", $"they are those of version {Version}. Name a copy of them with --rules.");
        }
        else if (standard is null)
        {
            audit.Differs(id, "rule files", "those at hand have no such standard.");
        }
        else
        {
            foreach (var name in changed.Select(file => file.Name).Distinct())
            {
                audit.Differs(id, name, HowItDiffers(name, recorded, actual));
            }
        }

        return null;
    }

    private Chosen CheckFormulas(JObject json, Standard standard)
    {
        var named = json.List("topics").Texts();
        var topics = standard.Topics.Where(topic => named.Contains(topic.Name)).ToList();
        var formulas = new Audit();
        foreach (var (key, part) in RecordOf(standard, topics))
        {
            formulas.Compare(standard.Id, key, json[key], part, ByFiles, isWhole: true);
        }

        var subject = $"{json.List("rule_files").Count} rule files";
        if (formulas.Discrepancies.Count == 0)
        {
            audit.Matched.Add(new(standard.Id, subject, "the hashes and the formulas agree."));
        }
        else if (_isOfThisVersion || _isOfKeptRelease)
        {
            audit.Discrepancies.AddRange(formulas.Discrepancies);
        }
        else
        {
            var text =
                $"the hashes agree, but this version records {formulas.Discrepancies[0].Subject} differently. "
                + $"Only version {Version} can tell whether it was altered.";
            audit.NotAtHand.Add(new(standard.Id, subject, text));
        }

        return new Chosen(standard, json.Text("requested_as"), topics);
    }

    /// <summary>The fields of a standard's result that do not depend on the tank.</summary>
    private JObject RecordOf(Standard standard, List<Topic> topics) =>
        JsonWriting.Build(json =>
        {
            json.Field("id", standard.Id).Field("title", standard.Title);
            json.List("topics", topics, topic => json.WriteValue(topic.Name));
            json.List("topics_left_out", standard.Topics.Except(topics), topic => json.WriteValue(topic.Name));
            new RulesJson(json, standard, _units).Write(RulesJson.Behind(topics));
        });

    private Tank? ReadTank(string path, bool areRulesAtHand)
    {
        var faults = new DiagnosticBag();
        var tank = ReadTank(path, _catalogue, faults);
        if (!faults.HasErrors || areRulesAtHand)
        {
            faults.ThrowIfErrors();
            return tank;
        }

        audit.NotAtHand.Add(
            new(null, path, "the hash agrees, but its inputs cannot be read without the result's rule files.")
        );
        return null;
    }

    private Tank ReadTank(string path, Catalogue rules, DiagnosticBag faults)
    {
        var settings = result.Fields("tank").List("settings").Texts().Select(Settings.FromOption);
        return new TankReader(rules.Inputs, rules.Reader, mark).Read(path, [.. settings], faults);
    }
}
