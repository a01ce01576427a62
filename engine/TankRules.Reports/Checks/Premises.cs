using TankRules.Engine.Results;
using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Syntax;
using TankRules.Language.Tracing;
using TankRules.Reports.Formulas;
using TankRules.Reports.Model;

namespace TankRules.Reports.Checks;

/// <summary>
/// The limits that a step rests on; and of a check, the choices that it must state and its weakest sources.
/// </summary>
internal static class Premises
{
    public static List<WorkedLine> Of(Step step, Sheet sheet)
    {
        var lines = new List<WorkedLine>();
        void Add(string label, List<Link> links)
        {
            if (links.Count > 0)
            {
                lines.Add(new WorkedLine(label, new LinksRun(links)));
            }
        }

        var limits = LimitsMet(step).Select(limit => ByName(limit, step.Rule, sheet)).ToList();
        Add(limits.Count == 1 ? "within the limit" : "within the limits", limits);
        if (step.Rule.Kind == RuleKind.Check && step.IsDecided)
        {
            Add("taking", [.. StatedChoices(step).Select(choice => WithValue(choice, sheet))]);
            Add("using unconfirmed", [.. step.UnconfirmedSources().Select(rule => ByName(rule, step.Rule, sheet))]);
        }

        return lines;
    }

    private static IEnumerable<Definition> LimitsMet(Step step) =>
        step
            .Limits.Where(limit => limit.Verdict == Verdict.Pass && limit.Rule.Kind == RuleKind.Limit)
            .Select(limit => limit.Rule)
            .Distinct();

    private static IEnumerable<Step> StatedChoices(Step step) =>
        Step.WithSources([step]).Where(input => input.Rule.Syntax.IsStated && input.IsDecided);

    private static Link WithValue(Step input, Sheet sheet) =>
        new(sheet.LinkTo(input.Rule, input.Item)!.Target, $"{input.Name} = {input.Show(sheet.Units)}");

    private static Link ByName(Definition rule, Definition user, Sheet sheet)
    {
        var name = rule.Syntax.Name.Name.Replace('_', ' ');
        var isOwn = rule.Topic is null || rule.Topic == user.Topic;
        return new Link(sheet.LinkTo(rule)!.Target, isOwn ? name : $"{name} ({rule.Topic})");
    }
}
