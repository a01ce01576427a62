using TankRules.Language.Procedures;
using TankRules.Language.Syntax;
using TankRules.Mechanics.Model;

namespace TankRules.Engine.Analyses;

/// <summary>
/// What a solver takes and gives. Binding a rule needs only this, so the mechanics are loaded when a run starts.
/// </summary>
internal sealed class ShellSolver(
    string name,
    IReadOnlyList<Parameter> parameters,
    IReadOnlyList<Output> outputs,
    Func<ProcedureArguments, ProcedureContext, IOutcome> start
) : IProcedure
{
    public string Name => $"solver {name}";

    public IReadOnlyList<Parameter> Parameters => parameters;

    public IReadOnlyList<Output> Outputs => outputs;

    public static Parameter One(string name, string unit, bool isOptional = false) =>
        new(name, DeclaredType.Of(unit), isOptional);

    public static Parameter Many(string name, string unit, bool isOptional = false) =>
        new(name, DeclaredType.Of(unit) with { IsList = true }, isOptional);

    public static Output Gives(string name, string unit, params DeclaredType[] parameters) =>
        new(name, DeclaredType.Of(unit), parameters);

    public IOutcome Start(ProcedureArguments arguments, ProcedureContext context)
    {
        try
        {
            return start(arguments, context);
        }
        catch (AnalysisException failure)
        {
            throw new ProcedureFailure(failure.Message);
        }
    }
}
