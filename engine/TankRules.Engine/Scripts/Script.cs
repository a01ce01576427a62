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

    // Each evaluation has its own context.
    // One in which the script overran does not wait for it again, course after course.
    private readonly ConditionalWeakTable<ProcedureContext, ProcedureFailure> _overruns = [];

    public Script(RuleSyntax function, string fileName, string fullPath, SourceFile source)
    {
        _function = function;
        FileName = fileName;
        FullPath = fullPath;
        Source = source;
        Parameters = [.. function.Parameters.Select(parameter => new Parameter(parameter.Name.Name, parameter.Type))];
        Outputs = [new Output("result", function.Type ?? DeclaredType.Number)];
        _pool = new(() => new ScriptPool(FirstRequest()));
    }

    public string Name => $"script {FileName}";

    /// <summary>Its path within the folder of rules, with forward slashes: the same on every machine.</summary>
    public string FileName { get; }

    public string FullPath { get; }

    public SourceFile Source { get; }

    public IReadOnlyList<Parameter> Parameters { get; }

    public IReadOnlyList<Output> Outputs { get; }

    public static TimeSpan ParseTimeout(string seconds)
    {
        var isNumber = double.TryParse(
            seconds,
            NumberStyles.AllowDecimalPoint,
            CultureInfo.InvariantCulture,
            out var number
        );
        if (!isNumber || number is not (>= 0.001 and <= 86_400))
        {
            throw ScriptFaults.BadTimeout(seconds);
        }

        return TimeSpan.FromSeconds(number);
    }

    /// <summary>Reports the compiler's errors, if scripts are allowed. It runs nothing.</summary>
    public void Compile(ProcedureContext context, DiagnosticBag diagnostics)
    {
        if (!context.AllowsScripts)
        {
            return;
        }

        try
        {
            diagnostics.AddRange(CompileErrors(context));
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
            if ((string?)reply["printed"] is { Length: > 0 } printed)
            {
                notes.Add($"The script printed:\n{printed.ReplaceLineEndings("\n")}");
            }

            return new Outcome(notes, ResultOf(reply), null);
        }
        catch (ProcedureFailure failure)
        {
            return new Outcome(notes, double.NaN, failure);
        }
    }

    private JObject FirstRequest()
    {
        var parameters = Parameters.Select(parameter => new JObject
        {
            ["name"] = parameter.Name,
            ["type"] = ScriptValues.TypeOf(parameter.Type),
        });
        return new JObject
        {
            ["text"] = Source.Text,
            ["parameters"] = new JArray(parameters),
            ["gives_condition"] = Outputs[0].Type.Kind == TypeKind.Boolean,
        };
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

            if (CompileErrors(context) is [_, ..] errors)
            {
                throw ScriptFaults.DoesNotCompile(FileName, errors);
            }

            var values = Parameters.Select(parameter => ScriptValues.Of(parameter, arguments));
            return _pool.Value.Call([.. values], context.ScriptTimeout, context.Cancellation);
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

        var text = (string?)reply["value"] ?? throw ScriptFaults.NoResult(FileName);
        var value = double.Parse(text, CultureInfo.InvariantCulture);
        var type = Outputs[0].Type;
        if (type.Kind != TypeKind.Count)
        {
            return type.Unit.ToSi(value);
        }

        var whole = Arithmetic.Whole(value);
        return !double.IsNaN(whole) ? whole : throw ScriptFaults.NotWhole(FileName, value);
    }

    private List<Diagnostic> CompileErrors(ProcedureContext context) =>
        [.. _pool.Value.Compile(context.Cancellation).Select(CompileError)];

    private Diagnostic CompileError(JToken error)
    {
        var lineStart = Source.StartOfLine((int)error["line"]!);
        var start = Math.Min(lineStart + (int)error["column"]! - 1, Source.Text.Length);
        var end = Math.Min(start + (int)error["length"]!, Source.Text.Length);
        return ScriptFaults.CompileError(new Span(Source, start, end), (string)error["message"]!);
    }

    private sealed record Outcome(IReadOnlyList<string> Notes, double Value, ProcedureFailure? Failure) : IOutcome
    {
        public IReadOnlyList<Figure> Figures => [];

        public double Read(string output, IReadOnlyList<double> arguments) => Failure is null ? Value : throw Failure;
    }
}
