using System.CommandLine;
using TankRules.Engine.Quantities;
using TankRules.Engine.Tanks;
using TankRules.Language.Text;
using TankRules.Language.Units;
using TankRules.Workspaces;

namespace TankRules.Cli.Commands;

/// <summary>The options of every command that evaluates tanks.</summary>
internal sealed class TankOptions
{
    private readonly Option<string[]> _standards = new("--standard")
    {
        Description = "A standard, such as api650:2020, in place of the tank file's. May be repeated.",
        HelpName = "ID",
    };
    private readonly Option<string[]> _topics = new("--only")
    {
        Description = "A topic, such as wind, in place of the tank file's. May be repeated.",
        HelpName = "TOPIC",
    };
    private readonly Option<string[]> _settings = new("--set")
    {
        Description = "Change an input, as in \"design.vacuum=2 mbar\". May be repeated.",
        HelpName = "PATH=VALUE",
    };
    private readonly Option<string> _units = CommonOptions.UnitsOption("The units of the results.");
    private readonly Option<string> _decimalMark = CommonOptions.DecimalMarkOption(
        "The decimal mark of files that state none."
    );

    public TankOptions(Subcommand command)
    {
        command.AddOptions(_standards, _topics, _settings, _units, _decimalMark);
        Rules = new RuleOptions(command);
    }

    public RuleOptions Rules { get; }

    public IReadOnlyList<Span> Changes(ParseResult arguments) =>
        [.. (arguments.GetValue(_settings) ?? []).Select(Settings.FromOption)];

    public IReadOnlyList<string> Standards(ParseResult arguments) => arguments.GetValue(_standards) ?? [];

    public IReadOnlyList<string> Topics(ParseResult arguments) => arguments.GetValue(_topics) ?? [];

    public UnitSystem? Units(ParseResult arguments) => arguments.GetUnits(_units);

    public DecimalMark DecimalMark(ParseResult arguments) => DecimalMarks.Named(arguments.GetValue(_decimalMark));

    public TankSource SourceOf(ParseResult arguments, string path) =>
        TankSource.FromFile(path) with
        {
            Settings = arguments.GetValue(_settings) ?? [],
            DecimalMark = DecimalMark(arguments),
        };

    public CheckRequest RequestFor(ParseResult arguments, string path) =>
        new(SourceOf(arguments, path))
        {
            Standards = Standards(arguments),
            Topics = Topics(arguments),
            Units = Units(arguments),
        };
}
