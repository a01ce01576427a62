namespace TankRules.Language.Text;

/// <summary>Collects every fault of a run. Each stage has its messages as extension methods in one file.</summary>
internal sealed class DiagnosticBag
{
    private readonly List<Diagnostic> _diagnostics = [];

    public bool HasErrors { get; private set; }

    public bool IsFull => _diagnostics.Count >= Limits.Diagnostics;

    /// <summary>In the order of the text, so that they can be mended from the top down.</summary>
    public IReadOnlyList<Diagnostic> All => _diagnostics.Count < 2 ? [.. _diagnostics] : [.. InOrder()];

    public void Error(string code, Span? at, Phrase message, Fix? fix = null, string? input = null) =>
        Add(new(Severity.Error, code, message, at, fix) { Input = input });

    public void Warning(string code, Span? at, Phrase message, Fix? fix = null, string? input = null) =>
        Add(new(Severity.Warning, code, message, at, fix) { Input = input });

    public void Remark(string code, Span? at, Phrase message, Fix? fix = null) =>
        Add(new(Severity.Warning, code, message, at, fix) { IsForLintOnly = true });

    /// <summary>Null once the bag is full: a guess for each of thousands of faults would take minutes.</summary>
    public Fix? Suggest(string word, IEnumerable<string> candidates) =>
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

    private IEnumerable<Diagnostic> InOrder() =>
        _diagnostics
            .OrderBy(each => each.Location?.File.Path, StringComparer.Ordinal)
            .ThenBy(each => each.Location?.Start);
}
