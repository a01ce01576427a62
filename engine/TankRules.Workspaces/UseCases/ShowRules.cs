using TankRules.Authoring;
using TankRules.Engine.Catalogues;
using TankRules.Language.Binding;
using TankRules.Reports.Documents;
using TankRules.Reports.RuleBooks;

namespace TankRules.Workspaces;

/// <param name="Topics">None for all.</param>
/// <param name="Rules">Single rules, by name or symbol.</param>
internal sealed record ShowRulesRequest(string Standard, IReadOnlyList<string> Topics, IReadOnlyList<string> Rules);

/// <param name="InputFiles">The files that were read, which no output may overwrite.</param>
internal sealed record ShowRulesResponse(
    Standard Standard,
    string Hash,
    IReadOnlyList<Topic> Topics,
    IReadOnlyList<Definition> Rules,
    IEnumerable<string> InputFiles
)
{
    public Document ToRuleBook() => RuleBook.Of(Standard, Topics, Hash);
}

internal sealed partial class Workspace
{
    public ShowRulesResponse ShowRules(ShowRulesRequest request)
    {
        var standard = Catalogue.Load(request.Standard);
        var isChosen = Named.Topics([standard], request.Topics);
        List<Topic> topics = [.. standard.Topics.Where(topic => isChosen(topic.Name))];
        List<Definition> rules = [.. request.Rules.Select(name => Named.Rule(standard, name))];
        return new ShowRulesResponse(standard, Catalogue.HashOf(standard.Id), topics, rules, Catalogue.InputFiles);
    }
}
