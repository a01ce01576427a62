using System.CommandLine;
using TankRules.Cli.Output;
using TankRules.Engine.Catalogues;
using TankRules.Engine.Files;
using TankRules.Engine.Scripts;
using TankRules.Language;
using TankRules.Language.Procedures;

namespace TankRules.Cli.Commands;

/// <summary>The options of every command that reads rule files.</summary>
internal sealed class RuleOptions
{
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
    private readonly Terminal _terminal;

    /// <param name="runsRules">Only then are there scripts to allow and analyses to export.</param>
    public RuleOptions(Subcommand command, bool runsRules = true)
    {
        _terminal = command.Terminal;
        command.AddOptions(
            runsRules ? [_folders, _encoding, _allowScripts, _scriptTimeout, _decks] : [_folders, _encoding]
        );
    }

    public IReadOnlyList<string> Folders(ParseResult arguments) => arguments.GetValue(_folders) ?? [];

    public TextFiles Reader(ParseResult arguments) => arguments.GetReader(_encoding);

    public Catalogue Open(ParseResult arguments, bool withExamples = false) =>
        Catalogue.Open(Folders(arguments), Reader(arguments), withExamples);

    /// <summary>For a command that writes into the last folder, which may be new or empty.</summary>
    public Catalogue OpenForWriting(ParseResult arguments) =>
        Catalogue.Open(
            Folders(arguments) is [.., var last] all && new RuleFolder(last, IsShipped: false).IsEmpty
                ? all.SkipLast(1)
                : Folders(arguments),
            Reader(arguments)
        );

    public ProcedureContext Context(ParseResult arguments) =>
        new()
        {
            AllowsScripts = arguments.GetValue(_allowScripts),
            ScriptTimeout = arguments.GetValue(_scriptTimeout) is { } seconds
                ? Script.ParseTimeout(seconds)
                : ProcedureContext.Plain.ScriptTimeout,
            Cancellation = _terminal.Interruption,
            Progress = _terminal.Progress,
            BeforeStart = _terminal.HandOver,
            ExportFolder = arguments.GetValue(_decks),
        };
}
