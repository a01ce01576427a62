using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Syntax;

namespace TankRules.Authoring.Linting;

/// <summary>
/// A bound itself, or the open stretch between two neighbouring bounds, in which no condition can change.
/// </summary>
/// <param name="Low">As the rule writes it; null where the stretch has no end.</param>
internal sealed record Stretch(double Sample, string? Low, string? High, bool IsPoint);

/// <summary>
/// Something that conditions ask about: a quantity, a choice, or a condition that cannot be looked into.
/// </summary>
internal sealed class ConditionVariable(string name, bool isOrdered, bool isWhole)
{
    private readonly SortedList<double, string> _bounds = [];

    public string Name => name;

    public bool IsOrdered => isOrdered;

    public void AddBound(double value, string text)
    {
        if (!_bounds.Keys.Any(known => isOrdered ? Arithmetic.Close(known, value) : known == value))
        {
            _bounds[value] = text;
        }
    }

    public List<Stretch> Stretches()
    {
        var points = _bounds.Select(bound => new Stretch(bound.Key, bound.Value, bound.Value, IsPoint: true)).ToList();
        if (!isOrdered)
        {
            return [.. points, new(-1, null, null, IsPoint: true)];
        }

        var stretches = new List<Stretch>
        {
            new(points[0].Sample - 1 - Math.Abs(points[0].Sample), null, points[0].High, IsPoint: false),
        };
        foreach (var (point, next) in points.Zip(points.Skip(1)))
        {
            stretches.Add(point);
            var isEmptyBetween = isWhole && Math.Floor(point.Sample) + 1 >= next.Sample;
            if (!isEmptyBetween)
            {
                stretches.Add(new((point.Sample + next.Sample) / 2, point.Low, next.High, IsPoint: false));
            }
        }

        var last = points[^1];
        return [.. stretches, last, new(last.Sample + 1 + Math.Abs(last.Sample), last.Low, null, IsPoint: false)];
    }
}

/// <summary>
/// Turns a rule's conditions into tests over a few variables, which are taken to be independent of one another.
/// </summary>
internal sealed class ConditionSpace(Definition rule)
{
    public List<ConditionVariable> Variables { get; } = [];

    /// <summary>The test takes a value for each variable.</summary>
    public Func<double[], bool> Read(Expr? condition)
    {
        switch (condition)
        {
            case null:
                return _ => true;
            case UnaryExpr { Operator: "not" } negation:
                var inner = Read(negation.Operand);
                return values => !inner(values);
            case BinaryExpr { Operator: "and" or "or" } logic:
                var left = Read(logic.Left);
                var right = Read(logic.Right);
                return logic.Operator == "and"
                    ? values => left(values) && right(values)
                    : values => left(values) || right(values);
            case ComparisonExpr chain:
                var links = chain
                    .Operators.Select((op, i) => ReadLink(chain.Sides[i], op, chain.Sides[i + 1]))
                    .ToList();
                return values => links.TrueForAll(link => link(values));
            default:
                return Test(rule.Print(condition), isOrdered: false, isWhole: false, "=", 1, "true");
        }
    }

    private double? ConstantOf(Expr formula) =>
        formula switch
        {
            NumberExpr number => number.SiValue,
            UnaryExpr { Operator: "-", Operand: NumberExpr number } => number.Unit?.ToSi(-number.Value)
                ?? -number.Value,
            BinaryExpr { Operator: "/", Left: NumberExpr above, Right: NumberExpr { Value: not 0 } below } =>
                above.SiValue / below.SiValue,
            TextExpr text => rule.ComparesTextExactly
                ? TextCode.Of(text.Text)
                : TextCode.Loosen(TextCode.Of(text.Text)),
            _ => null,
        };

    private static string Mirror(string op) =>
        op[0] switch
        {
            '<' => '>' + op[1..],
            '>' => '<' + op[1..],
            _ => op,
        };

    private Func<double[], bool> ReadLink(Expr left, string op, Expr right)
    {
        var name = rule.Print(left);
        var other = rule.Print(right);
        if (ConstantOf(right) is { } bound)
        {
            var isWhole =
                left is NameExpr simple && rule.Meanings.GetValueOrDefault(simple)?.Rule.Type.Kind == TypeKind.Count;
            return Test(name, isOrdered: right is not TextExpr, isWhole, op, bound, other);
        }

        // Two formulas are compared by their difference, whichever is written first.
        return ConstantOf(left) is not null || string.CompareOrdinal(name, other) > 0
            ? ReadLink(right, Mirror(op), left)
            : Test($"{name}\n{other}", isOrdered: true, isWhole: false, op, 0, other);
    }

    private Func<double[], bool> Test(string name, bool isOrdered, bool isWhole, string op, double bound, string text)
    {
        var index = Variables.FindIndex(known => known.Name == name && known.IsOrdered == isOrdered);
        if (index < 0)
        {
            index = Variables.Count;
            Variables.Add(new ConditionVariable(name, isOrdered, isWhole));
        }

        Variables[index].AddBound(bound, text);
        var compare = Relations.Of(op, isOrdered ? Equality.Numeric : Equality.ExactText);
        return values => compare(values[index], bound) == 1;
    }
}
