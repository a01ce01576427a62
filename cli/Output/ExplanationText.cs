using TankRules.Auditing.Explaining;
using TankRules.Engine.Results;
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

        WriteResult(explanation.Result);
        if (Remedies.For(explanation, units) is [_, ..] remedies)
        {
            var fails = explanation.Result.Verdict == Verdict.Fail;
            terminal.Line();
            terminal.Line((fails ? "What would decide the other items:" : "What would decide it:", Style.Strong));
            foreach (var remedy in remedies)
            {
                terminal.Line("  - " + remedy);
            }
        }
    }

    private void WriteResult(RuleResult result)
    {
        var explained = result.Steps;
        if (result.Steps.Count > 1 && result.Rule.Kind is RuleKind.Check or RuleKind.Limit)
        {
            terminal.Line();
            foreach (var step in result.Steps)
            {
                WriteItem(step, result.Steps, governs: step == result.Governing);
            }

            explained = [result.Governing!];
        }
        else if (result.Steps.Count == 0)
        {
            terminal.Line();
            terminal.Line(result.Verdict.Styled(), $" {result.Name}  {result.Rule.Title}");
            terminal.Line(result.Reason!);
            explained = [result.Size!];
        }

        foreach (var step in explained)
        {
            terminal.Line();
            Write(_derivation.Of(step));
        }
    }

    private void WriteItem(Step step, IReadOnlyList<Step> all, bool governs)
    {
        var name = step.Rule.Set!.ItemName.Replace('_', ' ');
        var number = NumberText.Of(step.Item).PadLeft(NumberText.Of(all.Count).Length);
        var verdict = step.Verdict.Styled(all.Max(each => each.Verdict.Name().Length));
        var utilisation = step.Utilisation is { } ratio ? "  " + NumberText.Utilisation(ratio) : "";
        var numbers = Conclusion.Describe(step, units) is { } comparison ? "  " + comparison : "";
        terminal.Line(
            $"{name} {number}  ",
            verdict,
            utilisation,
            numbers,
            (governs ? "  (governs)" : "", Style.Strong)
        );
    }

    // A chain of courses may be deeper than the stack.
    private void Write(Branch root)
    {
        var open = new Stack<Node>([new Node(root, Level: 0, Lead: "", Indent: "")]);
        while (open.TryPop(out var node))
        {
            var lines = node.Branch.Lines().ToList();
            var children = node.Branch.Children().ToList();
            var fold = lines.Count + children.Count == 0 ? null : FoldMark(node);
            WriteHead(node, fold);
            if (fold is not null)
            {
                continue;
            }

            _worked.Add(node.Branch.Identity);
            if (depth == 0)
            {
                children.Clear();
            }

            var margin = node.Indent + (children.Count > 0 ? "│ " : "  ");
            foreach (var line in lines)
            {
                terminal.Line((margin, Style.Faint), (line, line.StartsWith('[') ? Style.Faint : Style.Plain));
            }

            for (var i = children.Count - 1; i >= 0; i--)
            {
                open.Push(node.Child(children[i], isLast: i == children.Count - 1));
            }
        }
    }

    /// <summary>What stands in place of a node's working; null where that is shown.</summary>
    private string? FoldMark(Node node) =>
        node switch
        {
            { Level: 0 } => null,
            _ when _worked.Contains(node.Branch.Identity) => " (above)",
            _ when node.Level >= depth => " …",
            _ => null,
        };

    private void WriteHead(Node node, string? fold)
    {
        var branch = node.Branch;
        Styled[] verdict = branch.Verdict is { } known ? [known.Styled(), " "] : [];
        var title = branch.Title.Length == 0 ? "" : "  " + branch.Title;
        var remark = branch.Remark.Length == 0 ? "" : $"  ({branch.Remark})";
        terminal.Line([
            (node.Lead, Style.Faint),
            .. verdict,
            (branch.Head, Style.Strong),
            title,
            (remark + fold, Style.Faint),
        ]);
    }

    /// <param name="Lead">What stands before its own line.</param>
    /// <param name="Indent">What stands before the lines under it.</param>
    private sealed record Node(Branch Branch, int Level, string Lead, string Indent)
    {
        public Node Child(Branch child, bool isLast)
        {
            var deeper = Indent + (isLast ? "   " : "│  ");
            return new(
                child,
                Level + 1,
                Indent + (isLast ? "└─ " : "├─ "),
                Indent.Length >= DeepestIndent ? Indent : deeper
            );
        }
    }
}
