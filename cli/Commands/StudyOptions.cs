using System.CommandLine;
using TankRules.Engine.Quantities;
using TankRules.Searches;

namespace TankRules.Cli.Commands;

/// <summary>The tank and the options of the commands that evaluate it many times over.</summary>
internal sealed class StudyOptions
{
    private readonly Argument<string> _tank = CommonOptions.TankArgument();
    private readonly Subcommand _command;
    private readonly TankOptions _options;

    public StudyOptions(Subcommand command)
    {
        command.Add(_tank);
        _command = command;
        _options = new TankOptions(command);
    }

    public static Option<string> Vary() =>
        new("--vary")
        {
            Description = "The input to vary, such as contents.level or shell.courses[*].thickness.",
            HelpName = "PATH",
            Required = true,
        };

    public static int? Count(ParseResult arguments, Option<int?> option, int least, int most) =>
        arguments.GetValue(option) is var count && (count < least || count > most)
            ? throw SearchFaults.BadCount(option.Name, least, most)
            : count;

    public DecimalMark DecimalMark(ParseResult arguments) => _options.DecimalMark(arguments);

    public (Study Study, IEnumerable<string> InputFiles) Load(ParseResult arguments)
    {
        var job = _options.Load(arguments, arguments.GetRequiredValue(_tank));
        _command.Terminal.Forewarn(job.Tank.Warnings);
        return (
            new Study(
                job.Catalogue,
                job.Tank,
                job.Selection,
                _options.Units(arguments),
                _options.Rules.Context(arguments)
            ),
            job.InputFiles
        );
    }

    /// <param name="example">A quantity from the command line, for its unit.</param>
    public Variable VariableOf(ParseResult arguments, Study study, string path, string? example)
    {
        var variable = new Variable(study, path, example, DecimalMark(arguments));
        _command.Terminal.Forewarn(
            variable.IsUsed
                ? []
                :
                [
                    study.AnyCheckUses(variable.Input)
                        ? SearchFaults.UnusedHere(variable.Path, variable.Override)
                        : SearchFaults.Unused(variable.Input),
                ]
        );
        return variable;
    }
}
