using System.Globalization;
using TankRules.Engine.Results;
using TankRules.Language.Evaluation;
using TankRules.Language.Text;

namespace TankRules.Reports.Documents;

/// <summary>Verdicts and utilisations as every document shows them. A sign and a word go with each colour.</summary>
internal static class Badges
{
    // The limit stands at four fifths of the bar, which leaves room to see an excess.
    private const double LimitShare = 80;

    public static Markup Of(Verdict verdict) => Of(verdict, verdict.Name().Replace('-', ' '));

    public static Markup Of(Outcome outcome) =>
        Of(
            outcome switch
            {
                Outcome.Pass => Verdict.Pass,
                Outcome.Fail => Verdict.Fail,
                _ => Verdict.MissingInput,
            },
            outcome.Name()
        );

    public static Markup Of(Verdict verdict, string word)
    {
        var sign = verdict switch
        {
            Verdict.Pass => "✓",
            Verdict.Fail => "✗",
            Verdict.NotApplicable => "–",
            _ => "?",
        };
        return Markup.Raw(
            $"<span class=\"verdict {Tone(verdict)}\">{sign} {Markup.EscapeHtml(word)}</span>",
            verdict > Verdict.Pass
                ? $"**{Markup.EscapeMarkdown(word.ToUpperInvariant())}**"
                : Markup.EscapeMarkdown(word)
        );
    }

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
    public static Markup? Bar(double? utilisation, Verdict verdict)
    {
        if (utilisation is not { } ratio)
        {
            return null;
        }

        var width = Math.Clamp(ratio * LimitShare, 0, 100).ToString("0.#", CultureInfo.InvariantCulture);
        var number = NumberText.Utilisation(ratio);
        return Markup.Raw(
            $"<span class=\"utilisation\"><span class=\"bar {Tone(verdict)}\"><span style=\"width:{width}%\"></span></span><span>{number}</span></span>",
            number
        );
    }
}
