using TankRules.Language.Syntax;

namespace TankRules.Searches;

/// <summary>Where a search for a limit is to look, in the variable's unit.</summary>
/// <param name="Floor">The search goes no lower, and no higher than <see cref="Ceiling"/>.</param>
/// <param name="Start">The tank's own value, or else a usual one, held between the two.</param>
/// <param name="From">The even steps run from here to <see cref="To"/>.</param>
/// <param name="Scale">The size that is to be expected of an answer.</param>
internal readonly record struct ScanRange(
    double Floor,
    double Ceiling,
    double Start,
    double From,
    double To,
    double Scale
)
{
    public double Span => To - From;

    public static ScanRange Of(Variable variable, LimitOptions options)
    {
        double? InUnit(NumberExpr? bound) => bound is null ? null : variable.FromSi(bound.SiValue);

        var declared = variable.Input.Syntax;
        var floor = options.From ?? InUnit(declared.Range?.Low) ?? double.MinValue;
        var ceiling = options.To ?? InUnit(declared.Range?.High) ?? double.MaxValue;
        if (floor >= ceiling)
        {
            throw SearchFaults.EmptyRange(variable.Show(floor), variable.Show(ceiling));
        }

        var usualLow = InUnit(declared.Usual?.Low);
        var usualHigh = InUnit(declared.Usual?.High);
        var start = Math.Clamp(variable.Current ?? usualLow ?? 0, floor, ceiling);
        var low = variable.Unit.IsTemperature ? usualLow ?? 0 : Math.Min(usualLow ?? 2 * start, 0);
        var high = usualHigh ?? 2 * start;
        var from = options.From ?? Math.Max(floor, Math.Min(start, low));
        var to = options.To ?? Math.Min(ceiling, Math.Max(start, high));

        var isEmpty = to <= from;
        if (isEmpty && to < ceiling)
        {
            to = Math.Min(ceiling, from + Math.Max(1, Math.Abs(from)));
        }
        else if (isEmpty)
        {
            from = Math.Max(floor, to - Math.Max(1, Math.Abs(to)));
        }

        return new ScanRange(floor, ceiling, start, from, to, ScaleOf(start, usualHigh, span: to - from));
    }

    private static double ScaleOf(double start, double? usualHigh, double span)
    {
        if (Math.Abs(start) > 0)
        {
            return Math.Min(span, Math.Abs(start));
        }

        return usualHigh > 0 ? Math.Min(span, usualHigh.Value) : span;
    }
}
