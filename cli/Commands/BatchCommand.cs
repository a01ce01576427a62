using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using TankRules.Batches;
using TankRules.Batches.Shards;
using TankRules.Cli.Output;
using TankRules.Workspaces;

namespace TankRules.Cli.Commands;

internal sealed class BatchCommand : Subcommand
{
    // Files count by their content, wherever they lie. Any other option is taken to bear on the results.
    private static readonly string[] NoBearingOnResults =
    [
        "--output",
        "--templates",
        "--base",
        "--rules",
        "--reports",
        "--calculix",
        "--jobs",
        "--shard",
        "--resume",
    ];

    private readonly Argument<string[]> _inputs = new("INPUT")
    {
        Description = "A register (.csv, .xlsx), JSON Lines (.jsonl), a tank file, or a folder of tank files.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<string> _base = new("--base")
    {
        Description = "A tank file that gives whatever a register's row does not.",
        HelpName = "TANK",
    };
    private readonly Option<string> _sheet = new("--sheet")
    {
        Description = "The one sheet of a workbook to read.",
        HelpName = "NAME",
    };
    private readonly Option<string[]> _ignored = new("--ignore-column")
    {
        Description = "A register's column that is not an input. May be repeated.",
        HelpName = "TITLE",
    };
    private readonly Option<string[]> _show = CommonOptions.ShowOption(
        "A value or input to list, in place of the headline values."
    );
    private readonly Option<string> _reports = new("--reports")
    {
        Description = "Write each tank's report into a folder. An overview has one by default.",
        HelpName = "DIR",
    };
    private readonly Option<string> _jobs = new("--jobs")
    {
        Description = "How many tanks to check at once. By default, one for each core.",
        HelpName = "N",
    };
    private readonly Option<string> _shard = new("--shard")
    {
        Description = "Check only part K of N, for 'tankrules merge' to join. It implies --resume.",
        HelpName = "K/N",
    };
    private readonly Option<bool> _resume = new("--resume")
    {
        Description = "Keep a journal beside the output, and skip the tanks that it holds unchanged.",
    };
    private readonly BatchOutputOptions _output;
    private readonly TankOptions _options;

    public BatchCommand(Terminal terminal)
        : base(
            "batch",
            "Check many tanks.",
            "batch examples/farm/register.csv --base examples/farm/base.json "
                + "--standard api650:2020 --only wind --output farm.html",
            terminal
        )
    {
        Add(_inputs);
        _output = new BatchOutputOptions(this);
        AddOptions(_base, _sheet, _ignored, _show, _reports, _jobs, _shard, _resume);
        _options = new TankOptions(this);
    }

    protected override int Run(ParseResult arguments)
    {
        using var log = new BatchLog(Terminal);
        var workspace = _options.Rules.Open(arguments);
        var response = workspace.Batch(RequestOf(arguments), _output.Of(arguments), log, Terminal.Interruption);
        log.End();

        Terminal.Report(response.RuleWarnings);
        return _output.Conclude(arguments, response.Tally, RemarksOn(response));
    }

    private static IEnumerable<string> RemarksOn(BatchResponse response)
    {
        if (response.Resumed > 0)
        {
            yield return $"{response.Resumed} of them had been finished before.";
        }

        if (response.ReportFolder is { } folder)
        {
            yield return $"The reports are in {folder}.";
        }
    }

    private static int ParseJobs(string text)
    {
        var isNumber = int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var jobs);
        return isNumber && jobs is >= 1 and <= BatchLimits.Jobs ? jobs : throw BatchFaults.BadJobs(text);
    }

    private static IEnumerable<string> StatedOptionsOf(ParseResult arguments) =>
        arguments
            .CommandResult.Children.OfType<OptionResult>()
            .Where(option => !option.Implicit && !NoBearingOnResults.Contains(option.Option.Name))
            .OrderBy(option => option.Option.Name, StringComparer.Ordinal)
            .SelectMany(option => option.Tokens.Select(token => token.Value).Prepend(option.Option.Name));

    private BatchRequest RequestOf(ParseResult arguments) =>
        new(arguments.GetRequiredValue(_inputs))
        {
            Standards = _options.Standards(arguments),
            Topics = _options.Topics(arguments),
            Settings = _options.Changes(arguments),
            Shown = arguments.GetValue(_show) ?? [],
            Units = _options.Units(arguments),
            Mark = _options.DecimalMark(arguments),
            BaseTank = arguments.GetValue(_base),
            Sheet = arguments.GetValue(_sheet),
            IgnoredColumns = arguments.GetValue(_ignored) ?? [],
            Jobs = arguments.GetValue(_jobs) is { } jobs ? ParseJobs(jobs) : Environment.ProcessorCount,
            Shard = arguments.GetValue(_shard) is { } shard ? Shard.Parse(shard) : null,
            Resumes = arguments.GetValue(_resume),
            ReportFolder = arguments.GetValue(_reports),
            StatedOptions = [.. StatedOptionsOf(arguments)],
        };
}
