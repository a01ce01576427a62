using Newtonsoft.Json.Linq;

namespace TankRules.Auditing.Verification;

/// <summary>What a step takes from the record: earlier steps, and the answers of solvers and scripts.</summary>
internal sealed partial class Recalculation
{
    private readonly HashSet<JToken> _taken = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<(RecordedRule, int)> _takenAsAbsent = [];

    /// <summary>The inputs that count as not given only because they have no step.</summary>
    public IEnumerable<(RecordedRule Input, int Item)> TakenAsAbsent => _takenAsAbsent;

    /// <summary>The recorded roots and readings that no formula asked for.</summary>
    public IEnumerable<JToken> Unasked =>
        step
            .Json.OptionalList("roots")
            .Concat(step.Json.OptionalList("readings"))
            .Where(each => !_taken.Contains(each));

    private RecalculationStopped Lacks(string what) =>
        new($"it needs {what}, which it does not record", isFault: IsWhollyTraced);

    private RecordedStep? FindOperand(string id) =>
        standard.FindStep(id) is { } found
        && (step.Uses.ContainsKey(id) || (!IsWhollyTraced && found.Place < step.Place))
            ? found
            : null;

    private Amount Operand(string id) =>
        FindOperand(id) is { } source ? ValueOf(step.Uses[id] ?? source.Value, source.Verdict) : throw Lacks(id);

    private Amount Load(RecordedRule rule, int item)
    {
        var value = Operand(rule.IdOf(item));
        return value.Undecided == Amount.NotApplicable ? Amount.Error : value;
    }

    // An input that was only asked for has a step where it was given.
    private Amount IsProvided(RecordedRule input, int item)
    {
        if (standard.FindStep(input.IdOf(item)) is { } recorded)
        {
            return recorded.Origin == "given" ? 1 : 0;
        }

        _takenAsAbsent.Add((input, item));
        return _untraced == 0 ? 0 : throw Lacks(input.IdOf(item));
    }

    private int? ItemNumber(Amount index) =>
        calculator.Apply("Whole", index).Number is >= 1 and <= VerifyLimits.Items and var item ? (int)item : null;

    // The size of a set is recorded wherever an item was found not to exist.
    private Amount WithItem(RecordedRule rule, Amount index, Func<RecordedRule, int, Amount> read)
    {
        if (rule.Set is null)
        {
            return read(rule, 0);
        }

        var size = standard.FindStep(rule.Set) is { } known ? ValueOf(known.Value, known.Verdict) : VerifyLimits.Items;
        if (Amount.Gravest(size, index) is { } undecided)
        {
            if (undecided.Undecided == Amount.NotApplicable)
            {
                return Amount.Error;
            }

            return size.IsDecided ? index : size;
        }

        return ItemNumber(index) is { } item && item <= size.Number ? read(rule, item) : Amount.Error;
    }

    /// <summary>A limit holds for the item, where it has that item, and else for all of its items.</summary>
    private Amount Holds(RecordedRule limit, int item)
    {
        if (limit.Set is null || FindOperand(limit.IdOf(item)) is not null)
        {
            return Operand(limit.IdOf(limit.Set is null ? 0 : item));
        }

        var size = Operand(limit.Set);
        if (!size.IsDecided)
        {
            return size;
        }

        var items = Enumerable.Range(1, (int)Math.Clamp(size.Number, 0, VerifyLimits.Items));
        return AllOf([.. items.Select(each => Operand(limit.IdOf(each)))]);
    }

    private Amount ReadOutput(RecordedRule analysis, Amount index, string output, Amount[] at) =>
        WithItem(analysis, index, (_, item) =>
            Amount.Gravest([Load(analysis, item), .. at]) ?? Reading(analysis.IdOf(item), output, at)
        );

    private Amount ReadScript(RecordedRule function, Amount[] arguments) =>
        Amount.Gravest(arguments) ?? Reading(function.Id, null, arguments);

    private Amount Reading(string of, string? output, Amount[] at)
    {
        var matches = step
            .Json.OptionalList("readings")
            .Objects()
            .FindAll(reading =>
                reading.Text("of") == of && reading.OptionalText("output") == output && Agree(reading.List("at"), at)
            );
        _taken.UnionWith(matches);
        var nearest = matches.MinBy(reading =>
            reading.List("at").Zip(at).Count(pair => standard.NumberOf(pair.First) != pair.Second.Number)
        ) ?? throw Lacks($"an answer of {of} to these arguments");
        return ValueOf(nearest["si_value"], nearest.OptionalText("verdict") ?? Amount.Error.Undecided!);
    }

    private bool Agree(IList<JToken> recorded, Amount[] at) =>
        recorded.Count == at.Length
        && recorded.Zip(at).All(pair => calculator.Agree(standard.NumberOf(pair.First), pair.Second.Number));
}
