namespace TankRules;

/// <summary>Where a rule comes from, and how far that is confirmed.</summary>
public sealed class Citation
{
    internal Citation(Language.Binding.Citation citation)
    {
        Clause = citation.Clause?.Number;
        IsClauseConfirmed = citation.Clause?.IsConfirmed == true;
        Source = citation.SourceAndPlace;
        Standing = citation.Standing.ToPublic();
    }

    /// <summary>Such as <c>5.9.7.1</c>; null when the rule names none.</summary>
    public string? Clause { get; }

    /// <summary>Whether a source showed the clause's number.</summary>
    public bool IsClauseConfirmed { get; }

    /// <summary>The reference in which the rule was read, and the place in it; null when there is none.</summary>
    public string? Source { get; }

    /// <summary>How far the rule is confirmed.</summary>
    public Standing Standing { get; }
}

/// <summary>How far a rule is confirmed.</summary>
public enum Standing
{
    /// <summary>From general knowledge.</summary>
    Unconfirmed = 0,

    /// <summary>Worked out from mechanics or geometry.</summary>
    Derived = 1,

    /// <summary>Seen in others' reports or code.</summary>
    Secondary = 2,

    /// <summary>Read in a published paper.</summary>
    Paper = 3,

    /// <summary>Checked against the standard's text by a named person. No shipped rule is.</summary>
    Verified = 4,
}
