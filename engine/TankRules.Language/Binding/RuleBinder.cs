using TankRules.Language.Procedures;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Units;

namespace TankRules.Language.Binding;

internal sealed record BindingContext(
    References References,
    Dictionary<double, string> Texts,
    Seniority Seniority,
    IProcedureHost Procedures,
    DiagnosticBag Diagnostics
);

/// <summary>Fills in one definition: first what other rules need to know of it, then its formulas.</summary>
internal sealed class RuleBinder(Definition rule, Scope scope, BindingContext context)
{
    private readonly RuleSyntax _syntax = rule.Syntax;
    private readonly DiagnosticBag _diagnostics = context.Diagnostics;

    public static void BindAll(
        IReadOnlyCollection<Scope> scopes,
        IReadOnlyList<Definition> rules,
        BindingContext context
    )
    {
        bool ResolveGivens(bool acrossSides)
        {
            var hasResolved = false;
            foreach (var scope in scopes)
            {
                hasResolved |= scope.ResolveGivens(acrossSides, context.Diagnostics);
            }

            return hasResolved;
        }

        var hasProgressed = true;
        while (hasProgressed)
        {
            hasProgressed = ResolveGivens(acrossSides: false) || ResolveGivens(acrossSides: true);
        }

        foreach (var scope in scopes)
        {
            scope.ReportUnresolvedGivens(context.Diagnostics);
        }

        var binders = rules
            .Select(rule => new RuleBinder(rule, scopes.First().ScopeOf(rule) ?? scopes.First(), context))
            .ToList();
        foreach (var binder in binders)
        {
            binder.BindHeading();
        }

        foreach (var binder in binders)
        {
            binder.BindBody();
        }

        Cycles.Report(rules, context.Diagnostics);
    }

    private void BindHeading()
    {
        rule.Citation = Citation.Resolve(_syntax.Citation, context.References, _diagnostics);
        if (_syntax.Set is { } set)
        {
            rule.Set = FormulaBinder.FindSet(set, scope, _diagnostics);
        }

        if (_syntax.IsBroken)
        {
            return;
        }

        switch (rule.Kind)
        {
            case RuleKind.Limit when _syntax.Governs.Count == 0:
                scope.GeneralLimits.Add(rule);
                break;
            case RuleKind.Limit:
                BindGoverned();
                break;
            case RuleKind.Table:
                rule.Table = new TableBinder(_syntax, context).Bind();
                break;
            case RuleKind.Analysis when _syntax.Procedure is { } solver:
                rule.Procedure = context.Procedures.FindSolver(solver.Text);
                if (rule.Procedure is null)
                {
                    _diagnostics.NotAmong(solver.Span, "a solver", context.Procedures.SolverNames);
                }

                break;
            case RuleKind.Function when _syntax.Procedure is not null:
                rule.Procedure = context.Procedures.OpenScript(_syntax, _diagnostics);
                break;
        }
    }

    private void BindGoverned()
    {
        foreach (var name in _syntax.Governs)
        {
            if (scope.FindOwn(name) is not { Rule: var governed })
            {
                _diagnostics.UnknownName(name, scope.VisibleNames);
            }
            else if (
                governed.Topic != rule.Topic
                || governed.IsGap
                || governed.Kind is RuleKind.Limit or RuleKind.Figure
            )
            {
                _diagnostics.MustBe(name, "a value, check, function, table or analysis of this topic");
            }
            else
            {
                governed.Limits.Add(rule);
            }
        }
    }

    private void BindBody()
    {
        if (_syntax.IsBroken || (_syntax.Set is not null && rule.Set is null))
        {
            return;
        }

        if (rule.Kind == RuleKind.Check && !rule.IsGap)
        {
            rule.Limits.AddRange(scope.GeneralLimits);
        }

        var formulas = new FormulaBinder(rule, scope, context);
        rule.AppliesWhen = _syntax.AppliesWhen is { } applies ? formulas.Bind(applies, DeclaredType.Boolean) : null;
        var utilisation = _syntax.Utilisation is { } stated ? formulas.Bind(stated, DeclaredType.Number) : null;
        rule.Cases = [.. _syntax.Cases.Select(syntax => BindCase(syntax, formulas, utilisation))];
        if (rule.Kind is RuleKind.Figure or RuleKind.Analysis)
        {
            rule.Arguments = ArgumentBinder.Bind(rule, formulas, _diagnostics);
        }

        BindTarget();
        BindReliefs();
        CheckRange(_syntax.Range);
        CheckRange(_syntax.Usual);
    }

    private Case BindCase(CaseSyntax syntax, FormulaBinder formulas, Bound? utilisation)
    {
        var citation = syntax.Citation.IsEmpty
            ? rule.Citation
            : Citation.Resolve(_syntax.Citation.OverriddenBy(syntax.Citation), context.References, _diagnostics);
        var condition = syntax.Condition is null ? null : formulas.Bind(syntax.Condition, DeclaredType.Boolean);
        if (syntax.Formula is null)
        {
            return new Case(syntax, condition, null, null, null, citation);
        }

        var formula = formulas.BindEmpirical(syntax.Formula, syntax.With);
        var unit = ResultUnit(syntax.With, formula);
        if (unit is null && !formula.Type.AgreesWith(rule.Type))
        {
            _diagnostics.WrongResult(rule, formula, isEmpirical: syntax.With is not null);
        }

        formulas.CheckChoice(formula, rule.Type);
        var hasUtilisation = rule.Kind == RuleKind.Check && !_syntax.HasNoUtilisation;
        var ratio = hasUtilisation ? utilisation ?? Utilisation.Of(formula) : null;
        return new Case(syntax, condition, formula, unit, ratio, citation);
    }

    private Unit? ResultUnit(EmpiricalUnits? with, Bound formula)
    {
        if (
            with?.Result is { } giving
            && (!DeclaredType.Of(giving).AgreesWith(rule.Type) || !formula.Type.AgreesWith(DeclaredType.Number))
        )
        {
            _diagnostics.WrongGiving(with, rule, formula);
            return giving;
        }

        return with is not null && formula.Type.IsPlainNumber && rule.Type.IsNumeric
            ? with.Result ?? rule.Type.Unit
            : null;
    }

    private void BindTarget()
    {
        if (_syntax.Target is not { } target)
        {
            return;
        }

        rule.Target = scope.Find(target)?.Rule;
        if (rule.Target is not { Kind: RuleKind.Input })
        {
            _diagnostics.MustBe(target, "an input");
        }
    }

    private void BindReliefs()
    {
        foreach (var name in _syntax.RelievedBy)
        {
            if (scope.Find(name)?.Rule is { Kind: RuleKind.Input } input)
            {
                rule.RelievedBy.Add(input);
            }
            else
            {
                _diagnostics.MustBe(name, "an input");
            }
        }
    }

    private void CheckRange(RangeSyntax? range)
    {
        foreach (var end in new[] { range?.Low, range?.High }.OfType<NumberExpr>())
        {
            var type = DeclaredType.Of(end.Unit ?? Unit.None);
            if (!type.AgreesWith(rule.Type))
            {
                _diagnostics.WrongType(end, type, rule.Type);
            }
        }
    }
}
