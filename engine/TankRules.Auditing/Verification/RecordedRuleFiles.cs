using Newtonsoft.Json.Linq;
using TankRules.Engine.Catalogues;
using TankRules.Engine.Releases;
using TankRules.Engine.Results;
using TankRules.Language.Binding;
using TankRules.Language.Text;

namespace TankRules.Auditing.Verification;

/// <summary>Matches the rule files that a result names with those at hand.</summary>
internal static class RecordedRuleFiles
{
    /// <summary>
    /// Today's or an earlier release's, whichever has the fewest files that differ from the result's.
    /// </summary>
    public static Catalogue CatalogueOf(JObject result, Catalogue today)
    {
        if (Differences(result, today) == 0)
        {
            return today;
        }

        var catalogues = Release.Earlier.Select(today.Under).Prepend(today);
        return catalogues.MinBy(catalogue => Differences(result, catalogue))!;
    }

    public static List<HashedFile> In(JObject standard) =>
        standard
            .List("rule_files")
            .Objects()
            .ConvertAll(file => new HashedFile(file.Text("name"), file.Text("sha256"), file.Flag("shipped")));

    public static List<HashedFile> AtHand(Standard standard, Catalogue catalogue)
    {
        var files = standard.Files.Union(standard.Model.Files).Select(catalogue.FileOf).ToList();
        return [.. HashedFile.OfRules(standard, files)];
    }

    /// <summary>Those of either list whose text the other lacks. Where a file lies does not matter.</summary>
    public static List<HashedFile> Changed(List<HashedFile> recorded, List<HashedFile> actual) =>
        [
            .. recorded.ExceptBy(actual.Select(file => file.Sha256), file => file.Sha256),
            .. actual.ExceptBy(recorded.Select(file => file.Sha256), file => file.Sha256),
        ];

    /// <summary>Names each file of a new result as the record does, if it has only moved to another folder.</summary>
    public static void PutWhereRecorded(JObject standard, JObject recorded)
    {
        static object IdentityOf(string name, string? hash) => (Path.GetFileName(name), hash);

        var namesakes = In(recorded).ToLookup(file => IdentityOf(file.Name, file.Sha256), file => file.Name);
        foreach (var file in standard.List("rule_files").Objects())
        {
            if (namesakes[IdentityOf(file.Text("name"), file.Text("sha256"))].ToList() is [var name])
            {
                file["name"] = name;
            }
        }
    }

    private static long Differences(JObject result, Catalogue catalogue) =>
        result.List("standards").Objects().Sum(standard => DifferencesIn(standard, catalogue));

    private static long DifferencesIn(JObject json, Catalogue catalogue)
    {
        var faults = new DiagnosticBag();
        faults.AddRange(catalogue.Faults);
        var standard = catalogue.TryLoad(json.Text("id"), null, faults);
        if (standard is null || faults.HasErrors)
        {
            return int.MaxValue;
        }

        return Changed(In(json), AtHand(standard, catalogue)).Count;
    }
}
