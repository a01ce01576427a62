using Newtonsoft.Json.Linq;
using TankRules.Engine.Catalogues;
using TankRules.Engine.Files;
using TankRules.Engine.Results;
using TankRules.Engine.Tanks;

namespace TankRules.Auditing.Verification;

/// <summary>Checks that what a result records of its tank is what the tank file at hand gives.</summary>
/// <param name="recorded">The result's field <c>tank</c>.</param>
internal sealed class TankFileAudit(JObject recorded, Catalogue catalogue, Audit audit)
{
    private const string ByTankFile = "the tank file gives";

    /// <summary>The first of the files that has the recorded hash.</summary>
    public string? Find(IReadOnlyList<string> paths)
    {
        if (paths.Count == 0)
        {
            audit.Lacks(
                null,
                recorded.Text("file"),
                "the inputs were taken as recorded. Name the tank file with --tank."
            );
            return null;
        }

        var match = paths.FirstOrDefault(HasRecordedHash);
        if (match is null)
        {
            audit.Differs(
                null,
                paths[0],
                "the file at hand has another hash, so it is not the tank file that was checked."
            );
        }

        return match;
    }

    public void CheckHeading(Tank tank)
    {
        var heading = tank.Heading;
        var handOvers = new JObject(
            heading.CheckedElsewhere.Select(each => new JProperty(each.Part.Text, each.Reference))
        );
        var recordedHandOvers = recorded[TankHeading.HandOverKey] ?? new JObject();
        audit.Compare(null, TankHeading.HandOverKey, recordedHandOvers, handOvers, ByTankFile, isWhole: true);
        audit.Compare(null, "format", recorded["format"] ?? 1, heading.Format, ByTankFile);

        var names = new JObject
        {
            ["name"] = heading.Name ?? Path.GetFileNameWithoutExtension(recorded.Text("file")),
            ["project"] = heading.Project,
        };
        audit.Compare(null, "tank", recorded, names, ByTankFile);
        CheckDataFiles(tank);
    }

    public void CheckInputs(RecordedStandard standard, Tank tank)
    {
        var declared = catalogue.Model.Inputs.ToDictionary(input => NCalcWriter.IdOf(input), StringComparer.Ordinal);
        JToken? Given(Claim claim)
        {
            if (!declared.TryGetValue(claim.Rule, out var input))
            {
                return null;
            }

            var value = tank.Values.Get(input, claim.Item);
            var text = input.Type.IsTextual ? tank.Values.TextOf(value) : null;
            return double.IsNaN(value) ? null : new JValue(StepsJson.SiValue(value, text, input.Type));
        }

        foreach (var claim in ClaimsOf(standard))
        {
            var given = Given(claim);
            if (!Agree(standard, claim.Given, given))
            {
                var text = $"the result has {Audit.Show(claim.Given)} as given, but {ByTankFile} {Audit.Show(given)}.";
                audit.Differs(standard.Id, claim.Id, text);
            }
        }
    }

    private static bool Agree(RecordedStandard standard, JToken? claimed, JToken? given) =>
        claimed is null || given is null ? claimed == given : standard.Matches(claimed, standard.NumberOf(given));

    private bool HasRecordedHash(string path) =>
        TextFiles.Hash(catalogue.Reader.Read(path).Text) == recorded.Text("sha256");

    private void CheckDataFiles(Tank tank)
    {
        foreach (var file in HashedFile.OfData(tank))
        {
            if (file.Sha256 is null)
            {
                audit.Lacks(null, file.Name, "the tank file names it, but it cannot be read.");
                continue;
            }

            var entry = recorded.List("data_files").Objects().Find(each => each.Text("name") == file.Name);
            if (entry?.OptionalText("sha256") != file.Sha256)
            {
                audit.Differs(null, file.Name, "the file at hand has another hash.");
            }
        }
    }

    private IEnumerable<Claim> ClaimsOf(RecordedStandard standard)
    {
        var ofSteps = standard
            .Steps.Where(step => step.Rule.IsInput)
            .Select(step => new Claim(step.Rule.Id, step.Item, step.Id, step.IsGiven ? step.Value : null));
        var ofFormulas = audit
            .AbsentInputs.Where(absent => absent.Standard == standard.Id)
            .Select(absent => new Claim(absent.Rule, absent.Item, absent.Id, null));
        return ofSteps.Concat(ofFormulas);
    }

    /// <summary>What a result says of one item of an input.</summary>
    /// <param name="Given">Null where it says that none was given.</param>
    private sealed record Claim(string Rule, int Item, string Id, JToken? Given);
}
