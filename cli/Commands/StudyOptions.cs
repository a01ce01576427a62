using System.CommandLine;
using TankRules.Workspaces;

namespace TankRules.Cli.Commands;

/// <summary>The tank and the options of the commands that evaluate it many times over.</summary>
internal sealed class StudyOptions
{
    private readonly Argument<string> _tank = CommonOptions.TankArgument();
    private readonly TankOptions _options;

    public StudyOptions(Subcommand command)
    {
        command.Add(_tank);
        _options = new TankOptions(command);
    }

    public static Option<string> Vary() =>
        new("--vary")
        {
            Description = "The input to vary, such as contents.level or shell.courses[*].thickness.",
            HelpName = "PATH",
            Required = true,
        };

    public Workspace Open(ParseResult arguments) => _options.Rules.Open(arguments);

    public CheckRequest Request(ParseResult arguments) =>
        _options.RequestFor(arguments, arguments.GetRequiredValue(_tank));
}
