using Newtonsoft.Json.Linq;
using TankRules.Engine.Catalogues;
using TankRules.Engine.Files;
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

    /// <summary>The files of the recorded name beside the result and in the current folder.</summary>
    public static IReadOnlyList<string> TanksNear(string resultPath, JObject result) =>
        Path.GetFileName(result.Fields("tank").Text("file")) is var name
            ? [.. new[] { Path.Combine(Path.GetDirectoryName(resultPath) ?? "", name), name }.Where(File.Exists)]
            : [];

    /// <param name="tankPaths">Where the tank file may be.</param>
    public void Check(IReadOnlyList<string> tankPaths)
    {
        audit.Release = _catalogue.Release;
        var standards = result
            .List("standards")
            .Objects()
            .Select(json => (Json: json, Chosen: CheckRules(json)))
            .ToList();
        if (
            FindTank(tankPaths) is not { } path
            || ReadTank(path, standards.TrueForAll(each => each.Chosen is not null)) is not { } tank
        )
        {
            return;
        }

        var found = audit.Discrepancies.Count;
        CheckHeading(tank);
        standards.ForEach(each => CheckInputs(new RecordedStandard(each.Json), tank));
        List<Chosen> chosen = [.. standards.Select(each => each.Chosen).OfType<Chosen>()];
        if (
            chosen.Count == standards.Count
            && audit.Discrepancies.TrueForAll(finding => finding.Subject == Checksum.Key)
        )
        {
            var job = new Job(
                _catalogue,
                tank,
                new Selection(chosen, [], new Remit(_catalogue, tank.Heading, chosen, HasAllTopics(tank)))
            );
            CheckAgain(job);
            FindLaterCorrections(job, path);
        }

        if (audit.Discrepancies.Count == found)
        {
            audit.Matched.Add(new(null, path, "the hash and the inputs agree."));
        }
    }

    private static bool UsesProcedures(JObject standard) =>
        standard.List("steps").Objects().Exists(step => step["readings"] is not null || step["arguments"] is not null);

    // Release 1 did not record it.
    private bool HasAllTopics(Tank tank) =>
        result.Optional("all_topics") is not null
            ? result.Flag("all_topics")
            : tank.Heading.Topics.Count == 0
                && result
                    .List("standards")
                    .Objects()
                    .TrueForAll(standard => standard.List("topics_left_out").Count == 0);

    // Wording and rounded numbers cannot be recalculated, only written again.
    private void CheckAgain(Job job)
    {
        foreach (
            var (json, chosen) in result
                .List("standards")
                .Objects()
                .Zip(job.Selection.Standards)
                .Where(each => _isOfThisVersion && !UsesProcedures(each.First))
        )
        {
            var again = ResultJson.Build(
                new Checker(_catalogue, _units).Check(job.Tank, job.Selection with { Standards = [chosen] })
            );
            audit.Compare(
                chosen.Standard.Id,
                "summary",
                json,
                again.List("standards")[0],
                "a new check gives",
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
            audit.Lacks(
                id,
                "rule files",
                $"they are those of version {result.Text("tool_version")}. Name a copy of them with --rules."
            );
        }
        else if (standard is null)
        {
            audit.Differs(id, "rule files", "those at hand have no such standard.");
        }
        else
        {
            foreach (var name in changed.Select(file => file.Name).Distinct())
            {
                audit.Differs(
                    id,
                    name,
                    !actual.Exists(file => file.Name == name) ? "it is not among this standard's rule files at hand."
                        : !recorded.Exists(file => file.Name == name)
                            ? "it is among this standard's rule files at hand, but the result does not name it."
                        : "the file at hand has another hash."
                );
            }
        }

        return null;
    }

    private Chosen CheckFormulas(JObject json, Standard standard)
    {
        var formulas = new Audit();
        var named = json.List("topics").Texts();
        var topics = standard.Topics.Where(topic => named.Contains(topic.Name)).ToList();
        var expected = JsonWriting.Build(writer =>
        {
            writer
                .Field("id", standard.Id)
                .Field("title", standard.Title)
                .List("topics", topics, topic => writer.WriteValue(topic.Name));
            writer.List("topics_left_out", standard.Topics.Except(topics), topic => writer.WriteValue(topic.Name));
            new RulesJson(writer, standard, _units).Write(RulesJson.Behind(topics));
        });
        foreach (var (key, part) in expected)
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
            audit.NotAtHand.Add(
                new(
                    standard.Id,
                    subject,
                    $"the hashes agree, but this version records {formulas.Discrepancies[0].Subject} differently. Only version {result.Text("tool_version")} can tell whether it was altered."
                )
            );
        }

        return new Chosen(standard, json.Text("requested_as"), topics);
    }

    private string? FindTank(IReadOnlyList<string> paths)
    {
        var recorded = result.Fields("tank");
        var match = paths.FirstOrDefault(path =>
            TextFiles.Hash(_catalogue.Reader.Read(path).Text) == recorded.Text("sha256")
        );
        if (paths.Count == 0)
        {
            audit.Lacks(
                null,
                recorded.Text("file"),
                "the inputs were taken as recorded. Name the tank file with --tank."
            );
        }
        else if (match is null)
        {
            audit.Differs(
                null,
                paths[0],
                "the file at hand has another hash, so it is not the tank file that was checked."
            );
        }

        return match;
    }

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

    private Tank ReadTank(string path, Catalogue rules, DiagnosticBag faults) =>
        new TankReader(rules.Inputs, rules.Reader, mark).Read(
            path,
            [.. result.Fields("tank").List("settings").Texts().Select(Settings.FromOption)],
            faults
        );

    private void CheckHeading(Tank tank)
    {
        var recorded = result.Fields("tank");
        var handOvers = new JObject(
            tank.Heading.CheckedElsewhere.Select(each => new JProperty(each.Part.Text, each.Reference))
        );
        audit.Compare(
            null,
            TankHeading.HandOverKey,
            recorded[TankHeading.HandOverKey] ?? new JObject(),
            handOvers,
            "the tank file gives",
            isWhole: true
        );
        audit.Compare(null, "format", recorded["format"] ?? 1, tank.Heading.Format, "the tank file gives");
        audit.Compare(
            null,
            "tank",
            recorded,
            new JObject
            {
                ["name"] = tank.Heading.Name ?? Path.GetFileNameWithoutExtension(recorded.Text("file")),
                ["project"] = tank.Heading.Project,
            },
            "the tank file gives"
        );
        foreach (var (name, hash, _) in HashedFile.OfData(tank))
        {
            if (hash is null)
            {
                audit.Lacks(null, name, "the tank file names it, but it cannot be read.");
            }
            else if (
                recorded.List("data_files").Objects().Find(file => file.Text("name") == name)?.OptionalText("sha256")
                != hash
            )
            {
                audit.Differs(null, name, "the file at hand has another hash.");
            }
        }
    }

    private void CheckInputs(RecordedStandard standard, Tank tank)
    {
        var declared = _catalogue.Model.Inputs.ToDictionary(input => NCalcWriter.IdOf(input), StringComparer.Ordinal);
        var claims = standard
            .Steps.Where(step => step.Rule.IsInput)
            .Select(step => (step.Rule.Id, step.Item, step.Id, step.Origin == "given" ? step.Value : null))
            .Concat(
                audit
                    .AbsentInputs.Where(each => each.Standard == standard.Id)
                    .Select(each => (each.Rule, each.Item, each.Id, (JToken?)null))
            );
        foreach (var (rule, item, id, recorded) in claims)
        {
            var input = declared.GetValueOrDefault(rule);
            var value = input is null ? double.NaN : tank.Values.Get(input, item);
            var text = input is { Type.IsTextual: true } ? tank.Values.TextOf(value) : null;
            JToken? given = double.IsNaN(value) ? null : new JValue(StepsJson.SiValue(value, text, input!.Type));
            if (
                recorded is null || given is null
                    ? recorded != given
                    : !standard.Matches(recorded, standard.NumberOf(given))
            )
            {
                audit.Differs(
                    standard.Id,
                    id,
                    $"the result has {Audit.Show(recorded)} as given, but the tank file gives {Audit.Show(given)}."
                );
            }
        }
    }
}
