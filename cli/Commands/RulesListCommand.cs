using System.CommandLine;
using TankRules.Cli.Output;
using TankRules.Engine.Catalogues;
using TankRules.Engine.Results;
using TankRules.Language;
using TankRules.Language.Binding;
using TankRules.Language.Text;

namespace TankRules.Cli.Commands;

internal sealed class RulesListCommand : Subcommand
{
    private readonly Option<string> _format = CommonOptions.FormatOption();
    private readonly RuleOptions _rules;

    public RulesListCommand(Terminal terminal)
        : base("list", "List the standards, with their topics and the standing of their rules.", "rules list", terminal)
    {
        _rules = new RuleOptions(this, runsRules: false);
        Add(_format);
    }

    protected override int Run(ParseResult arguments)
    {
        // A standard with errors is left out, so that it does not hide the others.
        var catalogue = _rules.Open(arguments);
        var diagnostics = new DiagnosticBag();
        var standards = new List<Standard>();
        foreach (var id in catalogue.StandardIds)
        {
            var faults = new DiagnosticBag();
            standards.AddRange(
                catalogue.TryLoad(id, null, faults) is { } standard && !faults.HasErrors ? [standard] : []
            );
            diagnostics.AddRange(faults.All);
        }

        if (arguments.GetValue(_format) == "json")
        {
            WriteJson(catalogue, standards);
        }
        else
        {
            WriteText(catalogue, standards);
        }

        Terminal.Report(diagnostics.All);
        return diagnostics.HasErrors ? ExitCode.BadInput : ExitCode.Pass;
    }

    private void WriteText(Catalogue catalogue, List<Standard> standards)
    {
        var width = standards.Select(standard => standard.Id.Length).DefaultIfEmpty().Max() + 2;
        foreach (var standard in standards)
        {
            var file = catalogue.FilesOf(standard.Id)[0];
            var origin = file.Folder.IsShipped
                ? ""
                : $"  (from {file.Folder.Path}{(catalogue.Replaces(file) ? ", in place of the shipped one" : "")})";
            Terminal.Line((standard.Id.PadRight(width), Style.Strong), standard.Title, (origin, Style.Doubtful));
            Terminal.Line(
                new string(' ', width),
                (standard.Lineage is [var parent, ..] ? $"Extends {parent}. " : "")
                    + $"Topics: {string.Join(", ", standard.Topics.Select(topic => topic.Name).DefaultIfEmpty("none"))}."
            );
            Terminal.Line(
                new string(' ', width),
                (
                    $"Rules: {RuleSurvey.DescribeStandings(standard.Topics.SelectMany(topic => topic.Rules))}.",
                    Style.Faint
                )
            );
        }
    }

    private void WriteJson(Catalogue catalogue, List<Standard> standards) =>
        JsonWriting.Write(Terminal.Out, json => json.Field("format", Formats.StandardList)
                .List("standards", standards, standard => json.Object(() =>
                    {
                        json.Field("id", standard.Id)
                            .Field("title", standard.Title)
                            .Field("extends", standard.Lineage.Count > 0 ? standard.Lineage[0] : null)
                            .Field("shipped", catalogue.FilesOf(standard.Id)[0].Folder.IsShipped)
                            .Field("sha256", catalogue.HashOf(standard.Id));
                        json.List("topics", standard.Topics, topic => json.WriteValue(topic.Name));
                        json.Object("standings", () =>
                            RuleSurvey
                                .Standings(standard.Topics.SelectMany(topic => topic.Rules))
                                .ToList()
                                .ForEach(each => json.Field(Notation.Name(each.Standing), each.Count))
                        );
                    })));
}
