using TankRules.Language.Units;

namespace TankRules.Language.Tracing;

/// <summary>The numbers of a drawing.</summary>
/// <param name="Kind">
/// A kind of the rule language, or from a solver <c>map</c>: the roles <c>x</c> and <c>y</c> give a grid's lines, and
/// <c>z</c> its values row by row, x running fastest.
/// </param>
internal sealed record Figure(string Name, string Title, string Kind, IReadOnlyList<Series> Series)
{
    public Series? Find(string role) => Series.FirstOrDefault(series => series.Role == role);
}

/// <param name="Values">In SI units; NaN where undecided.</param>
internal sealed record Series(string Role, string? Label, Unit Unit, IReadOnlyList<double> Values);
