using System.CommandLine;
using TankRules.Language.Text;

namespace TankRules.Cli;

/// <summary>The messages about the run as a whole.</summary>
internal static class CommandFaults
{
    public const string DebugVariable = "TANKRULES_DEBUG";

    public static BadInputException BadArguments(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        var known = command
            .Options.Select(option => option.Name)
            .Concat(command.Subcommands.Select(subcommand => subcommand.Name));
        var hint = parsed
            .UnmatchedTokens.Select(token => Spelling.Suggest(token, known))
            .FirstOrDefault(guess => guess is not null)
            ?? "Add --help to see the commands and options.";
        return new([
            .. parsed.Errors.Select(
                (error, i) =>
                    new Diagnostic(
                        Severity.Error,
                        "TR0010",
                        error.Message.ReplaceLineEndings(" "),
                        null,
                        i == parsed.Errors.Count - 1 ? hint : null
                    )
            ),
        ]);
    }

    public static BadInputException OutputLost(Exception cause) =>
        new("TR0011", $"Cannot write the results to standard output: {cause.Message.TrimEnd('.')}.");

    public static Diagnostic Unforeseen(Exception fault) =>
        fault.GetBaseException() is OutOfMemoryException
            ? new(Severity.Error, "TR0012", "There is not enough memory for this run.", null)
            : new(
                Severity.Error,
                "TR0013",
                $"TankRules itself has failed, so there is no verdict: {fault.GetBaseException().Message.ReplaceLineEndings(" ")}",
                null,
                $"Please report it, with the files and with what the command prints when {DebugVariable}=1 is set."
            );
}
