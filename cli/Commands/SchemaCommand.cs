using System.CommandLine;
using TankRules.Cli.Output;
using TankRules.Workspaces;

namespace TankRules.Cli.Commands;

internal sealed class SchemaCommand : Subcommand
{
    private readonly Option<string> _output = new("--output")
    {
        Description = "The file to write. By default, standard output.",
        HelpName = "FILE",
    };
    private readonly RuleOptions _rules;

    public SchemaCommand(Terminal terminal)
        : base(
            "schema",
            "Write a JSON Schema of the tank file, so that editors complete and check it.",
            "schema --output tank.schema.json",
            terminal
        )
    {
        Add(_output);
        _rules = new RuleOptions(this, runsRules: false);
    }

    protected override int Run(ParseResult arguments)
    {
        var schema = _rules.Open(arguments).Schema();
        if (arguments.GetValue(_output) is { } path)
        {
            new FileDraft(path, schema.Text, schema.InputFiles).Save();
        }
        else
        {
            Terminal.Out.Write(schema.Text);
        }

        return ExitCode.Pass;
    }
}
