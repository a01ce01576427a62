using TankRules.Engine.Tanks;
using TankRules.Language.Binding;
using TankRules.Language.Functions;
using TankRules.Language.Syntax;

namespace TankRules.Engine.Catalogues;

/// <summary>
/// The inputs behind some topics, found without a tank. A given tank needs only those of the cases that it takes.
/// </summary>
/// <param name="Needed">Some case can do without none of these.</param>
/// <param name="Optional">These have a default, or the rules ask whether they are given.</param>
internal sealed record InputNeeds(IReadOnlyList<Definition> Needed, IReadOnlyList<Definition> Optional)
{
    /// <summary>
    /// The optional inputs that are taken as zero, such as a corrosion allowance. Only the tank's owner knows whether
    /// there is none.
    /// </summary>
    public IEnumerable<Definition> TakenAsZero =>
        Optional.Where(input => input.Syntax.Cases is [{ Formula: NumberExpr { Value: 0, Unit: not null } }]);

    public static InputNeeds Of(IEnumerable<Topic> topics)
    {
        List<Definition> results =
        [
            .. topics
                .SelectMany(topic => topic.Rules)
                .Where(rule => rule.Kind is RuleKind.Value or RuleKind.Check or RuleKind.Limit),
        ];
        List<Definition> needed =
        [
            .. RuleSurvey
                .WithAllUses(results, rule => rule.DirectUses().Except(Dispensable(rule)))
                .Where(IsValue)
                .Where(input => !AlwaysHasDefault(input)),
        ];

        // A list that only the gaps read, such as one of damage, is there to be empty.
        var ofScreens = RuleSurvey.ScreensAmong(results);
        needed.RemoveAll(input => input.Set is { Syntax.DefaultsToEmpty: true } list && ofScreens.Contains(list));
        return new(needed, [.. RuleSurvey.WithAllUses(results).Where(IsValue).Except(needed)]);
    }

    /// <summary>
    /// For a reader: values before groups, and first those of the model file that is named after the group, which are
    /// its main ones.
    /// </summary>
    public static IEnumerable<KeyValuePair<string, InputNode>> KeysOf(InputNode group) =>
        group.Path.Length == 0
            ? group
                .Children.OrderBy(child => child.Value.Inputs.All(input => input.Origin != child.Key))
                .ThenByDescending(child => child.Value.Inputs.Count(input => input.Origin == child.Key))
            : group.Children.OrderBy(child =>
                (!child.Value.IsValue, child.Value.Input?.Origin != group.Path.Split('.')[0])
            );

    public static IEnumerable<Definition> InOrder(InputNode group) =>
        KeysOf(group).SelectMany(child => InOrder(child.Value)).Prepend(group.Input).OfType<Definition>();

    /// <summary>What to write for an input: "m", "true or false", the choices.</summary>
    public static string FormOf(Definition input) =>
        input.IsSet
            ? "list"
            : input.Type.Kind switch
            {
                TypeKind.Boolean => "true or false",
                TypeKind.Count => "whole number",
                TypeKind.File => "file name",
                TypeKind.Choice => string.Join(", ", input.Type.Choices.Select(FormulaPrinter.Quote)),
                _ => input.Type.ToString(),
            };

    /// <summary>In the language's notation; null where it has none.</summary>
    public static string? DefaultOf(Definition input)
    {
        if (input.Syntax.DefaultsToEmpty)
        {
            return "none";
        }

        var printer = FullNames(input);
        string Write(CaseSyntax each)
        {
            var value = each.Formula is null ? "none" : printer.Write(each.Formula);
            return each.Condition is null ? value : $"{value} when {printer.Write(each.Condition)}";
        }

        return input.Cases.Count == 0 ? null : string.Join("; ", input.Syntax.Cases.Select(Write));
    }

    private static FormulaPrinter FullNames(Definition rule) =>
        new(name =>
            rule.Meanings.GetValueOrDefault(name)?.Rule
                is { Kind: RuleKind.Input or RuleKind.Value, IsSet: false } meant
                ? meant.Name
                : name.Name
        );

    private static bool IsValue(Definition rule) => rule is { Kind: RuleKind.Input, IsSet: false };

    private static bool AlwaysHasDefault(Definition input) => input.Syntax.Cases is [.., { Condition: null }];

    /// <summary>The inputs that a rule uses only after it has asked whether they are given.</summary>
    private static IEnumerable<Definition> Dispensable(Definition rule)
    {
        var settled = AskedAfter(rule, [rule.Syntax.AppliesWhen]).ToHashSet();
        var unguarded = new HashSet<Definition>();
        foreach (var each in rule.Syntax.Cases)
        {
            var names = new[] { each.Condition, each.Formula }.OfType<Expr>().SelectMany(RuleSurvey.WithParts);
            unguarded.UnionWith(
                Meant(rule, names).Except(settled).Except(AskedAfter(rule, [each.Condition, each.Formula]))
            );
            if (each.Condition is UnaryExpr { Operator: "not" })
            {
                settled.UnionWith(AskedAfter(rule, [each.Condition]));
            }
        }

        return AskedAfter(rule, rule.Syntax.Formulas()).Except(unguarded);
    }

    private static IEnumerable<Definition> AskedAfter(Definition rule, IEnumerable<Expr?> formulas) =>
        Meant(rule, formulas.OfType<Expr>().SelectMany(RuleSurvey.WithParts).Select(InputAskedAfter));

    private static Expr? InputAskedAfter(Expr part)
    {
        var input = part switch
        {
            CallExpr { Function.Key: SpecialForms.Provided, Arguments: [var asked] } => asked,
            BinaryExpr { Operator: "or else" } fallback => fallback.Left,
            _ => null,
        };
        return input is IndexExpr item ? item.Target : input;
    }

    private static IEnumerable<Definition> Meant(Definition rule, IEnumerable<Expr?> parts) =>
        parts.OfType<NameExpr>().Select(name => rule.Meanings.GetValueOrDefault(name)?.Rule).OfType<Definition>();
}
