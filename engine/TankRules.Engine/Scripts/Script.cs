using System.Globalization;
using System.Runtime.CompilerServices;
using Newtonsoft.Json.Linq;
using TankRules.Engine.Files;
using TankRules.Language.Evaluation;
using TankRules.Language.Procedures;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Tracing;

namespace TankRules.Engine.Scripts;

/// <summary>A function that is written in C#. Nothing is compiled or run unless the context allows scripts.</summary>
internal sealed class Script : IProcedure
{
    private readonly RuleSyntax _function;
    private readonly Lazy<ScriptPool> _pool;

    // Each evaluation has its own context. One in which the script overran does not wait for it again, course after course.
    private readonly ConditionalWeakTable<ProcedureContext, ProcedureFailure> _overruns = [];

    public Script(RuleSyntax function, string fileName, string fullPath, SourceFile source)
    {
        _function = function;
        FileName = fileName;
        FullPath = fullPath;
        Source = source;
        Parameters = [.. function.Parameters.Select(parameter => new Parameter(parameter.Name.Name, parameter.Type))];
        Outputs = [new Output("result", function.Type ?? DeclaredType.Number)];
        _pool = new(() =>
            new ScriptPool(
                new JObject
                {
                    ["text"] = source.Text,
                    ["parameters"] = new JArray(
                        Parameters.Select(parameter => new JObject
                        {
                            ["name"] = parameter.Name,
                            ["type"] = ScriptValues.TypeOf(parameter.Type),
                        })
                    ),
                    ["gives_condition"] = Outputs[0].Type.Kind == TypeKind.Boolean,
                }
            )
        );
    }

    public string Name => $"script {FileName}";

    /// <summary>Its path within the folder of rules, with forward slashes: the same on every machine.</summary>
    public string FileName { get; }

    public string FullPath { get; }

    public SourceFile Source { get; }

    public IReadOnlyList<Parameter> Parameters { get; }

    public IReadOnlyList<Output> Outputs { get; }

    public static TimeSpan ParseTimeout(string seconds) =>
        double.TryParse(seconds, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var number)
        && number is >= 0.001 and <= 86_400
            ? TimeSpan.FromSeconds(number)
            : throw ScriptFaults.BadTimeout(seconds);

    /// <summary>Reports the compiler's errors, if scripts are allowed. It runs nothing.</summary>
    public void Compile(ProcedureContext context, DiagnosticBag diagnostics)
    {
        try
        {
            diagnostics.AddRange(context.AllowsScripts ? CompileErrors(context) : []);
        }
        catch (ScriptStopped cause)
        {
            diagnostics.NotCompiled(_function.Procedure!, cause);
        }
    }

    // A failure waits for Read, so that the trace shows the source of a script that gave no answer too.
    public IOutcome Start(ProcedureArguments arguments, ProcedureContext context)
    {
        List<string> notes = [$"C# script {FileName}, SHA-256 {TextFiles.Hash(Source.Text)}:\n{Source.Text.TrimEnd()}"];
        try
        {
            var reply = Call(arguments, context);
            notes.AddRange(
                (string?)reply["printed"] is { Length: > 0 } printed
                    ? [$"The script printed:\n{printed.ReplaceLineEndings("\n")}"]
                    : []
            );
            return new Outcome(notes, ResultOf(reply), null);
        }
        catch (ProcedureFailure failure)
        {
            return new Outcome(notes, double.NaN, failure);
        }
    }

    private JObject Call(ProcedureArguments arguments, ProcedureContext context)
    {
        if (!context.AllowsScripts)
        {
            throw ScriptFaults.NotAllowed(FileName);
        }

        try
        {
            if (_overruns.TryGetValue(context, out var overrun))
            {
                throw overrun;
            }

            return CompileErrors(context) is [_, ..] errors
                ? throw ScriptFaults.DoesNotCompile(FileName, errors)
                : _pool.Value.Call(
                    [.. Parameters.Select(parameter => ScriptValues.Of(parameter, arguments))],
                    context.ScriptTimeout,
                    context.Cancellation
                );
        }
        catch (ScriptStopped cause)
        {
            var failure = ScriptFaults.Stopped(FileName, cause);
            if (cause.Overran)
            {
                _overruns.TryAdd(context, failure);
            }

            throw failure;
        }
    }

    private double ResultOf(JObject reply)
    {
        if ((string?)reply["threw"] is { } exception)
        {
            throw ScriptFaults.Threw(FileName, (int?)reply["line"], exception, (string?)reply["message"] ?? "");
        }

        var value = double.Parse(
            (string?)reply["value"] ?? throw ScriptFaults.NoResult(FileName),
            CultureInfo.InvariantCulture
        );
        var type = Outputs[0].Type;
        if (type.Kind != TypeKind.Count)
        {
            return type.Unit.ToSi(value);
        }

        return Arithmetic.Whole(value) is var whole && !double.IsNaN(whole)
            ? whole
            : throw ScriptFaults.NotWhole(FileName, value);
    }

    private List<Diagnostic> CompileErrors(ProcedureContext context) =>
        [
            .. _pool
                .Value.Compile(context.Cancellation)
                .Select(error =>
                {
                    var line = (int)error["line"]!;
                    var start =
                        Source.StartOfLine(line)
                        + Math.Min((int)error["column"]! - 1, Source.Text.Length - Source.StartOfLine(line));
                    return ScriptFaults.CompileError(
                        new Span(Source, start, Math.Min(start + (int)error["length"]!, Source.Text.Length)),
                        (string)error["message"]!
                    );
                }),
        ];

    private sealed record Outcome(IReadOnlyList<string> Notes, double Value, ProcedureFailure? Failure) : IOutcome
    {
        public IReadOnlyList<Figure> Figures => [];

        public double Read(string output, IReadOnlyList<double> arguments) => Failure is null ? Value : throw Failure;
    }
}
