namespace TankRules.Language.Text;

/// <summary>Collects every fault of a run. Each stage words its own messages, as extension methods in one file.</summary>
internal sealed class DiagnosticBag
{
    private readonly List<Diagnostic> _diagnostics = [];

    public bool HasErrors { get; private set; }

    public bool IsFull => _diagnostics.Count >= Limits.Diagnostics;

    /// <summary>In the order of the text, so that they can be mended from the top down.</summary>
    public IReadOnlyList<Diagnostic> All =>
        _diagnostics.Count < 2
            ? [.. _diagnostics]
            :
            [
                .. _diagnostics
                    .OrderBy(d => d.Location?.File.Path, StringComparer.Ordinal)
                    .ThenBy(d => d.Location?.Start),
            ];

    public void Error(string code, Span? at, string message, string? hint = null) =>
        Add(new(Severity.Error, code, message, at, hint));

    public void Warning(string code, Span? at, string message, string? hint = null) =>
        Add(new(Severity.Warning, code, message, at, hint));

    public void Remark(string code, Span? at, string message, string? hint = null) =>
        Add(new(Severity.Warning, code, message, at, hint) { IsForLintOnly = true });

    /// <summary>Null once the bag is full: a guess for each of thousands of faults would take minutes.</summary>
    public string? Suggest(string word, IEnumerable<string> candidates) =>
        IsFull ? null : Spelling.Suggest(word, candidates);

    public void AddRange(IEnumerable<Diagnostic> diagnostics)
    {
        foreach (var diagnostic in diagnostics)
        {
            Add(diagnostic);
        }
    }

    public void Add(Diagnostic diagnostic)
    {
        var isFirstError = diagnostic.Severity == Severity.Error && !HasErrors;
        HasErrors |= isFirstError;

        // A library is bound once for each topic that includes it, and would repeat its faults.
        if ((isFirstError || !IsFull) && !_diagnostics.Contains(diagnostic))
        {
            _diagnostics.Add(diagnostic);
        }
    }

    public void ThrowIfErrors()
    {
        if (HasErrors)
        {
            throw new BadInputException(All);
        }
    }
}

/// <summary>The command, the tank or the rules cannot be read.</summary>
internal sealed class BadInputException(IReadOnlyList<Diagnostic> diagnostics)
    : Exception(string.Join('\n', diagnostics))
{
    public BadInputException(string code, string message, string? hint = null)
        : this([new Diagnostic(Severity.Error, code, message, null, hint)]) { }

    public BadInputException(string code, Span? at, string message, string? hint = null)
        : this([new Diagnostic(Severity.Error, code, message, at, hint)]) { }

    public IReadOnlyList<Diagnostic> Diagnostics { get; } = diagnostics;
}
