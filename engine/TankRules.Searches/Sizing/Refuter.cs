using TankRules.Language.Binding;
using TankRules.Searches.Intervals;

namespace TankRules.Searches.Sizing;

/// <summary>Shows, where it can, that no design in a box passes, by evaluating the rules over intervals.</summary>
internal sealed class Refuter : IVariedInputs
{
    private readonly ShellSpace _space;
    private readonly Choices _choices;
    private readonly IntervalFrame[] _frames;
    private readonly List<Condition> _conditions = [];
    private readonly Stack<Box> _outer = [];
    private Box _box;

    public Refuter(ShellSpace space)
    {
        _space = space;
        _choices = space.Choices;
        _box = space.All;

        var study = _choices.Study;
        var blank = study.Try(space.Blank);
        _frames =
        [
            .. _choices.Compilers.Select((compiler, place) => new IntervalFrame(compiler, blank.FrameOf(place), this)),
        ];
        foreach (var criterion in study.NewOrder())
        {
            _conditions.Add(new Condition(_frames[criterion.Place], criterion.Check, criterion.MayBeWaived));
        }

        // The requirements are the model's, so the frame of any one standard serves.
        if (_frames is [var first, ..])
        {
            _conditions.AddRange(study.Requirements.Select(rule => new Condition(first, rule, MayBeUndecided: true)));
        }
    }

    public long Steps
    {
        get
        {
            var steps = 0L;
            foreach (var frame in _frames)
            {
                steps += frame.Steps;
            }

            return steps;
        }
    }

    /// <summary>Goes on to a box within the present one.</summary>
    public void Enter(Box box)
    {
        var narrowed = 0UL;
        for (var i = 0; i < box.Low.Length; i++)
        {
            if (box.Low[i] != _box.Low[i] || box.High[i] != _box.High[i])
            {
                narrowed |= Bit(i);
            }
        }

        _outer.Push(_box);
        _box = box;
        foreach (var frame in _frames)
        {
            frame.Narrow(narrowed);
        }
    }

    public void Leave()
    {
        _box = _outer.Pop();
        foreach (var frame in _frames)
        {
            frame.Widen();
        }
    }

    /// <summary>True only if no design in the present box passes.</summary>
    public bool IsRefuted()
    {
        for (var i = 0; i < _conditions.Count; i++)
        {
            var condition = _conditions[i];
            var met = condition.Frame.IsMet(condition.Rule);

            // A requirement that is undecided is skipped, but a check that is undecided is no pass, unless it is
            // waived.
            if (condition.MayBeUndecided ? met.SurelyFails : !met.MayHold)
            {
                _conditions.RemoveAt(i);
                _conditions.Insert(0, condition);
                return true;
            }
        }

        return false;
    }

    public bool Refutes(Box box)
    {
        Enter(box);
        var isRefuted = IsRefuted();
        Leave();
        return isRefuted;
    }

    public Interval? Given(Definition input, int item, out ulong variables)
    {
        var model = _choices.Model;
        var variable = VariableOf(input, item);
        variables = variable >= 0 && _box.Low[variable] < _box.High[variable] ? Bit(variable) : 0;
        if (variable < 0)
        {
            return null;
        }

        var low = _box.Low[variable];
        var high = _box.High[variable];
        if (input == model.Plate)
        {
            return new Interval(_choices.Stock.Plates[low].Value, _choices.Stock.Plates[high].Value, true);
        }

        return input == model.Place
            ? new Interval(_choices.Places[low], _choices.Places[high], true)
            : OfSections(input, low, high);
    }

    // Variables that share a bit cost some recalculation, and nothing else.
    private static ulong Bit(int variable) => 1UL << (variable % 64);

    /// <summary>Negative for what the search does not vary.</summary>
    private int VariableOf(Definition input, int item)
    {
        var model = _choices.Model;
        if (input == model.Plate)
        {
            return item - 1;
        }

        if (input.Set != model.Rings || item > _space.Rings)
        {
            return -1;
        }

        return input == model.Place ? _space.Courses + item - 1 : _space.Section;
    }

    private Interval OfSections(Definition input, int first, int last)
    {
        var values = Interval.Nothing;
        for (var i = first; i <= last; i++)
        {
            var stocked = _choices.Sections[i].Inputs.GetValueOrDefault(input);
            values = values.Join(Interval.Of(stocked?.Value ?? double.NaN));
        }

        return values;
    }

    private sealed record Condition(IntervalFrame Frame, Definition Rule, bool MayBeUndecided);
}
