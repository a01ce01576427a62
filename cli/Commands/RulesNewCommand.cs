using System.CommandLine;
using TankRules.Cli.Output;
using TankRules.Engine.Files;
using TankRules.Workspaces;

namespace TankRules.Cli.Commands;

internal sealed class RulesNewCommand : Subcommand
{
    private readonly Argument<string> _id = new("ID") { Description = "The new standard, such as acme:2026." };
    private readonly Option<string> _parent = new("--extends")
    {
        Description = "The standard whose rules it starts with.",
        HelpName = "ID",
    };
    private readonly Option<string> _output = new("--output")
    {
        Description = "The folder to write. By default, one named after the standard, within --rules if that is given.",
        HelpName = "DIR",
    };
    private readonly RuleOptions _rules;

    public RulesNewCommand(Terminal terminal)
        : base(
            "new",
            "Start a standard, with a sample rule and examples that pass.",
            "rules new acme:2026 --extends api650:2020",
            terminal
        )
    {
        Add(_id);
        Add(_parent);
        Add(_output);
        _rules = new RuleOptions(this, runsRules: false);
    }

    protected override int Run(ParseResult arguments)
    {
        var request = new NewRulesRequest(
            arguments.GetRequiredValue(_id),
            arguments.GetValue(_parent),
            arguments.GetValue(_output)
        );
        var response = _rules.Open(arguments).NewRules(request);

        OutputFile.CreateFolder(response.Folder);
        foreach (var file in response.Files)
        {
            file.Save();
            Terminal.Line("Wrote " + file.Path);
        }

        var given = _rules.Folders(arguments);
        var liesWithinGiven = given.Count > 0 && request.Folder is null;
        var folders = liesWithinGiven ? given : [.. given, response.Folder];
        var options = folders.Select(folder => folder.Contains(' ') ? $"--rules \"{folder}\"" : "--rules " + folder);
        Terminal.Line($"Next: tankrules rules test {string.Join(' ', options)}");
        return ExitCode.Pass;
    }
}
