using System.CommandLine;
using System.Globalization;
using TankRules.Auditing.Explaining;
using TankRules.Cli.Output;
using TankRules.Language.Evaluation;

namespace TankRules.Cli.Commands;

internal sealed class ExplainCommand : Subcommand
{
    private readonly Argument<string> _tank = CommonOptions.TankArgument();
    private readonly Argument<string> _name = new("NAME")
    {
        Description = "A value, check or input, by name or symbol. NAME[2] is that of the second course, ring or bay.",
    };
    private readonly Option<string> _depth = new("--depth")
    {
        Description = "How many levels of the tree to show. By default, all, down to the inputs.",
        HelpName = "N",
    };
    private readonly Option<string> _format = CommonOptions.FormatOption();
    private readonly TankOptions _options;

    public ExplainCommand(Terminal terminal)
        : base(
            "explain",
            "Show how one value or check comes about, down to the inputs.",
            "explain examples/fixed-roof.json wind.unstiffened_height --standard api650:2020 --depth 2",
            terminal
        )
    {
        Add(_tank);
        Add(_name);
        Add(_depth);
        _options = new TankOptions(this);
        Add(_format);
    }

    protected override int Run(ParseResult arguments)
    {
        var depth =
            arguments.GetValue(_depth) is not { } text ? int.MaxValue
            : int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var levels) ? levels
            : throw ExplainFaults.BadDepth(text);
        var job = _options.Load(arguments, arguments.GetRequiredValue(_tank));
        var checker = _options.CheckerOf(arguments, job);
        var units = checker.UnitsOf(job.Tank);
        var explanations = Explanation.Of(checker, job.Tank, job.Selection, arguments.GetRequiredValue(_name));
        Terminal.Report(job.Tank.Warnings);
        if (arguments.GetValue(_format) == "json")
        {
            ExplanationJson.Write(job.Tank, explanations, units, Terminal.Out);
        }
        else
        {
            new ExplanationText(Terminal, job.Tank, units, depth).Write(explanations);
        }

        return explanations.Max(each => each.Verdict) switch
        {
            Verdict.Fail => ExitCode.Fail,
            var verdict => verdict.IsUndecided() ? ExitCode.Incomplete : ExitCode.Pass,
        };
    }
}
