namespace TankRules.Auditing.Verification;

/// <summary>
/// A number, or the verdict that leaves it undecided. A condition is 1 or 0, and each text has a number of its own.
/// </summary>
internal readonly record struct Amount(double Number, string? Undecided = null)
{
    public const string NotApplicable = "not-applicable";
    public const string Pass = "pass";
    public const string Fail = "fail";

    private static readonly string[] FromLeastGrave =
    [
        NotApplicable,
        Pass,
        "missing-input",
        "error",
        "outside-scope",
        Fail,
    ];

    public static Amount Missing { get; } = Because("missing-input");

    public static Amount Error { get; } = Because("error");

    public static Amount OutsideScope { get; } = Because("outside-scope");

    public bool IsDecided => Undecided is null;

    public bool IsTrue => Number == 1;

    public bool IsFalse => Number == 0;

    public static implicit operator Amount(double number) => new(number);

    public static Amount Because(string verdict) => new(double.NaN, verdict);

    public static int Gravity(string? verdict) => Array.IndexOf(FromLeastGrave, verdict);

    /// <summary>The gravest of those that are undecided; null when all are decided.</summary>
    public static Amount? Gravest(params ReadOnlySpan<Amount> amounts)
    {
        Amount? gravest = null;
        foreach (var amount in amounts)
        {
            if (!amount.IsDecided && (gravest is not { } known || Gravity(amount.Undecided) > Gravity(known.Undecided)))
            {
                gravest = amount;
            }
        }

        return gravest;
    }
}
