using TankRules.Engine.Results;
using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Tracing;
using TankRules.Language.Units;

namespace TankRules.Auditing.Comparing;

/// <summary>One standard's answer for one result.</summary>
/// <param name="Step">The item of a value, or the governing one of a check; null where there are no items.</param>
/// <param name="Caveat">For a value: the limit of its whole topic that is exceeded.</param>
internal sealed record ComparedCell(string Standard, RuleResult Result, Step? Step, Sense Sense, string? Caveat)
{
    public bool IsCheck => Result.Rule.Kind == RuleKind.Check;

    public Verdict Verdict =>
        Step?.Verdict is Verdict.Pass && Caveat is not null ? Verdict.OutsideScope : Step?.Verdict ?? Result.Verdict;

    public string? Reason => Step is null ? Result.Reason : StepsJson.ReasonOf(Step) ?? Caveat;

    public Citation Citation => Step?.Citation ?? Result.Citation;

    /// <summary>A check's utilisation, or a value in SI units, where it can be relied on.</summary>
    public double? Number
    {
        get
        {
            if (IsCheck)
            {
                return Step?.Utilisation;
            }

            return Verdict == Verdict.Pass && Result.Rule.Type.IsNumeric ? Step!.Value : null;
        }
    }
}

/// <summary>One result, or one item of a value, in each standard.</summary>
/// <param name="Rule">That of the first standard that has it.</param>
/// <param name="Cells">In the order of the standards; null where one has no such result.</param>
internal sealed record ComparedRow(Definition Rule, int Item, Unit Unit, IReadOnlyList<ComparedCell?> Cells)
{
    public bool IsCheck => Rule.Kind == RuleKind.Check;

    /// <summary>"course 3".</summary>
    public string? ItemLabel => Item == 0 ? null : Phrases.Item(Rule.Set!.ItemName, Item);

    public IReadOnlyList<ComparedCell> Present { get; } = [.. Cells.OfType<ComparedCell>()];

    /// <summary>The greatest less the least, as a share of the greater; null for fewer than two numbers.</summary>
    public double? Spread
    {
        get
        {
            var numbers = Numbers;
            if (numbers.Count < 2)
            {
                return null;
            }

            var least = numbers.Min();
            var greatest = numbers.Max();
            return Arithmetic.Close(least, greatest)
                ? 0
                : (greatest - least) / Math.Max(Math.Abs(least), Math.Abs(greatest));
        }
    }

    public bool IsHeadline => Present.Any(cell => cell.Result.Rule.Syntax.IsHeadline);

    public bool IsAlike => Present.Count == Cells.Count && IsUnanimous;

    /// <summary>The standards that have it agree.</summary>
    public bool IsUnanimous => Spread is null or 0 && Present.All(cell => AgreeButForNumbers(cell, Present[0]));

    public Sense Sense => IsCheck ? Sense.Raises : Present.Aggregate(Sense.None, (sense, cell) => sense | cell.Sense);

    /// <summary>
    /// The strictest standards. None where they all agree, or where a value is neither a demand nor a capacity.
    /// </summary>
    public IReadOnlyList<string> Governing
    {
        get
        {
            var rivals = Present
                .Where(cell => IsCheck ? cell.Verdict is Verdict.Pass or Verdict.Fail : cell.Number is not null)
                .ToList();
            var gravest = rivals.FindAll(cell => cell.Verdict == rivals.Max(other => other.Verdict));
            var extreme = Sense == Sense.Raises ? gravest.Max(cell => cell.Number) : gravest.Min(cell => cell.Number);
            var strictest = gravest.FindAll(cell =>
                cell.Number is not { } number || Arithmetic.Close(number, extreme!.Value)
            );
            return Sense is Sense.Raises or Sense.Lowers && strictest.Count < rivals.Count
                ? strictest.ConvertAll(cell => cell.Standard)
                : [];
        }
    }

    /// <summary>
    /// For a headline value that no decided check rests on, where only its size can be told: the standards that give
    /// the greatest.
    /// </summary>
    public IReadOnlyList<string> Greatest
    {
        get
        {
            var hasOnlySize = IsHeadline && Sense is Sense.None or Sense.Either;
            if (!hasOnlySize || Spread is not > 0)
            {
                return [];
            }

            var greatest = Numbers.Max();
            var cells = Present.Where(cell => cell.Number is { } number && Arithmetic.Close(number, greatest));
            return [.. cells.Select(cell => cell.Standard)];
        }
    }

    public string SpreadText =>
        Spread switch
        {
            null => "",
            0 => "0",
            < 0.0005 => "<0.1%",
            var spread => FormattableString.Invariant($"{100 * spread:F1}%"),
        };

    /// <summary>The value in the row's unit, or a check's utilisation; null where there is none.</summary>
    public string? TextOf(ComparedCell cell)
    {
        if (IsCheck)
        {
            return cell.Number is { } ratio ? NumberText.Utilisation(ratio) : null;
        }

        if (cell.Step is not { IsDecided: true } step)
        {
            return null;
        }

        return Rule.Type.IsNumeric ? NumberText.Of(Unit.FromSi(step.Value)) : step.Show(UnitSystem.Si);
    }

    private static bool AgreeButForNumbers(ComparedCell a, ComparedCell b) =>
        a.Verdict == b.Verdict
        && a.Number.HasValue == b.Number.HasValue
        && (a.Number is not null || a.Step is null || a.Step.Value.Equals(b.Step?.Value));

    private List<double> Numbers => [.. Present.Select(cell => cell.Number).OfType<double>()];
}
