namespace TankRules.Language.Text;

internal enum Severity
{
    Error,
    Warning,
}

/// <summary>A fault or a warning, as data. Whoever shows it has it worded by a <see cref="Phrasebook"/>.</summary>
internal sealed record Diagnostic(Severity Severity, string Code, Phrase Message, Span? Location)
{
    public Diagnostic(Severity severity, string code, Phrase message, Span? at, Fix? fix)
        : this(severity, code, message, at) => Fixes = fix is null ? [] : [fix];

    /// <summary>The likeliest first.</summary>
    public IReadOnlyList<Fix> Fixes { get; init; } = [];

    /// <summary>The input that it is about, by its path in a tank file, such as <c>list[0].key</c>.</summary>
    public string? Input { get; init; }

    /// <summary>A warning for whoever keeps the rule files, which bears on no result.</summary>
    public bool IsForLintOnly { get; init; }

    // The phrases come last, so that only what is all but surely a repetition is worded to be compared.
    public bool Equals(Diagnostic? other) =>
        other is not null
        && Code == other.Code
        && Location == other.Location
        && Severity == other.Severity
        && IsForLintOnly == other.IsForLintOnly
        && Message == other.Message
        && Fixes.Select(fix => fix.Advice).SequenceEqual(other.Fixes.Select(fix => fix.Advice));

    public override int GetHashCode() => HashCode.Combine(Code, Location);

    public override string ToString() => Phrasebook.English.InFull(this);
}
