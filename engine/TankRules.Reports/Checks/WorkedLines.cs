using TankRules.Language.Binding;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Tracing;
using TankRules.Language.Units;
using TankRules.Reports.Documents;
using TankRules.Reports.Formulas;

namespace TankRules.Reports.Checks;

/// <summary>The lines that work out one step: the branch taken, the formula, the numbers, the result, and then what the formula called.</summary>
internal sealed class WorkedLines(Sheet sheet)
{
    private const int MostCalls = 12;
    private const int MostListed = 40;

    private readonly HashSet<string> _said = new(StringComparer.Ordinal);
    private readonly UnitSystem _units = sheet.Units;
    private List<View> _lines = [];
    private int _calls;

    /// <summary>A minor line says why or how, and shares its row with others.</summary>
    public static View Line(string label, Markup? formula, string? text = null) =>
        new()
        {
            ["label"] = label,
            ["formula"] = formula,
            ["text"] = text,
            ["is_minor"] = label is not ("" or "requires" or "found" or "where" or "utilisation"),
        };

    /// <summary>A rule's cases as they are written.</summary>
    public List<View> AsWritten(Definition rule, IEnumerable<Case> cases)
    {
        foreach (var each in cases)
        {
            var formula = each.Syntax.Formula is { } written ? Symbols(rule).Of(written) : null;
            Add(
                IsCondition(rule) ? "requires" : "",
                formula is null || IsCondition(rule) ? formula : new Equation(NameOf(rule), [formula], null),
                each.Syntax.WhyOutsideScope
            );
            if (rule.Cases.Count > 1 || each.Condition is not null)
            {
                Add(
                    "when",
                    each.Syntax.Condition is { } condition ? Symbols(rule).Of(condition) : null,
                    each.Condition is null ? "no earlier case holds" : null
                );
            }

            Empirical(rule, each, null);
        }

        return _lines;
    }

    public List<View> Of(Step step)
    {
        var rule = step.Rule;
        if (step.Applicability is { } applicability)
        {
            Condition(
                rule,
                applicability,
                applicability.Value switch
                {
                    1 => "applies since",
                    0 => "does not apply since",
                    _ => "applies if",
                }
            );
        }

        if (step.Working is not { Formula: { } formula } working)
        {
            Branch(rule, step.Working);
            return step.Applies ? AsWritten(rule, step.Working?.Case is null ? rule.Cases : []) : _lines;
        }

        if (IsCondition(rule))
        {
            Requirement(step, formula);
        }
        else
        {
            Add("", Worked(rule, NameOf(rule), [], working, step.IsDecided ? Typesetter.Value(step, _units) : null));
            _said.Add(step.Item == 0 ? "" : Numbers(rule, formula)?.ToString() ?? "");
        }

        Empirical(rule, working.Case!, formula);
        Branch(rule, working);
        Explain(rule, formula);
        return _lines;
    }

    /// <summary>A further item of a value that takes the same formula: only what differs from the item before. It may be nothing.</summary>
    public List<View> Again(Step step)
    {
        _lines = [];
        _calls = 0;
        var rule = step.Rule;
        var working = step.Working!;
        var numbers = Numbers(rule, working.Formula!);
        Explain(rule, working.Formula!);
        if (!_said.Add(numbers?.ToString() ?? "") && _lines.Count == 0)
        {
            return _lines;
        }

        _lines.Insert(
            0,
            Line(
                "",
                new Equation(
                    NameOf(rule),
                    [numbers ?? Symbols(rule).Of(working.Formula!), InOwnUnit(rule, working)],
                    Typesetter.Value(step, _units)
                )
            )
        );
        Empirical(rule, working.Case!, working.Formula);
        Branch(rule, working);
        return _lines;
    }

    private static bool IsCondition(Definition rule) => rule.Kind is RuleKind.Check or RuleKind.Limit;

    private static Piece NameOf(Definition rule) =>
        rule.IsSet ? Typesetter.Called(new Words("count"), [new Symbol(rule.ItemName)]) : Typesetter.Heading(rule);

    private static IEnumerable<Term> Conversions(Term term) =>
        term.Node is Converted ? [term] : term.Operands.SelectMany(Conversions);

    private Typesetter Symbols(Definition rule) => new(rule, sheet.LinkTo);

    private void Add(string label, Markup? formula, string? text = null) => _lines.Add(Line(label, formula, text));

    private void AddOnce(string label, Markup formula, string? text = null)
    {
        if (_said.Add($"{label} {formula.ToMarkdown()} {text}"))
        {
            Add(label, formula, text);
        }
    }

    private Equation Worked(Definition rule, Piece left, IEnumerable<Piece> before, Working working, Piece? result) =>
        new(
            left,
            [.. before, Symbols(rule).Of(working.Formula!), Numbers(rule, working.Formula!), InOwnUnit(rule, working)],
            result
        );

    private Piece? Numbers(Definition rule, Term formula) =>
        Typesetter.Bare(formula).Node is Load or Constant or Call or Lookup or Reading or Root
            ? null
            : new Substitution(rule, _units).Of(formula);

    // What an empirical formula gives, before it is turned into the report's unit.
    private Quantity? InOwnUnit(Definition rule, Working working) =>
        working.Case!.ResultUnit is { } unit && unit != rule.Type.Unit.In(_units) && working.Formula!.IsDecided
            ? new Quantity(NumberText.Of(working.Formula.Value), unit.Typeset())
            : null;

    private void Requirement(Step step, Term condition)
    {
        var rule = step.Rule;
        var digits = NumberText.UsualDigits;
        Add("requires", Symbols(rule).Of(condition));
        foreach (var comparison in Conditions.Comparisons(condition))
        {
            digits = Math.Max(digits, Conditions.Digits(comparison, _units));
            foreach (var side in comparison.Operands.Where(side => Typesetter.Bare(side).Node is Apply or Aggregate))
            {
                var numbers = new Substitution(rule, _units, Conditions.Digits(comparison, _units));
                AddOnce(
                    "where",
                    new Equation(Symbols(rule).Of(side), [numbers.Of(side)], Conditions.Side(comparison, side, _units))
                );
            }

            Add(
                "found",
                Conditions.Found(comparison, _units),
                comparison.Value == 0 && condition.Value == 0 ? "which does not meet it" : null
            );
        }

        foreach (var fact in Conditions.Facts(condition, Symbols(rule)))
        {
            AddOnce("found", fact);
        }

        if (step is { Utilisation: { } ratio, UtilisationTerm: { } term })
        {
            Add(
                "utilisation",
                new Equation(
                    Symbols(rule).Of(term),
                    [new Substitution(rule, _units, digits).Of(term)],
                    new Quantity(NumberText.Utilisation(ratio))
                )
            );
        }
    }

    private void Branch(Definition rule, Working? working)
    {
        foreach (var condition in working?.Conditions ?? [])
        {
            Condition(rule, condition);
        }
    }

    private void Condition(Definition rule, Term condition, string? label = null)
    {
        var symbols = Symbols(rule);
        var held = Conditions.AsItStands(condition, symbols);
        var evidence = Conditions.Evidence(condition, symbols, _units);
        AddOnce(
            label ?? (condition.IsDecided ? "since" : "undecided whether"),
            evidence.Count == 0
                ? held
                : Row.Of(held, new Sign(";"), new Words("here "), Row.Joined(Precedence.Conditional, ",", evidence))
        );
    }

    private void Empirical(Definition rule, Case taken, Term? formula)
    {
        if (taken.Syntax.With is not { } with)
        {
            return;
        }

        var conversions = formula is null ? [] : Conversions(formula).ToList();
        var parts = with.Conversions.Select(conversion =>
        {
            var symbol = rule.Meanings.GetValueOrDefault(conversion.Name)?.Symbol ?? conversion.Name.Name;
            return
                conversions.Find(term => term.Syntax is NameExpr name && name.Key == conversion.Name.Key)
                    is { IsDecided: true, Operands: [var inner] } converted
                && inner.Type.Unit.In(_units) != conversion.Unit
                ? Row.Of(
                    new Symbol(symbol),
                    new Sign("="),
                    new Substitution(rule, _units).ValueOf(inner),
                    new Sign("="),
                    new Quantity(NumberText.Of(converted.Value), conversion.Unit.Typeset())
                )
                : Row.Of(new Symbol(symbol), new Words(" in " + conversion.Unit.Typeset()));
        });
        AddOnce(
            "with",
            Row.Joined(
                Precedence.Conditional,
                ",",
                taken.ResultUnit is { Symbol.Length: > 0 } unit
                    ? parts.Append(Row.Of(new Words("result in " + unit.Typeset())))
                    : parts
            )
        );
    }

    private void Explain(Definition rule, Term term)
    {
        switch (term)
        {
            case { Node: Conditional, Operands: [var condition, ..] }:
                Condition(rule, condition);
                break;
            case { Node: Fallback, Operands: [var input, _] }:
                AddOnce("since", Row.Of(Symbols(rule).Of(input), new Words(" is not given")));
                break;
            case { Node: Call or Lookup or ScriptCall, IsAbridged: false }:
                Called(rule, term);
                break;
            case { Node: Root, Operands: [_, _, var left, var right] }:
                var numbers = new Substitution(rule, _units);
                AddOnce("at the root", new Equation(numbers.Of(left), [numbers.Of(right)], numbers.ValueOf(right)));
                break;
            case { Node: Aggregate, Turns: var turns }
                when turns.Any(turn => turn.Filter is not null) && turns.Count <= MostListed:
                var taken = turns
                    .Where(turn => turn.Body is not null)
                    .Select(turn => NumberText.Of(turn.Counter))
                    .DefaultIfEmpty("none");
                var over = ((LoopExpr)term.Syntax).Generator;
                AddOnce("taken over", new Symbol((over.Variable ?? over.Set)!.Name), string.Join(", ", taken));
                break;
        }

        // One turn of a loop stands for the others: that which gives its value, as the greatest does, or else the first.
        var bodies = term.Turns.Select(turn => turn.Body).OfType<Term>();
        foreach (
            var part in term.Operands.Concat(
                bodies.Where(body => body.Value == term.Value).Concat(bodies).Take(1).SelectMany(CallsIn)
            )
        )
        {
            Explain(rule, part);
        }
    }

    private static IEnumerable<Term> CallsIn(Term term) =>
        term.Node is Call or Lookup or ScriptCall ? [term] : term.Operands.SelectMany(CallsIn);

    private void Called(Definition rule, Term term)
    {
        var numbers = new Substitution(rule, _units);
        var call = Symbols(rule).Of(term);
        var name = term.Syntax is CallExpr written
            ? new Symbol(rule.Meanings.GetValueOrDefault(written.Function)?.Symbol ?? written.Function.Name)
            : null;
        Piece[] arguments =
            name is null ? []
            : term.Node is ScriptCall
                ?
                [
                    Typesetter.Called(
                        name,
                        term.Arguments.Select(each =>
                            each.Argument.Type.IsList ? new Fenced(ValuesOf(each), "[", "]") : ValuesOf(each)
                        )
                    ),
                ]
            :
            [
                Typesetter.Called(name, term.Operands.Select(numbers.Of)),
                Typesetter.Called(name, term.Operands.Select(numbers.ValueOf)),
            ];
        if (!_said.Add(string.Concat(arguments.Prepend(call))) || ++_calls > MostCalls)
        {
            _lines.AddRange(
                _calls == MostCalls + 1 && _said.Add("…")
                    ? [Line("", null, "Further calls follow the same formulas, and are not worked here.")]
                    : []
            );
            return;
        }

        var result = term.IsDecided ? numbers.ValueOf(term) : null;
        if (term is { Node: Call { Function: var function }, Working: { Formula: { } body } working })
        {
            Add("where", Worked(function, call, arguments, working, result));
            Empirical(function, working.Case!, body);
            Branch(function, working);
            Explain(function, body);
        }
        else
        {
            Add(
                "where",
                new Equation(call, arguments, result),
                term.Node is Lookup lookup ? TableView.CellsRead(lookup, term) : null
            );
        }
    }

    private Piece ValuesOf(ArgumentTrace argument)
    {
        var values = argument
            .Values.Take(MostListed + 1)
            .Select(
                (term, i) =>
                    i == MostListed
                        ? new Words("…")
                        : Typesetter.Value(term.Value, term.Text, term.Type, argument.Argument.Type.Unit.In(_units))
            )
            .ToList();
        if (values is [var only])
        {
            return only;
        }

        return values.Count == 0 ? new Words("none") : Row.Joined(Precedence.Conditional, ",", values);
    }
}
