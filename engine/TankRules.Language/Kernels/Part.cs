using System.Linq.Expressions;
using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using static System.Linq.Expressions.Expression;

namespace TankRules.Language.Kernels;

/// <summary>One method of a kernel. It holds each rule's value, or its array of values, in a local variable.</summary>
/// <param name="filled">The rules of this part so far, and of those before it.</param>
internal sealed class Part(HashSet<Definition> filled)
{
    private readonly ParameterExpression _frame = Parameter(typeof(Frame));
    private readonly ParameterExpression _cells = Variable(typeof(double[]));
    private readonly ParameterExpression _inputs = Variable(typeof(InputValues));
    private readonly Dictionary<Definition, ParameterExpression> _variables = [];
    private readonly Dictionary<Definition, ParameterExpression> _given = [];
    private readonly HashSet<Definition> _own = [];
    private readonly List<Expression> _statements = [];
    private ItemLoop? _loop;

    public int Nodes { get; set; }

    public ParameterExpression VariableOf(Definition rule) =>
        _variables.GetValueOrDefault(rule)
        ?? (_variables[rule] = Variable(rule.Set is null ? typeof(double) : typeof(double[])));

    /// <summary>What the tank file gives; NaN where it is silent.</summary>
    public Expression Given(Definition input, Expression item) =>
        Shapes.Call(
            InputValues.At,
            _given.GetValueOrDefault(input) ?? (_given[input] = Variable(typeof(double[]))),
            item
        );

    public Expression ItemCells(Definition rule, Expression size) =>
        Call(_frame, nameof(Frame.ItemCells), null, Constant(rule.Index), size);

    public Expression UtilisationCells(Definition check, Expression size) =>
        Call(_frame, nameof(Frame.UtilisationCells), null, Constant(check.Index), size);

    /// <summary>The loop that takes the rules for each item, until <see cref="EndLoop"/>.</summary>
    public ItemLoop LoopOver(Definition set) => _loop ??= new ItemLoop(this, set);

    public void EndLoop()
    {
        _statements.Add(_loop?.ToCode(filled) ?? Empty());
        _loop = null;
    }

    public void Add(Definition rule, Expression value, Expression? utilisation)
    {
        _own.Add(rule);
        if (rule.Set is { } set)
        {
            LoopOver(set).Add(rule, value, utilisation);
            return;
        }

        _statements.Add(Assign(Cell(rule), Assign(VariableOf(rule), value)));
        if (utilisation is not null)
        {
            _statements.Add(Assign(ArrayAccess(UtilisationCells(rule, Constant(0)), Constant(0)), utilisation));
        }
    }

    public Action<Frame> Compile()
    {
        var readInputs = _given.Select(pair =>
            Assign(pair.Value, Call(_inputs, nameof(InputValues.Of), null, Constant(pair.Key.Index)))
        );
        var readEarlier = _variables
            .Where(pair => filled.Contains(pair.Key) && !_own.Contains(pair.Key))
            .Select(pair =>
                Assign(pair.Value, pair.Key.Set is null ? Cell(pair.Key) : ItemCells(pair.Key, Constant(0)))
            );
        var body = Block(
            [_cells, _inputs, .. _given.Values, .. _variables.Values],
            [
                Assign(_cells, Property(_frame, nameof(Frame.Cells))),
                Assign(_inputs, Property(_frame, nameof(Frame.Inputs))),
                .. readInputs,
                .. readEarlier,
                .. _statements,
            ]
        );
        return Lambda<Action<Frame>>(body, _frame).Compile();
    }

    private IndexExpression Cell(Definition rule) => ArrayAccess(_cells, Constant(rule.Index));
}
