using System.CommandLine;
using TankRules.Engine.Catalogues;
using TankRules.Engine.Files;
using TankRules.Engine.Scripts;
using TankRules.Language;
using TankRules.Language.Procedures;
using TankRules.Workspaces;

namespace TankRules.Cli.Commands;

/// <summary>The options of every command that reads rule files.</summary>
internal sealed class RuleOptions
{
    // With --watch, one process opens the rules many times.
    private static readonly ParsedFiles Parsed = new();

    private readonly Option<string[]> _folders = new("--rules")
    {
        Description = "Add the rule files in a folder. May be repeated.",
        HelpName = "DIR",
    };
    private readonly Option<string> _encoding = CommonOptions.EncodingOption(
        "The code page of files that are not Unicode, such as windows-1251."
    );
    private readonly Option<bool> _allowScripts = new("--allow-scripts")
    {
        Description = "Run the C# scripts that rule files name. A script can do anything that you can.",
    };
    private readonly Option<string> _scriptTimeout = new("--script-timeout")
    {
        Description = $"How long one call of a script may take. By default, {Limits.ScriptSeconds}.",
        HelpName = "SECONDS",
    };
    private readonly Option<string> _decks = new("--calculix")
    {
        Description = "Write each model of a shell analysis into a folder, as an input deck for CalculiX.",
        HelpName = "DIR",
    };

    /// <param name="runsRules">Only then are there scripts to allow and analyses to export.</param>
    public RuleOptions(Subcommand command, bool runsRules = true)
    {
        command.AddOptions(
            runsRules ? [_folders, _encoding, _allowScripts, _scriptTimeout, _decks] : [_folders, _encoding]
        );
    }

    public IReadOnlyList<string> Folders(ParseResult arguments) => arguments.GetValue(_folders) ?? [];

    public Workspace Open(ParseResult arguments)
    {
        var files = arguments.GetValue(_encoding) is { } name ? TextFiles.WithCodePage(name) : TextFiles.Unicode;
        var timeout = arguments.GetValue(_scriptTimeout);
        var procedures = new ProcedureContext
        {
            AllowsScripts = arguments.GetValue(_allowScripts),
            ScriptTimeout = timeout is null ? ProcedureContext.Plain.ScriptTimeout : Script.ParseTimeout(timeout),
            ExportFolder = arguments.GetValue(_decks),
        };
        return new Workspace(
            new RuleSource
            {
                Folders = Folders(arguments),
                Files = files,
                Parsed = Parsed,
            }
        )
        {
            Procedures = procedures,
        };
    }
}
