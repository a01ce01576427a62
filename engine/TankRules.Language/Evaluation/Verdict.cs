namespace TankRules.Language.Evaluation;

/// <summary>From the least grave to the gravest: several items take the greatest.</summary>
internal enum Verdict
{
    NotApplicable,
    Pass,
    MissingInput,
    Error,
    OutsideScope,
    Fail,
}

internal static class Verdicts
{
    private static readonly string[] Names =
    [
        "not-applicable",
        "pass",
        "missing-input",
        "error",
        "outside-scope",
        "fail",
    ];

    public static string Name(this Verdict verdict) => Names[(int)verdict];

    public static Verdict? Parse(string name)
    {
        var index = Array.IndexOf(Names, name);
        return index >= 0 ? (Verdict)index : null;
    }

    public static bool IsUndecided(this Verdict verdict) =>
        verdict is Verdict.MissingInput or Verdict.Error or Verdict.OutsideScope;
}
