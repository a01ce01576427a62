namespace TankRules.Language.Text;

/// <summary>The command, the tank or the rules cannot be read.</summary>
internal sealed class BadInputException(IReadOnlyList<Diagnostic> diagnostics) : Exception
{
    public BadInputException(string code, Phrase message, Fix? fix = null)
        : this([new Diagnostic(Severity.Error, code, message, null, fix)]) { }

    public BadInputException(string code, Span? at, Phrase message, Fix? fix = null)
        : this([new Diagnostic(Severity.Error, code, message, at, fix)]) { }

    public IReadOnlyList<Diagnostic> Diagnostics { get; } = diagnostics;

    public override string Message => string.Join('\n', Diagnostics);
}
