using TankRules.Auditing.Explaining;
using TankRules.Engine.Tanks;
using TankRules.Language.Evaluation;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Tracing;
using TankRules.Language.Units;

namespace TankRules.Cli.Output;

/// <summary>Draws derivations as trees. What has been worked out once is not worked out again.</summary>
internal sealed class ExplanationText(Terminal terminal, Tank tank, UnitSystem units, int depth)
{
    private const int DeepestIndent = 120;

    private readonly Derivation _derivation = new(tank, units);
    private readonly HashSet<object> _worked = [];

    public void Write(IReadOnlyList<Explanation> explanations)
    {
        terminal.Line((tank.Name, Style.Strong));
        terminal.HandOvers(tank);
        foreach (var explanation in explanations)
        {
            _worked.Clear();
            terminal.Line();
            terminal.Line((explanation.Standard.Id, Style.Strong), "  " + explanation.Standard.Title);
            Write(explanation);
        }
    }

    private void Write(Explanation explanation)
    {
        foreach (var limit in explanation.ExceededLimits)
        {
            terminal.Line();
            terminal.Line(
                Verdict.OutsideScope.Styled(),
                $" {explanation.Result.Name} is not to be relied on, as a limit of its topic is exceeded:"
            );
            Write(_derivation.Of(limit));
        }

        var result = explanation.Result;
        var isByGoverningItem = result.Steps.Count > 1 && result.Rule.Kind is RuleKind.Check or RuleKind.Limit;
        if (isByGoverningItem)
        {
            terminal.Line();
            foreach (var step in result.Steps)
            {
                WriteItem(step, result.Steps, step == result.Governing);
            }
        }
        else if (result.Steps.Count == 0)
        {
            terminal.Line();
            terminal.Line(result.Verdict.Styled(), $" {result.Name}  {result.Rule.Title}");
            terminal.Line(result.Reason!);
        }

        foreach (
            var step in (
                isByGoverningItem ? [result.Governing!]
                : result.Steps.Count == 0 ? [result.Size!]
                : result.Steps
            )
        )
        {
            terminal.Line();
            Write(_derivation.Of(step));
        }

        if (Remedies.For(explanation, units) is [_, ..] remedies)
        {
            terminal.Line();
            terminal.Line(
                (
                    result.Verdict == Verdict.Fail ? "What would decide the other items:" : "What would decide it:",
                    Style.Strong
                )
            );
            foreach (var remedy in remedies)
            {
                terminal.Line("  - " + remedy);
            }
        }
    }

    private void WriteItem(Step step, IReadOnlyList<Step> all, bool governs) =>
        terminal.Line(
            $"{step.Rule.Set!.ItemName.Replace('_', ' ')} {NumberText.Of(step.Item).PadLeft(NumberText.Of(all.Count).Length)}  ",
            step.Verdict.Styled(all.Max(each => each.Verdict.Name().Length)),
            step.Utilisation is { } ratio ? "  " + NumberText.Utilisation(ratio) : "",
            Conclusion.Describe(step, units) is { } numbers ? "  " + numbers : "",
            (governs ? "  (governs)" : "", Style.Strong)
        );

    // A chain of courses may be deeper than the stack.
    private void Write(Branch root)
    {
        var open = new Stack<(Branch Branch, int Level, string Lead, string Indent)>([(root, 0, "", "")]);
        while (open.TryPop(out var node))
        {
            var (branch, level, lead, indent) = node;
            var lines = branch.Lines().ToList();
            var children = branch.Children().ToList();
            var folded =
                lines.Count + children.Count == 0 || level == 0 ? null
                : _worked.Contains(branch.Identity) ? " (above)"
                : level >= depth ? " …"
                : null;
            terminal.Line(
                (lead, Style.Faint),
                branch.Verdict?.Styled() ?? "",
                branch.Verdict is null ? "" : " ",
                (branch.Head, Style.Strong),
                branch.Title.Length == 0 ? "" : "  " + branch.Title,
                ((branch.Remark.Length == 0 ? "" : $"  ({branch.Remark})") + folded, Style.Faint)
            );
            if (folded is not null)
            {
                continue;
            }

            _worked.Add(branch.Identity);
            children = depth == 0 ? [] : children;
            lines.ForEach(line =>
                terminal.Line(
                    (indent + (children.Count > 0 ? "│ " : "  "), Style.Faint),
                    (line, line.StartsWith('[') ? Style.Faint : Style.Plain)
                )
            );
            for (var i = children.Count - 1; i >= 0; i--)
            {
                var isLast = i == children.Count - 1;
                open.Push(
                    (
                        children[i],
                        level + 1,
                        indent + (isLast ? "└─ " : "├─ "),
                        indent.Length >= DeepestIndent ? indent : indent + (isLast ? "   " : "│  ")
                    )
                );
            }
        }
    }
}
