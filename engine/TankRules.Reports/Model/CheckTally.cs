using TankRules.Language.Text;

namespace TankRules.Reports.Model;

/// <summary>How many checks have each kind of verdict.</summary>
internal sealed record CheckTally(int Failed, int Undecided, int Passed, int NotApplicable)
{
    /// <summary>"1 failed, 12 passed".</summary>
    public override string ToString()
    {
        string?[] counts =
        [
            Count(Failed, "failed"),
            Count(Undecided, "undecided"),
            Count(Passed, "passed"),
            Count(NotApplicable, "not applicable"),
        ];
        var text = string.Join(", ", counts.OfType<string>());
        return text.Length == 0 ? "No checks" : text;
    }

    private static string? Count(int count, string what) => count == 0 ? null : $"{NumberText.Of(count)} {what}";
}
