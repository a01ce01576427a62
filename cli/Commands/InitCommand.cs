using System.CommandLine;
using TankRules.Cli.Output;
using TankRules.Language.Units;
using TankRules.Workspaces;

namespace TankRules.Cli.Commands;

internal sealed class InitCommand : Subcommand
{
    private readonly Option<string[]> _standards = new("--standard")
    {
        Description = "A standard, such as api650:2020. May be repeated.",
        HelpName = "ID",
    };
    private readonly Option<string[]> _topics = new("--only")
    {
        Description = "Only the inputs of this topic. May be repeated.",
        HelpName = "TOPIC",
    };
    private readonly Option<string> _output = new("--output")
    {
        Description = "The file to write, which must be new. By default, standard output.",
        HelpName = "FILE",
    };
    private readonly Option<bool> _all = new("--all")
    {
        Description = "Also the inputs that are optional or have a default.",
    };
    private readonly Option<bool> _comments = new("--comments")
    {
        Description = "Describe each input in a // comment, which TankRules reads but strict JSON does not allow.",
    };
    private readonly Option<string> _schema = new("--schema")
    {
        Description = "Point editors to this file of 'tankrules schema'.",
        HelpName = "FILE",
    };
    private readonly Option<string> _units = CommonOptions.UnitsOption(
        "The units to suggest, and those of the results."
    );
    private readonly RuleOptions _rules;

    public InitCommand(Terminal terminal)
        : base(
            "init",
            "Write a tank file to fill in, with the inputs that the chosen standards need.",
            "init --standard api650:2020 --only wind --comments",
            terminal
        )
    {
        AddOptions(_standards, _topics, _output, _all, _comments, _schema, _units);
        _rules = new RuleOptions(this, runsRules: false);
    }

    protected override int Run(ParseResult arguments)
    {
        var request = new NewTankRequest(arguments.GetValue(_standards) ?? [])
        {
            Topics = arguments.GetValue(_topics) ?? [],
            WithOptionalInputs = arguments.GetValue(_all),
            WithComments = arguments.GetValue(_comments),
            SchemaFile = arguments.GetValue(_schema),
            Units = arguments.GetUnits(_units) ?? UnitSystem.Si,
        };
        var tank = _rules.Open(arguments).NewTank(request);
        if (arguments.GetValue(_output) is not { } path)
        {
            Terminal.Out.Write(tank.Text);
            return ExitCode.Pass;
        }

        tank.ToNewFile(path).Save();
        Terminal.Line(
            $"Wrote {path}. In place of each null, write a quantity with its unit, as in \"22.8 m\". "
                + "Repeat or remove the item of each list."
        );
        Terminal.Line("A tank may not need all of these: 'tankrules check' names those that it misses.");
        var width = tank.Inputs.Select(input => input.Name.Length).DefaultIfEmpty().Max() + 2;
        foreach (var input in tank.Inputs)
        {
            Terminal.Line("  " + input.Name.PadRight(width), ($"[{input.Form}] ", Style.Faint), input.Description);
        }

        return ExitCode.Pass;
    }
}
