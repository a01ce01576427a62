using TankRules.Language.Text;

namespace TankRules.Engine.Releases;

/// <summary>The messages of a run on an earlier release's rules.</summary>
internal static class ReleaseFaults
{
    /// <param name="corrections">How many later ones touch the tank; null if that is not known.</param>
    public static Diagnostic RunsOnPinnedRelease(Release release, Span? pin, int? corrections) =>
        new(
            Severity.Warning,
            "TR5044",
            new Phrase(
                "The tank is pinned to the rules of {release}, and is checked by them. {touched}",
                release,
                Touched(corrections)
            ),
            pin,
            "To go on with today's rules, run 'tankrules pin' again, or add --set pins=null for one run."
        );

    public static Diagnostic Corrected(Release release, string correction) =>
        new(
            Severity.Warning,
            "TR5045",
            new Phrase("Corrected since {release}: {correction}", release, correction),
            null
        );

    public static Diagnostic RunsOnFittingRelease(Release release, Diagnostic misfit) =>
        new(
            Severity.Warning,
            "TR5046",
            new Phrase(
                "Your rule files fit the rules of {release} and not today's, "
                    + "so they run on those, without any later correction or check.",
                release
            ),
            misfit.Location,
            new Fix("With today's rules: {misfit} Mend that to have them.", misfit)
        );

    private static Phrase Touched(int? corrections) =>
        corrections switch
        {
            null => "Today's rules cannot be run on it, so which later corrections touch it is not known.",
            0 => "No later correction touches it.",
            _ => new Phrase("Later corrections that touch it: {count}.", corrections),
        };
}
