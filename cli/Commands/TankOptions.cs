using System.CommandLine;
using TankRules.Engine.Catalogues;
using TankRules.Engine.Quantities;
using TankRules.Engine.Results;
using TankRules.Engine.Tanks;
using TankRules.Language.Text;
using TankRules.Language.Units;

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

    public DecimalMark DecimalMark(ParseResult arguments) => arguments.GetDecimalMark(_decimalMark);

    public Selection Select(ParseResult arguments, Catalogue catalogue, TankHeading tank, DiagnosticBag diagnostics) =>
        Selection.Of(catalogue, tank, Standards(arguments), Topics(arguments), diagnostics);

    /// <summary>Throws with every fault of the tank and the chosen standards at once.</summary>
    public Job Load(ParseResult arguments, string tankPath)
    {
        var catalogue = Rules.Open(arguments);
        return Load(arguments, catalogue, catalogue.Reader.Read(tankPath));
    }

    /// <inheritdoc cref="Load(ParseResult, string)"/>
    public Job Load(ParseResult arguments, Catalogue catalogue, SourceFile file)
    {
        Tank Read(Catalogue rules, DiagnosticBag faults)
        {
            var reader = new TankReader(rules.Inputs, rules.Reader, DecimalMark(arguments));
            return reader.Read(file, Changes(arguments), faults) with { ReadFile = reader.FilesBeside(file.Path) };
        }

        var diagnostics = new DiagnosticBag();
        var job = Job.Open(
            catalogue,
            new JobRequest(Read, Standards(arguments), Topics(arguments)),
            Rules.Context(arguments),
            diagnostics
        );
        diagnostics.ThrowIfErrors();
        return job.WithWarnings(job.Selection.RuleWarnings);
    }

    public Checker CheckerOf(ParseResult arguments, Job job) =>
        new(job.Catalogue, Units(arguments), Rules.Context(arguments));

    public CheckResult Check(ParseResult arguments, Job job) =>
        CheckerOf(arguments, job).Check(job.Tank, job.Selection);
}
