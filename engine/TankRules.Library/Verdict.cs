namespace TankRules;

/// <summary>What a check found.</summary>
public enum Verdict
{
    /// <summary>
    /// Undecided: the calculation went wrong, as by a division by zero, or needs a script that gave no answer.
    /// </summary>
    Error = 0,

    /// <summary>The condition holds.</summary>
    Pass = 1,

    /// <summary>The condition does not hold.</summary>
    Fail = 2,

    /// <summary>The clause does not concern this tank.</summary>
    NotApplicable = 3,

    /// <summary>Undecided: the clause concerns this tank, but a limit of its method is exceeded.</summary>
    OutsideScope = 4,

    /// <summary>Undecided: an input that it needs has no value.</summary>
    MissingInput = 5,
}

/// <summary>What several checks come to.</summary>
public enum Outcome
{
    /// <summary>Nothing fails, but something is undecided or nothing was checked.</summary>
    Incomplete = 0,

    /// <summary>Every check passes or does not apply, and at least one passes.</summary>
    Pass = 1,

    /// <summary>A check fails.</summary>
    Fail = 2,
}
