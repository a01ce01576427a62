using TankRules.Engine.Results;
using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Units;

namespace TankRules.Searches;

/// <summary>A check's utilisation, or one item of a value.</summary>
/// <param name="Place">The standard's place in the selection.</param>
/// <param name="Item">From 1; 0 for a rule with one value, and for a check over all of its items.</param>
/// <param name="IsAskedFor">Named by the user, as against taken by default.</param>
internal sealed record SweepColumn(string Standard, int Place, Definition Rule, int Item, Unit Unit, bool IsAskedFor)
{
    public bool IsCheck => Rule.Kind == RuleKind.Check;

    public string Name => Rule.NameOf(Item);
}

/// <param name="Number">In the column's unit; of a check, its utilisation.</param>
/// <param name="Text">Of a value that is no number.</param>
/// <param name="Verdict">Of a check.</param>
internal readonly record struct SweepCell(double? Number = null, string? Text = null, Verdict? Verdict = null)
{
    public string Show(SweepColumn column)
    {
        if (Number is not { } number)
        {
            return Text ?? Verdict?.Name() ?? "-";
        }

        return column.IsCheck ? NumberText.Utilisation(number) : NumberText.Of(number);
    }
}

/// <param name="Outcome">Null where no such tank can exist.</param>
/// <param name="Governing">The index of the check with the gravest verdict, and then the greatest utilisation.</param>
/// <param name="Reason">Why the tank is impossible, or the governing check undecided.</param>
internal sealed record SweepPoint(
    double Value,
    Outcome? Outcome,
    IReadOnlyList<SweepCell> Cells,
    int? Governing,
    string? Reason
)
{
    public string Verdict => Outcome?.Name() ?? Obstacle.ImpossibleName;

    public double? Utilisation => Governing is { } index ? Cells[index].Number : null;
}

/// <param name="Columns">Every chosen check, then the values.</param>
internal sealed record SweepResult(
    Study Study,
    Variable Variable,
    IReadOnlyList<SweepColumn> Columns,
    IReadOnlyList<SweepPoint> Points
)
{
    private const int MostDefaultColumns = 4;

    public Outcome Outcome
    {
        get
        {
            if (Points.Any(point => point.Outcome == Outcome.Fail))
            {
                return Outcome.Fail;
            }

            return Points.All(point => point.Outcome == Outcome.Pass) ? Outcome.Pass : Outcome.Incomplete;
        }
    }

    public bool Changes(int column) =>
        Points
            .Select(point => point.Cells[column])
            .Where(cell => cell.Number is not null || cell.Text is not null)
            .Distinct()
            .Skip(1)
            .Any();

    /// <summary>
    /// The columns of a table for readers: those asked for, or else the first few values that change.
    /// </summary>
    public IReadOnlyList<int> Shown()
    {
        var all = Enumerable.Range(0, Columns.Count);
        var asked = all.Where(i => Columns[i].IsAskedFor).ToList();
        return asked.Count > 0
            ? asked
            : [.. all.Where(i => !Columns[i].IsCheck && Changes(i)).Take(MostDefaultColumns)];
    }

    /// <summary>
    /// The points, but where one passes it is governed by the checks that change, since one that stays at 1 would hide
    /// them.
    /// </summary>
    public IReadOnlyList<SweepPoint> GovernedByChange()
    {
        var changing = Enumerable.Range(0, Columns.Count).Where(i => Columns[i].IsCheck && Changes(i)).ToList();
        SweepPoint Regoverned(SweepPoint point)
        {
            if (point.Outcome != Outcome.Pass || !changing.Exists(i => point.Cells[i].Number is not null))
            {
                return point;
            }

            return point with
            {
                Governing = changing.MaxBy(i => point.Cells[i].Number),
            };
        }

        return [.. Points.Select(Regoverned)];
    }

    /// <summary>With the standard where there are several.</summary>
    public string Label(SweepColumn column) =>
        Study.Selection.Standards.Count > 1 ? $"{column.Standard} {column.Name}" : column.Name;
}
