using System.CommandLine;
using TankRules.Authoring.Linting;
using TankRules.Cli.Output;
using TankRules.Language;
using TankRules.Language.Text;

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

    protected override int Run(ParseResult arguments) => _watch.Run(arguments, _rules.Folders(arguments), () =>
        {
            var result = Linter.Run(
                _rules.Folders(arguments),
                arguments.GetValue(_standards) ?? [],
                _rules.Reader(arguments),
                _rules.Context(arguments)
            );
            Terminal.Report(result.Diagnostics);
            var errors = result.Diagnostics.Count(diagnostic => diagnostic.Severity == Severity.Error);
            var warnings = result.Diagnostics.Count - errors;
            Terminal.Line(
                $"Files: {result.Files}. ",
                ($"Errors: {errors}. ", errors > 0 ? Style.Bad : Style.Plain),
                ($"Warnings: {warnings}.", warnings > 0 ? Style.Doubtful : Style.Plain),
                result.UncompiledScripts > 0
                    ? $" Scripts not compiled, for want of --allow-scripts: {result.UncompiledScripts}."
                    : "",
                result.Diagnostics.Count >= Limits.Diagnostics ? " Mend these to see any more." : ""
            );
            if (errors > 0)
            {
                return ExitCode.BadInput;
            }

            return warnings > 0 ? ExitCode.Fail : ExitCode.Pass;
        });
}
