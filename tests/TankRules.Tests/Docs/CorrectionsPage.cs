using TankRules.Engine.Releases;

namespace TankRules.Tests.Docs;

internal static class CorrectionsPage
{
    public static string Write(Release release) =>
        $"""
            # Corrections since {release}

            {Page.GeneratedFrom($"{release.Folder}/corrections.json")}

            Every rule that gives another result than it did. [Upgrading](upgrading.md) has the ones that matter most, and says how to find those that touch
            a tank of yours. A result that uses one of these changes with it.

            {Page.Table(
                ["Standards", "Results", "Is now", "What changed"],
                release.Corrections.OrderBy(correction => correction.Standards[0], StringComparer.Ordinal).Select(Row)
            )}

            """.ReplaceLineEndings(
            "\n"
        );

    private static string[] Row(Correction correction) =>
        [
            string.Join(", ", correction.Standards),
            string.Join(", ", correction.Results.Select(name => $"`{name}`")),
            correction.Direction == "either" ? "stricter or easier" : correction.Direction,
            Page.Plain(correction.Text),
        ];
}
