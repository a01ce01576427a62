using TankRules.Engine.Results;
using TankRules.Engine.Tanks;
using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Tracing;
using TankRules.Language.Units;

namespace TankRules.Auditing.Explaining;

/// <summary>A node of a derivation.</summary>
/// <param name="Identity">Equal for nodes that say the same.</param>
/// <param name="Verdict">Of a check or a limit, and of whatever is undecided.</param>
internal sealed record Branch(
    object Identity,
    Verdict? Verdict,
    string Head,
    string Title,
    string Remark,
    Func<IEnumerable<string>> Lines,
    Func<IEnumerable<Branch>> Children
);

/// <summary>Words a step, and each call within it, as a tree that is built as far as it is read.</summary>
internal sealed class Derivation(Tank tank, UnitSystem units)
{
    private readonly DerivationLines _lines = new(units);

    /// <param name="user">The rule whose symbol for it is shown.</param>
    /// <param name="isOptional">The user does without it if it is missing.</param>
    public Branch Of(Step step, Definition? user = null, bool isOptional = false)
    {
        var rule = step.Rule;
        var label = LabelOf(step, user);
        var showsVerdict = IsCondition(rule) || (step.Verdict != Verdict.Pass && !isOptional);
        var title = user is not null && step.Origin is not null ? "" : rule.Title;
        string?[] remarks =
        [
            label == step.Name ? null : step.Name,
            rule.Kind == RuleKind.Limit ? "a limit of the method" : Origin(step),
        ];
        var terms = step.OutermostTerms().ToList();
        return new Branch(
            step,
            showsVerdict ? step.Verdict : null,
            HeadOf(step, label),
            title,
            string.Join(", ", remarks.OfType<string>()),
            () => _lines.OfStep(step, hasTerms: terms.Count > 0, withNotes: user is null),
            () => Children(step, terms)
        );
    }

    private static bool IsCondition(Definition rule) => rule.Kind is RuleKind.Check or RuleKind.Limit;

    private static string LabelOf(Step step, Definition? user)
    {
        var rule = step.Rule;
        var meaning = user?.Meanings.Values.FirstOrDefault(meaning => meaning.Rule == rule);
        var symbol = rule.IsSet ? $"count({rule.ItemName})" : meaning?.Symbol ?? rule.Symbol;
        if (symbol == rule.Name || IsCondition(rule) || rule.Kind == RuleKind.Analysis)
        {
            return step.Name;
        }

        return step.Item == 0 ? symbol : $"{symbol}[{NumberText.Of(step.Item)}]";
    }

    private string HeadOf(Step step, string label)
    {
        if (!step.IsDecided || step.Rule.Kind == RuleKind.Analysis)
        {
            return label;
        }

        if (!IsCondition(step.Rule))
        {
            return $"{label} = {step.Show(units)}";
        }

        return step.Utilisation is { } ratio ? $"{label}, utilisation {NumberText.Utilisation(ratio)}" : label;
    }

    private string? Origin(Step step) =>
        step.Origin switch
        {
            InputOrigin.Given => HowGiven(step),
            InputOrigin.Inherited => "not given, so inherited",
            InputOrigin.Default => "not given, so the default",
            InputOrigin.Missing => "not given",
            _ => null,
        };

    private string HowGiven(Step step)
    {
        if (!tank.Written.TryGetValue(new InputKey(step.Rule, step.Item), out var written))
        {
            return "given";
        }

        var at = written.At;
        var place = at.File == tank.File ? $"in line {NumberText.Of(at.Line)}" : $"by {at.File.Path}";
        var isShownOtherwise = step.Rule.Type.IsNumeric && written.Text != step.Show(units) && !written.IsNumber;
        return isShownOtherwise ? $"given as {written.Text} {place}" : $"given {place}";
    }

    private IEnumerable<Branch> Children(Step step, List<Term> terms)
    {
        var inTerms = step.AllTerms().Select(term => term.Source).OfType<Step>();
        var others = step.Uses.Except(inTerms).Select(other => Of(other, step.Rule));
        return Children(step.Rule, terms).Concat(others).DistinctBy(branch => branch.Identity);
    }

    private IEnumerable<Branch> Children(Definition owner, IEnumerable<Term> terms) =>
        terms
            .SelectMany(DerivationLines.WithParts)
            .Where(term => !term.IsAbridged)
            .Select(term => BranchOf(owner, term))
            .OfType<Branch>()
            .DistinctBy(branch => branch.Identity);

    private Branch? BranchOf(Definition owner, Term term) =>
        term switch
        {
            { Node: Call call, Working: { } working } => Called(owner, term, call.Function) with
            {
                Lines = () => _lines.OfCall(call.Function, working),
                Children = () => Children(call.Function, working.Terms),
            },
            { Node: Lookup lookup } => Called(owner, term, lookup.Rule) with
            {
                Lines = () => DerivationLines.OfLookup(lookup.Rule, term),
            },
            { Node: ScriptCall call } => Called(owner, term, call.Function) with
            {
                Lines = () => _lines.OfScriptCall(call.Function, term),
            },
            { Node: Reading reading, Source: { } analysis } => Called(owner, term, reading.Analysis) with
            {
                Lines = () => [DerivationLines.AnsweredBy(reading.Analysis)],
                Children = () => [Of(analysis, owner)],
            },
            { Node: Fallback, Operands: [{ Source: { Origin: InputOrigin.Missing } absent }, ..] } => Of(
                absent,
                owner,
                isOptional: true
            ),
            { Source: { } source } => Of(source, owner),
            _ => null,
        };

    /// <summary>The call of a function, table or analysis, as yet with no lines and no children.</summary>
    private Branch Called(Definition owner, Term term, Definition rule)
    {
        var arguments = term
            .Operands.Concat(term.Arguments.SelectMany(argument => argument.Values))
            .Select(argument => NumberText.Exact(argument.Value));
        var call = term is { Node: not ScriptCall, Operands: [_, ..] }
            ? new FilledFormula(owner, units).Write(term)
            : owner.Print(term.Syntax);
        return new Branch(
            Identity: (rule, call, term.Source, string.Join(' ', arguments)),
            Verdict: term.Reasons is [var first, ..] ? first.Verdict : null,
            Head: term.IsDecided ? $"{call} = {_lines.Show(term)}" : call,
            Title: rule.Title,
            Remark: rule.Name,
            Lines: () => [],
            Children: () => []
        );
    }
}
