using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Syntax;

namespace TankRules.Language.Kernels;

/// <summary>Writes the rules in the order of their <see cref="Schedule"/>, and compiles them.</summary>
internal sealed class KernelWriter
{
    // The just-in-time compiler stops optimising a method that is much longer.
    private const int NodesPerPart = 600;

    private readonly HashSet<Definition> _filled = [];
    private readonly List<Action<Frame>> _parts = [];
    private Part _part;

    private KernelWriter() => _part = new Part(_filled);

    public static Action<Frame>[] Compile(IEnumerable<Definition> targets) =>
        StackGuard.OnFreshStack(() =>
        {
            var writer = new KernelWriter();
            foreach (var stage in Schedule.StagesOf(targets))
            {
                foreach (var component in stage)
                {
                    writer.Write(component);
                }

                writer._part.EndLoop();
            }

            writer.EndPart();
            return writer._parts.ToArray();
        });

    private void Write(List<Definition> component)
    {
        var set = component[0].Set;
        if (
            component[0].Kind is RuleKind.Function or RuleKind.Table or RuleKind.Analysis or RuleKind.Figure
            || (set is not null && !_filled.Contains(set))
        )
        {
            return;
        }

        // Rules that use one another's earlier items advance item by item together.
        var rules = Components
            .Of(component, use => use.Link == ItemLink.Same && component.Contains(use.Rule))
            .ConvertAll(single => single[0]);
        var formulas = new FormulaWriter(_part, set is null ? null : _part.LoopOver(set), rule =>
            _filled.Contains(rule) || component.Contains(rule)
        );
        var written = rules.ConvertAll(rule =>
            (
                Rule: rule,
                Value: formulas.ValueOf(rule),
                Utilisation: rule.Kind == RuleKind.Check ? formulas.UtilisationOf(rule) : null
            )
        );
        if (formulas.IsFit)
        {
            _filled.UnionWith(rules);
            foreach (var code in written)
            {
                _part.Add(code.Rule, code.Value, code.Utilisation);
            }

            _part.Nodes += formulas.Nodes + 1;
        }

        if (_part.Nodes > NodesPerPart)
        {
            EndPart();
        }
    }

    private void EndPart()
    {
        _part.EndLoop();
        if (_part.Nodes > 0)
        {
            _parts.Add(_part.Compile());
        }

        _part = new Part(_filled);
    }
}
