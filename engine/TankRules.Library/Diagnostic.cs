namespace TankRules;

/// <summary>A fault of a tank or a rule file, or a warning about one.</summary>
public sealed class Diagnostic
{
    private readonly Language.Text.Diagnostic _diagnostic;

    private Diagnostic(Language.Text.Diagnostic diagnostic) => _diagnostic = diagnostic;

    /// <summary>Such as <c>TR3002</c>. It stays the same from one version to the next; the wording may not.</summary>
    public string Code => _diagnostic.Code;

    /// <summary>False for a warning.</summary>
    public bool IsError => _diagnostic.Severity == Language.Text.Severity.Error;

    /// <summary>What is wrong.</summary>
    public string Message => Language.Text.Phrasebook.English.Message(_diagnostic);

    /// <summary>The likely fix, if one is known.</summary>
    public string? Hint => Language.Text.Phrasebook.English.Hint(_diagnostic);

    /// <summary>The file in which it lies, if any; <c>--set</c> for a setting.</summary>
    public string? File => _diagnostic.Location?.File.Path;

    /// <summary>Counted from 1.</summary>
    public int? Line => _diagnostic.Location?.Line;

    /// <summary>Counted from 1.</summary>
    public int? Column => _diagnostic.Location?.Column;

    /// <summary>As the command prints it, with the faulty line and the hint.</summary>
    public override string ToString() => Language.Text.Phrasebook.English.InFull(_diagnostic);

    internal static IReadOnlyList<Diagnostic> Of(IEnumerable<Language.Text.Diagnostic> diagnostics) =>
        [.. diagnostics.Select(diagnostic => new Diagnostic(diagnostic))];
}
