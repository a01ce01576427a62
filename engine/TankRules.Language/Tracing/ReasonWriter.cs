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

    public IEnumerable<Reason> OfLimits(IEnumerable<Step> limits) => limits.SelectMany(OfLimit);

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
        var ending = absent.Count == 0 ? "." : $", and its default needs {PlainText.List(absent)}.";
        var further = others.Where(other => other.Verdict != Verdict.MissingInput).Select(other => other.Text);
        return Here(Verdict.MissingInput, string.Join(' ', [$"{rule.NameOf(item)} is not given{ending}", .. further]));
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

    public Reason NoItem(Definition owner, Term load, Step size, Term number)
    {
        var asked = $"{size.Rule.ItemName} {NumberText.Of(number.Value)} of {NumberText.Of(size.Value)}";
        return Here(Verdict.Error, $"In {Place(owner)}, {owner.Print(load.Syntax)} asks for {asked}.");
    }

    public Reason Failed(Definition procedure, ProcedureFailure failure) =>
        new(failure.Verdict, Sentence(failure.Message), procedure, procedure.Set is null ? 0 : item);

    public Reason TooManySteps() => Here(Verdict.Error, $"{rule.NameOf(item)} takes too many steps to work out.");

    public Reason UnfitResult(Working? working)
    {
        if (working?.Formula is not { IsDecided: true } formula || rule.Type.Kind != TypeKind.Count)
        {
            return Here(Verdict.Error, $"{rule.NameOf(item)} cannot be worked out.");
        }

        var value = NumberText.Of(formula.Value);
        var range = rule.IsSet ? $" from 0 to {Limits.Items}" : "";
        return Here(Verdict.Error, $"{rule.NameOf(item)} comes to {value}, which is not a whole number{range}.");
    }

    /// <summary>For a term that is undecided although its parts are not.</summary>
    public Reason Fault(Definition owner, Term term)
    {
        if (term.Node is Lookup lookup)
        {
            return NoEntry(lookup.Rule, term.Operands);
        }

        var formula = PlainText.Shorten(owner.Print(term.Syntax), 100);
        return Here(Verdict.Error, $"In {Place(owner)}, {formula} {Mishap.Of(term)}.");
    }

    private static string Sentence(string text) => text.EndsWith('.') ? text : text + ".";

    private static IEnumerable<Term> LoadsIn(Term term) =>
        term.Node is Load ? [term] : term.Operands.SelectMany(LoadsIn);

    private Reason NoEntry(Definition table, IReadOnlyList<Term> keys)
    {
        var rows = table.Table!.RowAxis;
        var asked = new[] { rows, table.Table.ColumnAxis }.Zip(keys, (axis, key) =>
            $"{axis!.Syntax.Name.Name} = {ValueText.Of(key.Value, key.Text, axis.Syntax.Type, units)}"
        );
        var text = $"The table \"{table.Title}\" has no entry for {PlainText.List(asked)}.";
        if (!rows.Syntax.Type.IsNumeric && rows.Locate(keys[0].Value) is null)
        {
            text += $" It lists {PlainText.List(table.Syntax.Rows.Skip(1).Select(row => row[0].Text))}.";
        }

        return new(Verdict.OutsideScope, text, table, 0);
    }

    private IReadOnlyList<Reason> OfLimit(Step limit) =>
        limit switch
        {
            { Verdict: Verdict.Fail } => [Exceeded(limit)],
            { IsDecided: true } => [],
            _ => limit.Reasons,
        };

    private Reason Exceeded(Step limit)
    {
        var condition = limit.Working!.Formula!;
        var where = limit.Item == 0 ? "" : $", {limit.Rule.Set!.ItemName} {limit.Item}";
        var needed = PlainText.Shorten(limit.Rule.Print(condition.Syntax), 120);
        var text = $"{limit.Rule.Title.TrimEnd('.')}{where}: it needs {needed}{Quote(limit.Rule, [condition])}.";
        return new(Verdict.OutsideScope, text, limit.Rule, limit.Item);
    }

    private string Quote(Definition owner, IEnumerable<Term> terms)
    {
        var values = terms
            .SelectMany(term => LoadsIn(term).Where(load => load.IsDecided).Select(load => Quote(owner, term, load)))
            .Distinct()
            .Take(MostQuoted)
            .ToList();
        return values.Count == 0 ? "" : $" (here {string.Join(", ", values)})";
    }

    // A side of a comparison takes the unit of its bound, and the digits that tell the two apart.
    private string Quote(Definition owner, Term condition, Term load)
    {
        var unit = load.Type.Unit;
        var digits = NumberText.UsualDigits;
        if (
            condition is { Node: Comparison { Unit: var shown }, Operands: [var a, .., var b] }
            && load.Type.IsNumeric
            && shown.Measures(unit)
        )
        {
            unit = condition.Operands.FirstOrDefault(side => side.Node is Constant)?.Type.Unit ?? shown;
            digits = NumberText.DigitsToTellApart(shown.FromSi(a.Value), shown.FromSi(b.Value));
        }

        var value = ValueText.Of(load.Value, load.Text, load.Type with { Unit = unit }, units, digits);
        return $"{owner.Print(load.Syntax)} = {value}";
    }

    private string Place(Definition owner) =>
        owner == rule ? rule.NameOf(item) : $"{owner.Name}, for {rule.NameOf(item)}";

    private Reason Here(Verdict verdict, string text) => new(verdict, text, rule, item);
}
