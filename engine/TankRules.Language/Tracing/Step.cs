using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Procedures;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Units;

namespace TankRules.Language.Tracing;

internal enum InputOrigin
{
    Missing,
    Given,

    /// <summary>Its default is another input that was given, as a course takes the shell's.</summary>
    Inherited,
    Default,
}

/// <summary>One value of one input or rule, with everything that it came from.</summary>
/// <param name="item">From 1; 0 for a rule with one value.</param>
internal sealed class Step(Definition rule, int item)
{
    public Definition Rule => rule;
    public int Item => item;
    public string Name => rule.NameOf(item);

    /// <summary>In SI units; a condition is 1 or 0. NaN when it is undecided or does not apply.</summary>
    public required double Value { get; init; }
    public bool IsDecided => !double.IsNaN(Value);

    /// <summary>The value, where it is text.</summary>
    public string? Text { get; init; }

    /// <summary>Null for what is not an input.</summary>
    public InputOrigin? Origin { get; init; }
    public Term? Applicability { get; init; }
    public bool Applies => Applicability?.Value != 0;
    public IReadOnlyList<Step> Limits { get; init; } = [];
    public Working? Working { get; init; }
    public double? Utilisation { get; init; }

    /// <summary>The working of <see cref="Utilisation"/>.</summary>
    public Term? UtilisationTerm { get; init; }

    /// <summary>Of an analysis, whose own value is 1 once its arguments are decided.</summary>
    public IReadOnlyList<ArgumentTrace> Arguments { get; init; } = [];
    public Invocation? Invocation { get; init; }

    /// <summary>Why it is undecided or does not apply, the gravest first.</summary>
    public IReadOnlyList<Reason> Reasons { get; init; } = [];

    /// <summary>The steps that it read directly, each once, in the order of reading.</summary>
    public IReadOnlyList<Step> Uses { get; init; } = [];

    /// <summary>The functions that it called, each with the case taken, and the tables that it read.</summary>
    public IReadOnlyList<(Definition Rule, Case? Case)> Consulted { get; init; } = [];

    /// <summary>That of the case taken.</summary>
    public Citation Citation => Working?.Case?.Citation ?? rule.Citation;

    /// <summary>A value that is decided counts as a pass.</summary>
    public Verdict Verdict
    {
        get
        {
            if (Reasons.Count > 0)
            {
                return Reasons[0].Verdict;
            }

            return Value == 0 && rule.Kind is RuleKind.Check or RuleKind.Limit or RuleKind.Require or RuleKind.Expect
                ? Verdict.Fail
                : Verdict.Pass;
        }
    }

    /// <summary>These steps and all that they came from, each once, and each after those that it used.</summary>
    public static IReadOnlyList<Step> WithSources(IEnumerable<Step> steps)
    {
        var seen = new HashSet<Step>();
        var ordered = new List<Step>();
        var open = new Stack<(Step Step, int Next)>();
        foreach (var root in steps.Where(seen.Add))
        {
            open.Push((root, 0));
            while (open.TryPop(out var top))
            {
                if (top.Next == top.Step.Uses.Count)
                {
                    ordered.Add(top.Step);
                    continue;
                }

                open.Push((top.Step, top.Next + 1));
                if (seen.Add(top.Step.Uses[top.Next]))
                {
                    open.Push((top.Step.Uses[top.Next], 0));
                }
            }
        }

        return ordered;
    }

    /// <summary>The value for a reader, with its unit.</summary>
    public string Show(UnitSystem units, int digits = NumberText.UsualDigits) =>
        ValueText.Of(Value, Text, rule.Type, units, digits);

    public override string ToString() => Name;
}

internal static class ValueText
{
    public static string Of(
        double value,
        string? text,
        DeclaredType type,
        UnitSystem units,
        int digits = NumberText.UsualDigits
    )
    {
        if (double.IsNaN(value))
        {
            return "?";
        }

        if (text is not null)
        {
            return text;
        }

        if (type.Kind == TypeKind.Boolean)
        {
            return value == 1 ? "true" : "false";
        }

        return NumberText.Quantity(value, type.Unit.In(units), digits);
    }
}
