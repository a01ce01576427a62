using System.CommandLine;
using TankRules.Authoring;
using TankRules.Cli.Output;
using TankRules.Engine.Files;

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
        var id = arguments.GetRequiredValue(_id);
        var folders = _rules.Folders(arguments);
        var catalogue = _rules.OpenForWriting(arguments);
        var files = Starter.Files(
            id,
            arguments.GetValue(_parent) is { } parent ? catalogue.Load(parent) : null,
            catalogue
        );
        var folder = arguments.GetValue(_output)
            ?? Path.Combine(folders.Count > 0 ? folders[^1] : "", Starter.FolderOf(id));
        if (files.Select(file => Path.Combine(folder, file.Name)).FirstOrDefault(Path.Exists) is { } taken)
        {
            throw AuthoringFaults.AlreadyThere(taken);
        }

        OutputFile.CreateFolder(folder);
        foreach (var (name, text) in files)
        {
            OutputFile.Write(Path.Combine(folder, name), text, []);
            Terminal.Line("Wrote " + Path.Combine(folder, name));
        }

        var options = folders.Count > 0 && arguments.GetValue(_output) is null ? folders : [.. folders, folder];
        Terminal.Line(
            $"Next: tankrules rules test {string.Join(' ', options.Select(each => each.Contains(' ') ? $"--rules \"{each}\"" : "--rules " + each))}"
        );
        return ExitCode.Pass;
    }
}
