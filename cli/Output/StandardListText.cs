using Newtonsoft.Json;
using TankRules.Engine.Catalogues;
using TankRules.Engine.Results;
using TankRules.Language;
using TankRules.Language.Binding;
using TankRules.Workspaces;

namespace TankRules.Cli.Output;

/// <summary>The standards that there are, for a reader or for a program.</summary>
internal static class StandardListText
{
    public static void Write(Terminal terminal, IReadOnlyList<ListedStandard> standards)
    {
        var width = standards.Select(listed => listed.Standard.Id.Length).DefaultIfEmpty().Max() + 2;
        var indent = new string(' ', width);
        foreach (var listed in standards)
        {
            var standard = listed.Standard;
            var replacing = listed.ReplacesShipped ? ", in place of the shipped one" : "";
            var origin = listed.Folder is null ? "" : $"  (from {listed.Folder}{replacing})";
            var extends = standard.Lineage is [var parent, ..] ? $"Extends {parent}. " : "";
            var topics = string.Join(", ", standard.Topics.Select(topic => topic.Name).DefaultIfEmpty("none"));
            terminal.Line((standard.Id.PadRight(width), Style.Strong), standard.Title, (origin, Style.Doubtful));
            terminal.Line(indent, $"{extends}Topics: {topics}.");
            terminal.Line(indent, ($"Rules: {RuleSurvey.DescribeStandings(RulesOf(standard))}.", Style.Faint));
        }
    }

    public static void WriteJson(TextWriter output, IReadOnlyList<ListedStandard> standards) =>
        JsonWriting.Write(output, json =>
        {
            json.Field("format", Formats.StandardList);
            json.List("standards", standards, listed => json.Object(() => WriteFields(json, listed)));
        });

    private static IEnumerable<Definition> RulesOf(Standard standard) =>
        standard.Topics.SelectMany(topic => topic.Rules);

    private static void WriteFields(JsonWriter json, ListedStandard listed)
    {
        var standard = listed.Standard;
        json.Field("id", standard.Id);
        json.Field("title", standard.Title);
        json.Field("extends", standard.Lineage is [var parent, ..] ? parent : null);
        json.Field("shipped", listed.Folder is null);
        json.Field("sha256", listed.Hash.Value);
        json.List("topics", standard.Topics, topic => json.WriteValue(topic.Name));
        json.Object("standings", () =>
        {
            foreach (var each in RuleSurvey.Standings(RulesOf(standard)))
            {
                json.Field(Notation.Name(each.Standing), each.Count);
            }
        });
    }
}
