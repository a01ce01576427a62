using System.Runtime.CompilerServices;
using TankRules.Language.Binding;

namespace TankRules.Language.Evaluation;

/// <summary>What was given for a model's inputs, in SI units. Of a list, the value is its size.</summary>
internal sealed class InputValues(Model model)
{
    // By input, then by item; item 0 is the value of an input that belongs to no list.
    private readonly double[][] _values = NoValues(model.Inputs.Count());
    private Dictionary<double, string>? _texts;

    /// <summary>NaN when it is not given.</summary>
    public double Get(Definition input, int item = 0) => At(Of(input.Index), item);

    /// <summary>An input's values by item, to be read with <see cref="At"/>.</summary>
    public double[] Of(int input) => _values[input];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double At(double[] values, int item) => (uint)item < (uint)values.Length ? values[item] : double.NaN;

    public void Set(Definition input, int item, double value)
    {
        ref var values = ref _values[input.Index];
        var length = values.Length;
        if (length <= item)
        {
            Array.Resize(ref values, item == 0 ? 1 : Math.Max(2 * item, 8));
            Array.Fill(values, double.NaN, length, values.Length - length);
        }

        values[item] = value;
    }

    /// <summary>Takes every value away, and keeps the room for the next tank's.</summary>
    public void Clear()
    {
        foreach (var values in _values)
        {
            values.AsSpan().Fill(double.NaN);
        }

        _texts?.Clear();
    }

    public double CodeOf(string text) => TextCode.Remember(text, _texts ??= []);

    public string? TextOf(double code) => _texts?.GetValueOrDefault(code);

    public InputValues Copy()
    {
        var copy = new InputValues(model) { _texts = _texts is null ? null : new(_texts) };
        for (var i = 0; i < _values.Length; i++)
        {
            copy._values[i] = [.. _values[i]];
        }

        return copy;
    }

    private static double[][] NoValues(int inputs)
    {
        var values = new double[inputs][];
        Array.Fill(values, []);
        return values;
    }
}
