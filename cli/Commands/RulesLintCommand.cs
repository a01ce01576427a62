using System.CommandLine;
using TankRules.Cli.Output;
using TankRules.Workspaces;

namespace TankRules.Cli.Commands;

internal sealed class RulesLintCommand : Subcommand
{
    private readonly Argument<string[]> _standards = new("ID")
    {
        Description = "The standards to look at. By default, all files of --rules, or else the shipped ones.",
    };
    private readonly RuleOptions _rules;
    private readonly WatchOption _watch;

    public RulesLintCommand(Terminal terminal)
        : base(
            "lint",
            "Find the faults of rule files. Exits 1 for warnings, and 2 for errors.",
            "rules lint api650:2020",
            terminal
        )
    {
        Add(_standards);
        _rules = new RuleOptions(this);
        _watch = new WatchOption(this);
    }

    protected override int Run(ParseResult arguments) =>
        _watch.Run(arguments, _rules.Folders(arguments), () => Lint(arguments));

    private int Lint(ParseResult arguments)
    {
        var request = new LintRequest(arguments.GetValue(_standards) ?? []);
        var result = _rules.Open(arguments).Lint(request, Terminal, Terminal.Interruption);

        Terminal.Report(result.Diagnostics);
        Styled errors = ($"Errors: {result.Errors}. ", result.Errors > 0 ? Style.Bad : Style.Plain);
        Styled warnings = ($"Warnings: {result.Warnings}.", result.Warnings > 0 ? Style.Doubtful : Style.Plain);
        var scripts =
            result.UncompiledScripts > 0
                ? $" Scripts not compiled, for want of --allow-scripts: {result.UncompiledScripts}."
                : "";
        var more = result.IsCutShort ? " Mend these to see any more." : "";
        Terminal.Line($"Files: {result.Files}. ", errors, warnings, scripts, more);
        return result switch
        {
            { Errors: > 0 } => ExitCode.BadInput,
            { Warnings: > 0 } => ExitCode.Fail,
            _ => ExitCode.Pass,
        };
    }
}
