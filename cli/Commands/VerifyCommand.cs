using System.CommandLine;
using TankRules.Auditing.Verification;
using TankRules.Cli.Output;
using TankRules.Engine.Catalogues;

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
        var path = arguments.GetRequiredValue(_result);
        var tank = arguments.GetValue(_tank);
        var folders = arguments.GetValue(_folders) ?? [];
        if (arguments.GetValue(_noFiles) && (tank is not null || folders.Length > 0))
        {
            throw VerifyFaults.FilesAndNoFiles();
        }

        var result = ResultFile.Read(path);
        var audit = new Verifier(Terminal.Interruption).Verify(result);
        if (arguments.GetValue(_noFiles))
        {
            audit.Lacks(null, "tank and rule files", "inputs and formulas were taken as recorded.");
        }
        else
        {
            var recorded = result.Fields("tank");
            var catalogue = Catalogue.Open(folders, arguments.GetReader(_encoding, recorded.OptionalText("encoding")));
            new FileAudit(
                result,
                catalogue,
                arguments.GetDecimalMark(_decimalMark, recorded.OptionalText("decimal_mark")),
                audit
            ).Check(tank is null ? FileAudit.TanksNear(path, result) : [tank]);
        }

        new AuditText(Terminal, result, audit, arguments.GetValue(_verbose)).Write();
        if (audit.Discrepancies.Count > 0)
        {
            return ExitCode.Fail;
        }

        return audit.NotRecomputed.Count > 0 ? ExitCode.Incomplete : ExitCode.Pass;
    }
}
