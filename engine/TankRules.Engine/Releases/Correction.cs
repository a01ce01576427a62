using Newtonsoft.Json.Linq;
using TankRules.Language.Binding;
using TankRules.Language.Text;

namespace TankRules.Engine.Releases;

/// <summary>One way in which today's rules differ from those of an earlier release.</summary>
/// <param name="Results">The values, limits and checks that change first.</param>
/// <param name="Direction">stricter, easier or either.</param>
internal sealed record Correction(
    IReadOnlyList<string> Standards,
    IReadOnlyList<string> Results,
    string Direction,
    string Text
)
{
    public static IReadOnlyList<Correction> Read(SourceFile file) =>
        [.. JObject.Parse(file.Text)["corrections"]!.Select(Of)];

    /// <summary>A user's standard has those of the shipped edition that it extends.</summary>
    public bool Concerns(Standard standard, Release release) =>
        release.Names.NearestOf(standard.Lineage.Prepend(standard.Id)) is { } id && Standards.Contains(id);

    private static Correction Of(JToken json) =>
        new(TextsOf(json["standards"]!), TextsOf(json["results"]!), (string)json["direction"]!, (string)json["text"]!);

    private static List<string> TextsOf(JToken list) => [.. list.Select(text => (string)text!)];
}
