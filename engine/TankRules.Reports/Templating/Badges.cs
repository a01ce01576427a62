using System.Globalization;
using TankRules.Engine.Results;
using TankRules.Language.Evaluation;
using TankRules.Language.Text;
using TankRules.Reports.Documents;
using TankRules.Reports.Model;

namespace TankRules.Reports.Templating;

/// <summary>Verdicts and utilisations as every template shows them. A sign and a word go with each colour.</summary>
internal static class Badges
{
    // The limit stands at four fifths of the bar, which leaves room to see an excess.
    private const double LimitShare = 80;

    public static Markup Of(Verdict verdict) => Of(VerdictRun.Of(verdict));

    public static Markup Of(VerdictRun run) => Of(run.Verdict, run.Word);

    public static Markup Of(Outcome outcome)
    {
        var look = outcome switch
        {
            Outcome.Pass => Verdict.Pass,
            Outcome.Fail => Verdict.Fail,
            _ => Verdict.MissingInput,
        };
        return Of(look, outcome.Name());
    }

    /// <summary>The lack of an outcome looks undecided.</summary>
    public static Markup Of(Outcome? outcome, string name) =>
        outcome is { } known ? Of(known) : Of(Verdict.Error, name);

    /// <summary>The style sheet's class for a verdict.</summary>
    public static string Tone(Verdict verdict) =>
        verdict switch
        {
            Verdict.Pass => "pass",
            Verdict.Fail => "fail",
            Verdict.NotApplicable => "idle",
            _ => "undecided",
        };

    /// <summary>A bar with its number; nothing where there is no utilisation.</summary>
    public static Markup? Bar(Utilisation? utilisation)
    {
        if (utilisation is not (var ratio, var verdict))
        {
            return null;
        }

        var width = Math.Clamp(ratio * LimitShare, 0, 100).ToString("0.#", CultureInfo.InvariantCulture);
        var number = NumberText.Utilisation(ratio);
        var bar = $"<span class=\"bar {Tone(verdict)}\"><span style=\"width:{width}%\"></span></span>";
        return Markup.Raw($"<span class=\"utilisation\">{bar}<span>{number}</span></span>", number);
    }

    private static Markup Of(Verdict verdict, string word)
    {
        var sign = verdict switch
        {
            Verdict.Pass => "✓",
            Verdict.Fail => "✗",
            Verdict.NotApplicable => "–",
            _ => "?",
        };
        var html = $"<span class=\"verdict {Tone(verdict)}\">{sign} {Markup.EscapeHtml(word)}</span>";
        var markdown =
            verdict > Verdict.Pass
                ? $"**{Markup.EscapeMarkdown(word.ToUpperInvariant())}**"
                : Markup.EscapeMarkdown(word);
        return Markup.Raw(html, markdown);
    }
}
