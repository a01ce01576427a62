using TankRules.Language.Binding;

namespace TankRules.Language.Evaluation;

/// <summary>The stack of locals, and the count of steps that makes every evaluation end.</summary>
internal sealed partial class Frame
{
    private const int UnguardedDepth = 3;

    private double[] _locals = new double[64];
    private int _base;
    private int _top;
    private int _depth;
    private int _stepsLeft;
    private int _stepsTaken;
    private HashSet<(Definition, int)>? _overrun;

    public ref double this[int slot] => ref _locals[_base + slot];

    /// <summary>Whether the value was given up for taking too many steps.</summary>
    public bool Overran(Definition rule, int item) => _overrun?.Contains((rule, item)) == true;

    /// <summary>Counts one turn of a loop or one call; false once the value has had its share.</summary>
    public bool TakeStep() => --_stepsLeft >= 0;

    /// <summary>Runs code with the rule's own locals and a fresh share of steps.</summary>
    public double Run(Definition rule, int item, Code code)
    {
        var outerSteps = _stepsLeft;
        _stepsLeft = Limits.StepsPerValue;
        var start = Reserve(rule);
        _locals[start] = item;
        var value = RunAt(start, code);
        if (_stepsLeft < 0)
        {
            (_overrun ??= []).Add((rule, item));
            value = double.NaN;
        }

        CountSteps();
        _stepsLeft = outerSteps;
        return value;
    }

    /// <summary>Runs code again that has had its steps counted.</summary>
    public double Rerun(Code code)
    {
        _stepsLeft = Limits.StepsPerValue;
        var value = code(this);
        CountSteps();
        _stepsLeft = Limits.StepsPerValue;
        return value;
    }

    /// <summary>Runs code with the function's parameters set. An undecided argument leaves it undecided.</summary>
    public double Call(Definition function, Code[] arguments, Code body)
    {
        var start = Reserve(function);
        var isDecided = TakeStep();
        for (var i = 0; isDecided && i < arguments.Length; i++)
        {
            var value = arguments[i](this);
            _locals[start + i] = value;
            isDecided = !double.IsNaN(value);
        }

        return RunAt(start, isDecided ? body : static _ => double.NaN);
    }

    // The whole run is refused, since which values would be left undecided depends on the order in which they are asked
    // for.
    private void CountSteps()
    {
        if (_stepsLeft == Limits.StepsPerValue)
        {
            return;
        }

        Context.Cancellation.ThrowIfCancellationRequested();
        _stepsTaken += Limits.StepsPerValue - _stepsLeft;
        if (_stepsTaken > Limits.StepsPerTank)
        {
            throw EvaluationFaults.TooManySteps();
        }
    }

    private int Reserve(Definition rule)
    {
        var start = _top;
        _top += rule.LocalCount + 1;
        if (_top > _locals.Length)
        {
            Array.Resize(ref _locals, 2 * _top);
        }

        return start;
    }

    private double RunAt(int start, Code code)
    {
        var outerBase = _base;
        _base = start;
        var value = ++_depth <= UnguardedDepth || StackGuard.HasRoom ? code(this) : RunOnFreshStack(code);
        _base = outerBase;
        _top = start;
        _depth--;
        return value;
    }

    private double RunOnFreshStack(Code code) => StackGuard.OnFreshStack(() => code(this));
}
