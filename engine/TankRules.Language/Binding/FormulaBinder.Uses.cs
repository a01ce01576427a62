using TankRules.Language.Evaluation;
using TankRules.Language.Functions;
using TankRules.Language.Syntax;

namespace TankRules.Language.Binding;

/// <summary>The use of each kind of rule: a load, a call, a look-up or a reading.</summary>
internal sealed partial class FormulaBinder
{
    private Bound Use(
        Expr formula,
        NameExpr name,
        Definition rule,
        string? member,
        Bound? item,
        IReadOnlyList<Expr>? arguments
    )
    {
        switch (rule.Kind)
        {
            case RuleKind.Function when rule.Syntax.Procedure is not null:
                return BindScriptCall(formula, name, rule, arguments ?? []);
            case RuleKind.Function:
                var types = rule.Syntax.Parameters.Select(parameter => parameter.Type).ToList();
                var values = BindArguments(name, arguments, types);
                return values is null ? Faulty(formula) : new Call(formula, rule, values);
            case RuleKind.Table:
                return BindLookup(formula, name, rule, member, arguments);
            case RuleKind.Analysis:
                return BindReading(formula, name, rule, member, item, arguments);
            case RuleKind.Input
            or RuleKind.Value
            or RuleKind.Check
            or RuleKind.Limit when arguments is null && !rule.IsGap:
                return new Load(formula, rule, item, IsIndexed: formula is IndexExpr);
            default:
                _diagnostics.MustBe(
                    name,
                    arguments is null ? "an input, a value or a check" : "a function or a table. To multiply, write *"
                );
                return Faulty(formula);
        }
    }

    private Bound BindLookup(
        Expr formula,
        NameExpr name,
        Definition rule,
        string? member,
        IReadOnlyList<Expr>? arguments
    )
    {
        if (rule.Table is not { } table)
        {
            return Faulty(formula);
        }

        var column = ColumnOf(table, member);
        var isMisnamed = table.ColumnAxis is null ? column < 0 : member is not null;
        if (isMisnamed)
        {
            _diagnostics.NotAmong(
                name.Span!,
                "a column of the table",
                table.ColumnAxis is null ? table.Columns.Select(known => $"{rule.Symbol}.{known.Name}") : [rule.Symbol]
            );
            return Faulty(formula);
        }

        DeclaredType[] keys = table.ColumnAxis is { } across
            ? [table.RowAxis.Syntax.Type, across.Syntax.Type]
            : [table.RowAxis.Syntax.Type];
        if (BindArguments(name, arguments, keys) is not { } values)
        {
            return Faulty(formula);
        }

        return table.ColumnAxis is null
            ? new Lookup(formula, table.Columns[column].Type, rule, column, values)
            : new Lookup(formula, rule.Type, rule, null, values);
    }

    /// <summary>-1 where it has none of that name. The name of an only column may be left out.</summary>
    private static int ColumnOf(Table table, string? member)
    {
        if (member is null)
        {
            return table.Columns.Count == 1 ? 0 : -1;
        }

        return table.Columns.ToList().FindIndex(known => GreekLetters.Spell(known.Name) == member);
    }

    private Bound BindReading(
        Expr formula,
        NameExpr name,
        Definition analysis,
        string? member,
        Bound? item,
        IReadOnlyList<Expr>? arguments
    )
    {
        var output = analysis.Procedure?.Outputs.FirstOrDefault(known => known.Name == member);
        if (output is null && analysis.Procedure is { } solver)
        {
            _diagnostics.NotAmong(
                name.Span!,
                "an output of the analysis",
                solver.Outputs.Select(known => $"{analysis.Symbol}.{known.Name}")
            );
        }

        return output is not null && BindArguments(name, arguments, output.Parameters) is { } values
            ? new Reading(formula, analysis, item, output, values)
            : Faulty(formula);
    }

    private Bound BindScriptCall(Expr formula, NameExpr name, Definition function, IReadOnlyList<Expr> arguments)
    {
        var parameters = function.Syntax.Parameters;
        if (arguments.Count != parameters.Count)
        {
            _diagnostics.ArgumentCount(name, parameters.Count, arguments.Count);
            return Faulty(formula);
        }

        return new ScriptCall(formula, function, [.. parameters.Zip(arguments, BindScriptArgument)]);
    }

    private Argument BindScriptArgument(ParameterSyntax parameter, Expr argument)
    {
        var (value, counter) = argument is LoopExpr { Function.Key: SpecialForms.List } list
            ? BindList(list.Body, list.Generator)
            : BindList(argument, null);
        var isList = counter is not null;
        if (isList != parameter.Type.IsList)
        {
            _diagnostics.MustBe(argument, isList ? "one value" : "a list, written list(x for each SET)");
        }

        return new Argument(parameter.Name.Name, null, parameter.Type, Require(value, parameter.Type), counter);
    }

    private List<Bound>? BindArguments(
        NameExpr name,
        IReadOnlyList<Expr>? arguments,
        IReadOnlyList<DeclaredType> parameters
    )
    {
        if ((arguments?.Count ?? 0) == parameters.Count)
        {
            return [.. parameters.Select((type, i) => Bind(arguments![i], type))];
        }

        _diagnostics.ArgumentCount(name, parameters.Count, arguments?.Count ?? 0);
        return null;
    }
}
