using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Procedures;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Units;

namespace TankRules.Language.Tracing;

/// <summary>Words why one step is undecided.</summary>
internal sealed class ReasonWriter(Definition rule, int item, UnitSystem units)
{
    private const int MostReasons = 20;
    private const int MostQuoted = 4;

    /// <summary>The gravest first, and one for each input, limit or rule at fault.</summary>
    public static IReadOnlyList<Reason> Gather(IEnumerable<Reason> reasons) =>
        [
            .. reasons
                .DistinctBy(reason => (reason.Rule, reason.Verdict))
                .OrderByDescending(reason => reason.Verdict)
                .Take(MostReasons),
        ];

    public IReadOnlyList<Reason> OfSource(Step source) =>
        source.Applies
            ? source.Reasons
            : [Here(Verdict.Error, $"{rule.NameOf(item)} uses {source.Name}, which does not apply here.")];

    public IEnumerable<Reason> OfLimits(IEnumerable<Step> limits) =>
        limits.SelectMany(limit =>
            limit.Verdict == Verdict.Fail ? [Exceeded(limit)]
            : limit.IsDecided ? []
            : limit.Reasons
        );

    public Reason DoesNotApply(Term condition) =>
        Here(
            Verdict.NotApplicable,
            rule.Syntax.WhyNotApplicable ?? $"It applies when {rule.Print(condition.Syntax)}{Quote(rule, [condition])}."
        );

    public Reason Missing(Working? defaults)
    {
        var others = defaults is { Case: not null } or { Conditions: [.., { IsDecided: false }] }
            ? defaults.Reasons
            : [];
        if (
            defaults is { Formula: { Node: Load { Rule.Kind: RuleKind.Input } }, Conditions: [] }
            && others is [var outer]
            && rule.Set is not null
            && outer.Rule.Set is null
        )
        {
            return outer;
        }

        var absent = others
            .Where(other => other.Verdict == Verdict.MissingInput)
            .Select(other => other.Rule.NameOf(other.Item))
            .ToList();
        var text =
            $"{rule.NameOf(item)} is not given"
            + (absent.Count == 0 ? "." : $", and its default needs {PlainText.List(absent)}.");
        return Here(
            Verdict.MissingInput,
            string.Join(
                ' ',
                [text, .. others.Where(other => other.Verdict != Verdict.MissingInput).Select(other => other.Text)]
            )
        );
    }

    public Reason OutsideScope(Definition owner, Case taken) =>
        new(Verdict.OutsideScope, Sentence(taken.Syntax.WhyOutsideScope!), owner, owner == rule ? item : 0);

    public Reason NoCase(Definition owner, IReadOnlyList<Term> conditions) =>
        new(
            Verdict.OutsideScope,
            $"No case of {owner.Name} holds{Quote(owner, conditions)}.",
            owner,
            owner == rule ? item : 0
        );

    public Reason NoItem(Definition owner, Term load, Step size, Term number) =>
        Here(
            Verdict.Error,
            $"In {Place(owner)}, {owner.Print(load.Syntax)} asks for {size.Rule.ItemName} {NumberText.Of(number.Value)} of {NumberText.Of(size.Value)}."
        );

    public Reason Failed(Definition procedure, ProcedureFailure failure) =>
        new(failure.Verdict, Sentence(failure.Message), procedure, procedure.Set is null ? 0 : item);

    public Reason TooManySteps() => Here(Verdict.Error, $"{rule.NameOf(item)} takes too many steps to work out.");

    public Reason UnfitResult(Working? working) =>
        Here(
            Verdict.Error,
            working?.Formula is { IsDecided: true, Value: var value } && rule.Type.Kind == TypeKind.Count
                ? $"{rule.NameOf(item)} comes to {NumberText.Of(value)}, which is not a whole number{(rule.IsSet ? $" from 0 to {Limits.Items}" : "")}."
                : $"{rule.NameOf(item)} cannot be worked out."
        );

    /// <summary>For a term that is undecided although its parts are not.</summary>
    public Reason Fault(Definition owner, Term term)
    {
        if (term.Node is Lookup lookup)
        {
            var keys = new[] { lookup.Rule.Table!.RowAxis, lookup.Rule.Table.ColumnAxis }.Zip(
                term.Operands,
                (axis, key) =>
                    $"{axis!.Syntax.Name.Name} = {ValueText.Of(key.Value, key.Text, axis.Syntax.Type, units)}"
            );
            var rows = lookup.Rule.Table.RowAxis;
            var known =
                rows.Syntax.Type.IsNumeric || rows.Locate(term.Operands[0].Value) is not null
                    ? ""
                    : $" It lists {PlainText.List(lookup.Rule.Syntax.Rows.Skip(1).Select(row => row[0].Text))}.";
            return new(
                Verdict.OutsideScope,
                $"The table \"{lookup.Rule.Title}\" has no entry for {PlainText.List(keys)}.{known}",
                lookup.Rule,
                0
            );
        }

        var what = term switch
        {
            { Node: Apply { Operation.Name: "/" }, Operands: [_, { Value: 0 }] }
            or { Node: Apply { Operation.Name: "^" }, Operands: [{ Value: 0 }, _] } => "divides by zero",
            { Node: Apply { Operation.Name: "sqrt" or "^" }, Operands: [{ Value: < 0 }, ..] } =>
                "takes the root of a negative number",
            { Node: Apply { Operation.Name: "ln" or "log10" } } =>
                "takes the logarithm of a number that is not positive",
            { Node: Apply { Operation.Name: "asin" or "acos" } } => "needs a number from -1 to 1",
            { Node: Apply { Operation.Name: "clamp" } } => "has its lower bound above its upper",
            { Node: Aggregate { Function: "min" or "max" or "mean" } } when term.Turns.All(turn => turn.Body is null) =>
                "has no terms",
            { Node: Aggregate } when term.Turns.Count == 0 =>
                $"needs a counter of whole numbers up to {Limits.StepsPerValue}",
            { Node: Iteration } => $"does not settle in {Limits.Iterations} turns",
            { Node: Root } => "has no root between its two ends",
            { Node: Call { Type.Kind: TypeKind.Count } } => "is not a whole number",
            _ => "gives too large a number",
        };
        return Here(Verdict.Error, $"In {Place(owner)}, {PlainText.Shorten(owner.Print(term.Syntax), 100)} {what}.");
    }

    private static string Sentence(string text) => text.EndsWith('.') ? text : text + ".";

    private static IEnumerable<Term> LoadsIn(Term term) =>
        term.Node is Load ? [term] : term.Operands.SelectMany(LoadsIn);

    private Reason Exceeded(Step limit)
    {
        var condition = limit.Working!.Formula!;
        var where = limit.Item == 0 ? "" : $", {limit.Rule.Set!.ItemName} {limit.Item}";
        var text =
            $"{limit.Rule.Title.TrimEnd('.')}{where}: it needs {PlainText.Shorten(limit.Rule.Print(condition.Syntax), 120)}{Quote(limit.Rule, [condition])}.";
        return new(Verdict.OutsideScope, text, limit.Rule, limit.Item);
    }

    private string Quote(Definition owner, IEnumerable<Term> terms)
    {
        var values = terms
            .SelectMany(term =>
                LoadsIn(term)
                    .Where(load => load.IsDecided)
                    .Select(load =>
                    {
                        var (unit, digits) =
                            term is { Node: Comparison { Unit: var shown }, Operands: [var a, .., var b] }
                            && load.Type.IsNumeric
                            && shown.Measures(load.Type.Unit)
                                ? (
                                    term.Operands.FirstOrDefault(side => side.Node is Constant)?.Type.Unit ?? shown,
                                    NumberText.DigitsToTellApart(shown.FromSi(a.Value), shown.FromSi(b.Value))
                                )
                                : (load.Type.Unit, NumberText.UsualDigits);
                        return $"{owner.Print(load.Syntax)} = {ValueText.Of(load.Value, load.Text, load.Type with { Unit = unit }, units, digits)}";
                    })
            )
            .Distinct()
            .Take(MostQuoted)
            .ToList();
        return values.Count == 0 ? "" : $" (here {string.Join(", ", values)})";
    }

    private string Place(Definition owner) =>
        owner == rule ? rule.NameOf(item) : $"{owner.Name}, for {rule.NameOf(item)}";

    private Reason Here(Verdict verdict, string text) => new(verdict, text, rule, item);
}
