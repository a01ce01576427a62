using TankRules.Language.Binding;
using TankRules.Language.Syntax;

namespace TankRules.Engine.Catalogues;

/// <summary>
/// The text of a rule that pins and marks hash. Users have stored those hashes, so THIS TEXT MUST NEVER CHANGE, by as
/// much as a space, for any rule that can be written today. A new line of the language may add text only to the rules
/// that have that line.
/// </summary>
/// <remarks>
/// No reader sees it. It shares no wording with <see cref="Notation"/>, and calls no <c>ToString</c>, so that both are
/// free to improve. Numbers, units and cells stand as the rule file spells them.
/// </remarks>
internal sealed class HashedText
{
    private readonly Definition _rule;
    private readonly RuleSyntax _syntax;
    private readonly HashedFormula _formulas;
    private readonly List<string> _lines = [];

    private HashedText(Definition rule)
    {
        _rule = rule;
        _syntax = rule.Syntax;
        _formulas = new HashedFormula(rule);
    }

    public static string Of(Definition rule) => string.Join('\n', new HashedText(rule).Write());

    private static string Keyword(RuleKind kind) =>
        kind switch
        {
            RuleKind.Input => "input",
            RuleKind.Given => "given",
            RuleKind.Value => "value",
            RuleKind.Function => "function",
            RuleKind.Table => "table",
            RuleKind.Items => "items",
            RuleKind.Check => "check",
            RuleKind.Limit => "limit",
            RuleKind.Require => "require",
            RuleKind.Expect => "expect",
            RuleKind.Figure => "figure",
            RuleKind.Analysis => "analysis",
            RuleKind.NotCovered => "not covered",
        };

    private static string Typed(DeclaredType? type)
    {
        if (type is null)
        {
            return "";
        }

        var single = type.Kind switch
        {
            TypeKind.Quantity => type.Unit.Symbol.Length == 0 ? "number" : type.Unit.Symbol,
            TypeKind.Choice => "one of " + string.Join(", ", type.Choices.Select(HashedFormula.Quote)),
            TypeKind.Count => "count",
            TypeKind.Boolean => "boolean",
            TypeKind.Text => "text",
            TypeKind.File => "file",
            TypeKind.Unknown => "unknown",
        };
        var text = type.IsList ? "list of " + single : single;
        return text == "number" ? "" : " : " + text;
    }

    private List<string> Write()
    {
        WriteHeading();
        if (_rule.Citation.Clause is { } clause)
        {
            _lines.Add("clause " + clause.Number);
        }

        WriteAttributes();
        foreach (var each in _rule.Cases)
        {
            WriteCase(each);
        }

        if (_syntax.Utilisation is not null || _syntax.HasNoUtilisation)
        {
            _lines.Add("utilisation " + (_syntax.Utilisation is { } ratio ? _formulas.Write(ratio) : "none"));
        }

        foreach (var row in _syntax.Rows)
        {
            _lines.Add(string.Join('|', row.Select(cell => cell.Text)));
        }

        foreach (var argument in _syntax.Arguments)
        {
            WriteArgument(argument);
        }

        if (Fingerprints.ScriptHash(_rule) is { } script)
        {
            _lines.Add(script);
        }

        if (_rule.ComparesTextExactly)
        {
            _lines.Add("exact text");
        }

        return _lines;
    }

    private void WriteHeading()
    {
        var parameters = _syntax.Parameters.Select(each => each.Name.Name + Typed(each.Type));
        var brackets = _rule.Kind == RuleKind.Function ? $"({string.Join(", ", parameters)})" : "";
        var forEach = _rule.Set is { } set && _rule.Kind != RuleKind.Input ? $" for each {set.ItemName}" : "";
        var type = _syntax.ItemName is { } item ? $" : list of {item.Name}" : Typed(_syntax.Type);
        _lines.Add($"{Keyword(_syntax.Kind)} {_rule.Name}{brackets}{forEach}{type}");
    }

    private void WriteAttributes()
    {
        if (_syntax.AppliesWhen is { } condition && !_rule.IsGap)
        {
            _lines.Add("applies when " + _formulas.Write(condition));
        }

        WriteNames("governs", _syntax.Governs);
        if (_syntax.Range is { } range)
        {
            WriteRange(range);
        }

        WriteNames("covered by", _syntax.CoveredBy);
        if (_syntax.DefaultsToEmpty)
        {
            _lines.Add("default none");
        }

        WriteAxis("rows", _syntax.RowAxis);
        WriteAxis("columns", _syntax.ColumnAxis);
        if (_syntax.Procedure is { Text: var procedure })
        {
            _lines.Add(
                _rule.Kind switch
                {
                    RuleKind.Figure => "kind " + procedure,
                    RuleKind.Analysis => "solver " + procedure,
                    _ => "script " + HashedFormula.Quote(procedure),
                }
            );
        }
    }

    private void WriteNames(string keyword, IReadOnlyList<NameExpr> names)
    {
        if (names.Count > 0)
        {
            _lines.Add($"{keyword} {string.Join(", ", names.Select(name => name.Name))}");
        }
    }

    private void WriteRange(RangeSyntax range)
    {
        var low = range.Low is null ? "" : $" {(range.ExcludesLow ? "above" : "from")} {_formulas.Write(range.Low)}";
        var high = range.High is null ? "" : $" {(range.ExcludesHigh ? "below" : "to")} {_formulas.Write(range.High)}";
        _lines.Add("range" + low + high);
    }

    private void WriteAxis(string keyword, AxisSyntax? axis)
    {
        if (axis is null)
        {
            return;
        }

        var mode = axis.Mode switch
        {
            AxisMode.Exact => "exact",
            AxisMode.Interpolated => "interpolated",
            AxisMode.UpTo => "up to",
            AxisMode.From => "from",
        };
        var ends = axis.HoldsEnds ? ", ends held" : "";
        _lines.Add($"{keyword} {axis.Name.Name}{Typed(axis.Type)} {mode}{ends}");
    }

    private void WriteCase(Case each)
    {
        var syntax = each.Syntax;
        if (
            !syntax.Citation.IsEmpty
            && each.Citation.Clause is { } clause
            && clause.Number != _rule.Citation.Clause?.Number
        )
        {
            _lines.Add("clause " + clause.Number);
        }

        if (_rule.IsGap)
        {
            _lines.Add("matters when " + _formulas.Write(syntax.Condition!));
            return;
        }

        if (syntax.With is { } with)
        {
            var conversions = with.Conversions.Select(one => $"{_formulas.Write(one.Name)} in {one.Unit.Symbol}");
            var giving = with.Result is null ? "" : " giving " + with.Result.Symbol;
            _lines.Add($"with {string.Join(", ", conversions)}{giving}");
        }

        var opening = _rule.Kind switch
        {
            RuleKind.Input => "default ",
            RuleKind.Value or RuleKind.Function or RuleKind.Items => "= ",
            _ => "",
        };
        var result = syntax.Formula is null ? "outside scope" : _formulas.Write(syntax.Formula);
        var otherwise = _rule.Cases.Count > 1 ? " otherwise" : "";
        var when = syntax.Condition is null ? otherwise : " when " + _formulas.Write(syntax.Condition);
        _lines.Add(opening + result + when);
    }

    private void WriteArgument(ArgumentSyntax argument)
    {
        var label = argument.Label is null ? "" : " " + HashedFormula.Quote(argument.Label);
        var generator = argument.Generator is null ? "" : " " + _formulas.Write(argument.Generator);
        var formula = _formulas.Write(argument.Formula);
        _lines.Add($"{argument.Name.Name}{label}{Typed(argument.Type)} = {formula}{generator}");
    }
}
