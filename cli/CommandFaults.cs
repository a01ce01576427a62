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
        var guess = parsed
            .UnmatchedTokens.Select(token => Spelling.Suggest(token, known))
            .FirstOrDefault(fix => fix is not null);
        var faults = parsed.Errors.Select(error => BadArgument(error.Message.ReplaceLineEndings(" "))).ToList();
        if (faults.Count > 0)
        {
            faults[^1] = faults[^1] with { Fixes = [guess ?? "Add --help to see the commands and options."] };
        }

        return new(faults);
    }

    public static BadInputException OutputLost(Exception cause) =>
        new("TR0011", new Phrase("Cannot write the results to standard output: {cause}.", cause.Message.TrimEnd('.')));

    public static Diagnostic Unforeseen(Exception fault) =>
        fault.GetBaseException() is OutOfMemoryException
            ? new(Severity.Error, "TR0012", "There is not enough memory for this run.", null)
            : new(
                Severity.Error,
                "TR0013",
                new Phrase(
                    "TankRules itself has failed, so there is no verdict: {fault}",
                    fault.GetBaseException().Message.ReplaceLineEndings(" ")
                ),
                null,
                new Fix(
                    "Please report it, with the files and with what the command prints when {variable}=1 is set.",
                    DebugVariable
                )
            );

    private static Diagnostic BadArgument(string message) =>
        new(Severity.Error, "TR0010", new Phrase("{message}", message), null);
}
