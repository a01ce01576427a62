using TankRules.Language.Text;

namespace TankRules.Language.Procedures;

/// <summary>
/// One run of a procedure. It remembers each answer and each failure, so that tracing repeats no work.
/// </summary>
internal sealed class Invocation(IProcedure procedure, ProcedureArguments arguments, ProcedureContext context)
{
    private readonly Dictionary<string, (double Value, ProcedureFailure? Failure)> _answers = new(
        StringComparer.Ordinal
    );
    private ProcedureFailure? _failureToStart;

    public IOutcome? Outcome { get; private set; }

    public (double Value, ProcedureFailure? Failure) Read(string output, double[] at)
    {
        var key = $"{output} {string.Join(' ', at.Select(NumberText.Exact))}";
        return _answers.TryGetValue(key, out var answer) ? answer : _answers[key] = Ask(output, at);
    }

    private IOutcome Start()
    {
        context.BeforeStart?.Invoke();
        return procedure.Start(arguments, context);
    }

    private (double, ProcedureFailure?) Ask(string output, double[] at)
    {
        if (_failureToStart is not null)
        {
            return (double.NaN, _failureToStart);
        }

        try
        {
            Outcome ??= Start();
            var value = Outcome.Read(output, at);
            return double.IsFinite(value)
                ? (value, null)
                : (double.NaN, new ProcedureFailure($"The {procedure.Name} gives no finite number."));
        }
        catch (ProcedureFailure failure)
        {
            _failureToStart = Outcome is null ? failure : null;
            return (double.NaN, failure);
        }
    }
}
