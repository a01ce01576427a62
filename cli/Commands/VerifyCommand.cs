using System.CommandLine;
using TankRules.Cli.Output;
using TankRules.Engine.Catalogues;
using TankRules.Workspaces;

namespace TankRules.Cli.Commands;

internal sealed class VerifyCommand : Subcommand
{
    private readonly Argument<string> _result = new("RESULT")
    {
        Description = "A file that 'check --format json' wrote.",
    };
    private readonly Option<string> _tank = new("--tank")
    {
        Description = "The tank file. By default, one of the recorded name beside the result or in this folder.",
        HelpName = "FILE",
    };
    private readonly Option<string[]> _folders = new("--rules")
    {
        Description = "A folder of rule files that the check used. May be repeated.",
        HelpName = "DIR",
    };
    private readonly Option<bool> _noFiles = new("--no-files")
    {
        Description = "Verify the result by itself, without the tank and rule files.",
    };
    private readonly Option<string> _encoding = CommonOptions.EncodingOption(
        "In place of the one that the result records."
    );
    private readonly Option<string> _decimalMark = CommonOptions.DecimalMarkOption(
        "In place of the one that the result records."
    );
    private readonly Option<bool> _verbose = new("--verbose")
    {
        Description = "List every discrepancy, not only the first few.",
    };

    public VerifyCommand(Terminal terminal)
        : base(
            "verify",
            "Recalculate a result file with a second evaluator, and check it against the tank and rule files.",
            "verify docs/sample-result.json --no-files",
            terminal
        )
    {
        Add(_result);
        AddOptions(_tank, _folders, _noFiles, _encoding, _decimalMark, _verbose);
    }

    protected override int Run(ParseResult arguments)
    {
        var workspace = new Workspace(new RuleSource { Folders = arguments.GetValue(_folders) ?? [] });
        var request = new VerifyRequest(arguments.GetRequiredValue(_result))
        {
            TankFile = arguments.GetValue(_tank),
            WithoutFiles = arguments.GetValue(_noFiles),
            CodePage = arguments.GetValue(_encoding),
            DecimalMark = arguments.GetValue(_decimalMark) is { } mark ? DecimalMarks.Named(mark) : null,
        };
        var response = workspace.Verify(request, Terminal, Terminal.Interruption);

        new AuditText(Terminal, response, arguments.GetValue(_verbose)).Write();
        return ExitCode.Of(response.Outcome);
    }
}
