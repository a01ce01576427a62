using TankRules.Engine.Quantities;
using TankRules.Engine.Tanks;
using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Text;

namespace TankRules.Tests.Support;

/// <summary>
/// A worsening of one input of a tank: of one item of its list, or of all.
/// It starts from the default where the tank gives no value.
/// </summary>
internal sealed record Lever(Model Model, Worsening Worsening, Definition Input, int[] Items)
{
    private const double StepPerWord = 0.1;

    public static List<Lever> AllOf(
        Model model,
        InputValues tank,
        IEnumerable<(Worsening Worsening, Definition Input)> worsenings
    )
    {
        var frame = new Frame(model, tank);
        var levers = new List<Lever>();
        foreach (var (worsening, input) in worsenings)
        {
            var all = input.Set is null ? [0] : Enumerable.Range(1, (int)frame.Value(input.Set));
            int[] items = [.. all.Where(item => !double.IsNaN(frame.Value(input, item)))];
            levers.AddRange(items.Select(item => new Lever(model, worsening, input, [item])));
            if (items.Length > 1)
            {
                levers.Add(new Lever(model, worsening, input, items));
            }
        }

        return levers;
    }

    public double ValueIn(InputValues tank, int item)
    {
        var given = tank.Get(Input, item);
        return double.IsNaN(given) ? new Frame(Model, tank).Value(Input, item) : given;
    }

    /// <param name="step">The logarithm of the factor. A negative step makes the tank better.</param>
    /// <returns>Null when it changes nothing, or leaves the input's range.</returns>
    public InputValues? Pull(InputValues tank, double step)
    {
        var pulled = tank.Copy();
        foreach (var item in Items)
        {
            if (Worsening.Words.Length > 0 ? !TrySetWord(pulled, item, step) : !TrySetNumber(pulled, item, step))
            {
                return null;
            }
        }

        return pulled;
    }

    /// <summary>
    /// The step to a round figure nearby or to the value of the item before, since that is where rules change their
    /// case.
    /// </summary>
    public double StepToThreshold(InputValues tank, double step, Dice dice)
    {
        var value = ValueIn(tank, Items[0]);
        var unit = Input.Type.Unit;
        if (Worsening.Words.Length > 0 || value <= 0)
        {
            return step;
        }

        var shown = unit.FromSi(value * Math.Exp(Worsening.Direction * step));
        var grain = Math.Pow(10, Math.Floor(Math.Log10(Math.Abs(shown))) - dice.OneOf(0, 1));
        var target =
            Items[0] > 1 && dice.Chance(0.5)
                ? ValueIn(tank, Items[0] - 1)
                : unit.ToSi(Math.Round(shown / grain) * grain);
        return target > 0 ? Worsening.Direction * Math.Log(target / value) : step;
    }

    /// <summary>The tank, with the input's default written out.</summary>
    public InputValues Stated(InputValues tank)
    {
        var stated = tank.Copy();
        Array.ForEach(Items, item => stated.Set(Input, item, ValueIn(tank, item)));
        return stated;
    }

    public bool IsUsualIn(InputValues tank) =>
        Worsening.Words.Length > 0 || Items.All(item => ValueReader.IsWithin(Input.Syntax.Usual, ValueIn(tank, item)));

    public IEnumerable<string> SettingsOf(InputValues tank) =>
        from item in Items
        let value = tank.Get(Input, item)
        where !double.IsNaN(value)
        let text = Worsening.Words.Length > 0
            ? tank.TextOf(value)
            : $"{NumberText.Exact(Input.Type.Unit.FromSi(value))} {Input.Type.Unit.Symbol}"
        select $"{Input.NameOf(item)}={text}".TrimEnd();

    private bool TrySetNumber(InputValues tank, int item, double step)
    {
        var value = ValueIn(tank, item);
        var growth = Worsening.Direction * step;
        var next =
            value == 0
                ? growth * (Input.Syntax.Usual?.High?.SiValue / 10 ?? Input.Type.Unit.ToSi(1))
                : value * Math.Exp(growth);
        tank.Set(Input, item, next);
        return next != value && next > 0 && ValueReader.IsWithin(Input.Syntax.Range, next);
    }

    private bool TrySetWord(InputValues tank, int item, double step)
    {
        var place = Array.IndexOf(Worsening.Words, tank.TextOf(ValueIn(tank, item)));
        var next = Math.Clamp(place + (int)(step / StepPerWord), 0, Worsening.Words.Length - 1);
        if (place < 0 || next == place)
        {
            return false;
        }

        var word = Worsening.Words[next];
        new ValueReader(tank, DecimalMark.Unstated, new DiagnosticBag()).Read(
            new InputKey(Input, item),
            new Written(word, new SourceFile("word", word).Whole)
        );
        return true;
    }
}
