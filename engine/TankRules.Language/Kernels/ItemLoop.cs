using System.Linq.Expressions;
using TankRules.Language.Binding;
using static System.Linq.Expressions.Expression;

namespace TankRules.Language.Kernels;

/// <summary>
/// One loop of a kernel over the items of a set. It holds the values for the current item in local variables.
/// </summary>
internal sealed class ItemLoop(Part part, Definition set)
{
    private readonly ParameterExpression _size = Variable(typeof(int));
    private readonly Dictionary<Definition, ParameterExpression> _current = [];
    private readonly HashSet<Definition> _own = [];
    private readonly List<ParameterExpression> _utilisations = [];
    private readonly List<Expression> _before = [];
    private readonly List<Expression> _body = [];

    public ParameterExpression Item { get; } = Variable(typeof(int));

    public ParameterExpression CurrentValueOf(Definition rule) =>
        _current.GetValueOrDefault(rule) ?? (_current[rule] = Variable(typeof(double)));

    public void Add(Definition rule, Expression value, Expression? utilisation)
    {
        var current = CurrentValueOf(rule);
        _own.Add(rule);
        _before.Add(Assign(part.VariableOf(rule), part.ItemCells(rule, _size)));
        _body.Add(Assign(current, value));
        _body.Add(Assign(ArrayAccess(part.VariableOf(rule), Item), current));
        if (utilisation is not null)
        {
            var cells = Variable(typeof(double[]));
            _utilisations.Add(cells);
            _before.Add(Assign(cells, part.UtilisationCells(rule, _size)));
            _body.Add(Assign(ArrayAccess(cells, Item), utilisation));
        }
    }

    /// <param name="filled">The rules of this loop and of the code before it.</param>
    public Expression ToCode(HashSet<Definition> filled)
    {
        if (_body.Count == 0)
        {
            return Empty();
        }

        var size = Shapes.Call((Func<int, int, int>)Math.Max, Shapes.ToInteger(part.VariableOf(set)), Constant(0));
        var readEarlier = _current
            .Where(pair => filled.Contains(pair.Key) && !_own.Contains(pair.Key))
            .Select(pair => Assign(pair.Value, ArrayIndex(part.VariableOf(pair.Key), Item)));
        var loop = Shapes.For(Item, Constant(1), _size, Block([.. readEarlier, .. _body]));
        return Block([_size, Item, .. _current.Values, .. _utilisations], [Assign(_size, size), .. _before, loop]);
    }
}
