using System.Runtime.CompilerServices;
using TankRules.Language;
using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Syntax;

namespace TankRules.Searches.Intervals;

/// <summary>The inputs that a search varies, as they are bounded at present.</summary>
internal interface IVariedInputs
{
    /// <summary>
    /// Null for an input that is not varied. An interval that is not sure stands for an input that may also be absent.
    /// </summary>
    /// <param name="variables">A bit for each variable that it comes from.</param>
    Interval? Given(Definition input, int item, out ulong variables);
}

/// <summary>
/// Evaluates a standard's rules over bounded inputs. The bounds narrow step by step and widen again in reverse;
/// a value is calculated anew only if a variable that it read has narrowed since.
/// </summary>
/// <param name="plain">Gives the values that depend on no varied input.</param>
internal sealed class IntervalFrame(IntervalCompiler compiler, Frame plain, IVariedInputs? varied = null)
{
    private const int StepsPerQuestion = 1_000_000;

    // Values by the rule's index, and after them the verdicts.
    private readonly Cell[]?[] _cells = new Cell[]?[2 * compiler.RuleCount];
    private readonly List<Level> _levels = [];
    private Change[] _trail = new Change[1024];
    private int _changes;
    private ulong[] _narrowedSince = new ulong[64];
    private Interval[] _locals = new Interval[256];
    private int _base;
    private int _top;
    private ulong _read;
    private long _lastStep;

    public Frame Plain => plain;

    /// <summary>The values, calls and turns of loops so far, as a measure of work.</summary>
    public long Steps { get; private set; }

    /// <summary>Whether a branch that was reached reads an analysis. None is ever run.</summary>
    public bool HasMetAnalysis { get; set; }

    public ref Interval this[int slot] => ref _locals[_base + slot];

    public void Narrow(ulong variables)
    {
        _levels.Add(new Level(_changes, variables));
        Recount();
    }

    public void Widen()
    {
        for (var kept = _levels[^1].Changes; _changes > kept; )
        {
            ref var change = ref _trail[--_changes];
            _cells[change.Slot]![change.Item] = change.Former;
        }

        _levels.RemoveAt(_levels.Count - 1);
        Recount();
    }

    /// <summary>Whether a check or requirement is met, or does not apply, for all of its items.</summary>
    public Interval IsMet(Definition rule)
    {
        _lastStep = Steps + StepsPerQuestion;
        return Recall(rule, 0, compiler.RuleCount + rule.Index);
    }

    public Interval Value(Definition rule, int item = 0) =>
        compiler.Varies(rule) ? Varied(rule, item) : Interval.Of(plain.Value(rule, item));

    public Interval Varied(Definition rule, int item) => Recall(rule, item, rule.Index);

    /// <summary>The number of an item, which a local holds.</summary>
    public int ItemIn(int slot) => double.ConvertToIntegerNative<int>(this[slot].Low);

    /// <summary>Not sure where the input may be absent.</summary>
    public Interval Given(Definition input, int item)
    {
        var variables = 0UL;
        var given = varied?.Given(input, item, out variables);
        _read |= variables;
        return given ?? Interval.Of(plain.Inputs.Get(input, item));
    }

    public bool TakeStep() => ++Steps <= _lastStep;

    /// <summary>As <see cref="Frame.Hold"/>.</summary>
    public Interval Hold(IReadOnlyList<Definition> limits, Definition? set, int item)
    {
        var all = Interval.True;
        for (var i = 0; i < limits.Count; i++)
        {
            var limit = limits[i];
            var isForSameItem = limit.Set is not null && limit.Set == set && item > 0;
            var holds = isForSameItem ? Value(limit, item) : Recall(limit, 0, compiler.RuleCount + limit.Index);
            all = IntervalMath.And(all, holds);
        }

        return all;
    }

    public Interval Call(Definition function, Estimate[] arguments)
    {
        var start = Reserve(function);
        var isSure = true;
        var isDecided = true;
        for (var i = 0; i < arguments.Length; i++)
        {
            var value = arguments[i](this);
            _locals[start + i] = value with { IsSure = true };
            isSure = isSure && value.IsSure;
            isDecided = isDecided && !value.IsEmpty;
        }

        return RunAt(start, isDecided ? compiler.CasesOf(function) : static _ => Interval.Undecided).SureIf(isSure);
    }

    private void Recount()
    {
        if (_levels.Count >= _narrowedSince.Length)
        {
            _narrowedSince = new ulong[2 * _levels.Count];
        }

        _narrowedSince[_levels.Count] = 0;
        for (var level = _levels.Count - 1; level >= 0; level--)
        {
            _narrowedSince[level] = _narrowedSince[level + 1] | _levels[level].Narrowed;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Interval Recall(Definition rule, int item, int slot)
    {
        if (_cells[slot] is { } cells && item < cells.Length)
        {
            ref var cell = ref cells[item];
            if (cell.IsKnown && (cell.Read & _narrowedSince[cell.Level]) == 0)
            {
                _read |= cell.Read;
                return cell.Value;
            }
        }

        return Calculate(rule, item, slot);
    }

    private Interval Calculate(Definition rule, int item, int slot)
    {
        if (_cells[slot] is not { } cells || cells.Length <= item)
        {
            Array.Resize(ref _cells[slot], item == 0 ? 1 : Math.Max(16, 2 * item));
        }

        var outer = _read;
        var former = _cells[slot]![item];
        _read = 0;
        var value = slot == rule.Index ? Run(rule, item, compiler.BodyOf(rule)) : MeetAll(rule);
        _read = value.IsSettled ? 0 : _read;
        if (_changes == _trail.Length)
        {
            Array.Resize(ref _trail, 2 * _changes);
        }

        _trail[_changes++] = new Change(slot, item, former);
        _cells[slot]![item] = new Cell(value, _read, _levels.Count, IsKnown: true);
        _read |= outer;
        return value;
    }

    private Interval MeetAll(Definition rule)
    {
        var size = rule.Set is null ? Interval.Of(0) : Value(rule.Set);
        if (!size.IsPoint)
        {
            return size.IsEmpty ? Interval.Undecided : Interval.Anything;
        }

        var all = Interval.True.SureIf(size.IsSure);
        for (var item = rule.Set is null ? 0 : 1; item <= size.Low; item++)
        {
            var applies =
                rule.Kind is RuleKind.Check or RuleKind.Value && rule.AppliesWhen is not null
                    ? Run(rule, item, compiler.ConditionOf(rule))
                    : Interval.True;
            var holds = applies.MayHold ? Value(rule, item) : Interval.Nothing;

            // Of a value, it is only asked that it be decided.
            holds = rule.Kind == RuleKind.Value && !holds.IsEmpty ? Interval.True.SureIf(holds.IsSure) : holds;
            all = IntervalMath.And(all, (applies.MayFail ? holds.Join(Interval.True) : holds).SureIf(applies.IsSure));
        }

        return all.SureIf(size.IsSure);
    }

    private Interval Run(Definition rule, int item, Estimate code)
    {
        var start = Reserve(rule);
        _locals[start] = Interval.Of(item);
        return RunAt(start, code);
    }

    private int Reserve(Definition rule)
    {
        var start = _top;
        _top += rule.LocalCount + 1 + EstimateWriter.MostAssumptions;
        if (_top > _locals.Length)
        {
            Array.Resize(ref _locals, 2 * _top);
        }

        return start;
    }

    private Interval RunAt(int start, Estimate code)
    {
        var outerBase = _base;
        _base = start;
        var value = TakeStep() && StackGuard.HasRoom ? code(this) : Interval.Anything;
        _base = outerBase;
        _top = start;
        return value;
    }

    /// <param name="Read">The variables that it came from.</param>
    private readonly record struct Cell(Interval Value, ulong Read, int Level, bool IsKnown);

    private readonly record struct Change(int Slot, int Item, Cell Former);

    /// <param name="Changes">The length of the trail when it was entered.</param>
    private sealed record Level(int Changes, ulong Narrowed);
}
