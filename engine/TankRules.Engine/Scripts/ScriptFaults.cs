using TankRules.Language.Procedures;
using TankRules.Language.Syntax;
using TankRules.Language.Text;

namespace TankRules.Engine.Scripts;

/// <summary>
/// The messages about scripts: diagnostics on loading and compiling, and the reasons why a call is undecided.
/// </summary>
internal static class ScriptFaults
{
    /// <remarks>A script's file cannot be read.</remarks>
    public static void UnreadableScript(this DiagnosticBag bag, Word name, Diagnostic cause) =>
        bag.Error(
            "TR5200",
            cause.Location ?? name.Span,
            cause.Message,
            cause.Fixes is [var fix, ..] ? fix : "A script is named from the folder of its rule file."
        );

    public static void NotAScript(this DiagnosticBag bag, Word name) =>
        bag.Error(
            "TR5201",
            name.Span,
            new Phrase("'{name}' is not a C# script.", name.Text),
            "A script's name ends in .csx."
        );

    public static void ScriptGivesText(this DiagnosticBag bag, RuleSyntax function) =>
        bag.Error("TR5202", function.Span, "A script gives a quantity, a count or a boolean, not text.");

    public static void ScriptInModel(this DiagnosticBag bag, Word name) =>
        bag.Error(
            "TR5203",
            name.Span,
            "A model file cannot use a script, as tank files are read without them.",
            "Move the function to a topic or a library."
        );

    /// <remarks>An error of the C# compiler, at the script's own line.</remarks>
    public static Diagnostic CompileError(Span at, string message) =>
        new(Severity.Error, "TR5204", new Phrase("{message}", message), at);

    public static void NotCompiled(this DiagnosticBag bag, Word name, ScriptStopped cause) =>
        bag.Error("TR5205", name.Span, new Phrase("The compiler of this script {cause}.", cause.Message));

    public static BadInputException BadTimeout(string text) =>
        new(
            "TR5206",
            new Phrase("'{text}' is not a time for a script.", text),
            "Give a number of seconds, from 0.001 to 86400."
        );

    public static ProcedureFailure NotAllowed(string script) =>
        new(
            $"The script {script} was not run. "
                + "A script can do anything that you can: read it, then pass --allow-scripts."
        );

    public static ProcedureFailure DoesNotCompile(string script, IReadOnlyList<Diagnostic> errors)
    {
        var line = NumberText.Of(errors[0].Location!.Line);
        var first = Phrasebook.English.Message(errors[0]);
        var more = errors.Count > 1 ? " 'tankrules rules lint --allow-scripts' lists every error." : "";
        return new($"The script {script} does not compile at line {line}: {first}{more}");
    }

    public static ProcedureFailure Threw(string script, int? line, string exception, string message)
    {
        var place = line is { } number ? $" at line {NumberText.Of(number)}" : "";
        return new($"The script {script} threw {exception}{place}: {PlainText.Of(message)}");
    }

    public static ProcedureFailure Stopped(string script, ScriptStopped cause) =>
        new($"The script {script} {cause.Message}.");

    public static ProcedureFailure NoResult(string script) =>
        new($"The script {script} ended without a result. End it with 'return' and a value.");

    public static ProcedureFailure NotWhole(string script, double value) =>
        new($"The script {script} gives {NumberText.Exact(value)}, which is not a whole number.");

    public static ProcedureFailure UnfitArgument(string parameter, double value, string type) =>
        new($"A script's {parameter} is {NumberText.Exact(value)}, which is no C# {type}.");
}
