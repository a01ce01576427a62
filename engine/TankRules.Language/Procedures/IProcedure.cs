using TankRules.Language.Evaluation;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Tracing;

namespace TankRules.Language.Procedures;

/// <summary>
/// A calculation that formulas cannot express: a built-in solver, or a script. It is shared between threads.
/// </summary>
internal interface IProcedure
{
    /// <summary>"solver dent", "script volume.csx".</summary>
    string Name { get; }

    IReadOnlyList<Parameter> Parameters { get; }

    /// <summary>A script has one.</summary>
    IReadOnlyList<Output> Outputs { get; }

    /// <summary>
    /// Called once for the same arguments, none of them undecided. May throw <see cref="ProcedureFailure"/>.
    /// </summary>
    IOutcome Start(ProcedureArguments arguments, ProcedureContext context);
}

internal interface IOutcome
{
    /// <summary>What a reader should know of the work done so far: the model, the mesh, a script's source.</summary>
    IReadOnlyList<string> Notes { get; }

    IReadOnlyList<Figure> Figures { get; }

    /// <summary>
    /// In SI units; a condition as 1 or 0. Work may be put off until here. May throw <see cref="ProcedureFailure"/>.
    /// </summary>
    double Read(string output, IReadOnlyList<double> arguments);
}

internal interface IProcedureHost
{
    IEnumerable<string> SolverNames { get; }

    IProcedure? FindSolver(string name);

    /// <summary>The procedure behind a function with a <c>script</c> line. Nothing is compiled or run yet.</summary>
    IProcedure OpenScript(RuleSyntax function, DiagnosticBag diagnostics);
}

internal sealed record Parameter(string Name, DeclaredType Type, bool IsOptional = false)
{
    /// <summary>A role of a figure that may stand in several lines.</summary>
    public bool MayRepeat { get; init; }
}

internal sealed record Output(string Name, DeclaredType Type, params DeclaredType[] Parameters);

/// <summary>The procedure gives no answer. What needs it takes the verdict, with the message as its reason.</summary>
internal sealed class ProcedureFailure(string message, Verdict verdict = Verdict.Error) : Exception(message)
{
    public Verdict Verdict => verdict;
}
