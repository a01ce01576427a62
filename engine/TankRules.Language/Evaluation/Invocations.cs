using TankRules.Language.Binding;
using TankRules.Language.Procedures;
using TankRules.Language.Text;

namespace TankRules.Language.Evaluation;

/// <summary>The runs of solvers and scripts within one evaluation. Equal arguments share a run.</summary>
internal sealed class Invocations(Frame frame)
{
    private readonly Dictionary<(IProcedure, string), Invocation> _byArguments = [];
    private readonly Dictionary<(Definition, int), Invocation?> _byAnalysis = [];

    /// <summary>Whether a solver was called on, which takes far longer than any formula.</summary>
    public bool HasAnalysed => _byAnalysis.Values.Any(invocation => invocation is not null);

    /// <summary>Null when an argument is undecided.</summary>
    public Invocation? OfAnalysis(Definition analysis, int item)
    {
        if (!_byAnalysis.TryGetValue((analysis, item), out var invocation))
        {
            frame.Run(analysis, item, _ =>
            {
                invocation = Of(analysis.Procedure!, analysis.Arguments);
                return 0;
            });
            _byAnalysis[(analysis, item)] = invocation;
        }

        return invocation;
    }

    /// <summary>Evaluates the arguments with the locals that are in force.</summary>
    public Invocation? Of(IProcedure procedure, IReadOnlyList<Argument> arguments)
    {
        var values = new Dictionary<string, double[]>(StringComparer.Ordinal);
        foreach (var argument in arguments)
        {
            if (Compiler.ValuesOf(argument, frame) is not { } list || Array.Exists(list, double.IsNaN))
            {
                return null;
            }

            values[argument.Name] = list;
        }

        var written = values.Select(pair => $"{pair.Key} {string.Join(' ', pair.Value.Select(NumberText.Exact))}");
        var key = (procedure, string.Join(';', written));
        return _byArguments.TryGetValue(key, out var known)
            ? known
            : _byArguments[key] = new(procedure, new(values, frame.TextOf), frame.Context);
    }
}
