using TankRules.Engine.Results;
using TankRules.Engine.Tanks;
using TankRules.Language.Evaluation;

namespace TankRules.Searches.Sizing;

/// <param name="Governor">
/// What the next thinner plate runs into; null for the thinnest plate, and where the search ended too early to try it.
/// </param>
/// <param name="Utilisation">Of that check, in the shell as it is.</param>
internal sealed record SizedCourse(
    StockValue Plate,
    double Mass,
    bool IsThinnest,
    Obstacle? Governor,
    double? Utilisation
);

/// <param name="Places">Of the new rings, in SI units.</param>
/// <param name="Section">Null without new rings.</param>
internal sealed record Shell(
    IReadOnlyList<SizedCourse> Courses,
    IReadOnlyList<double> Places,
    RingSection? Section,
    double RingMass
)
{
    public double PlateMass => Courses.Sum(course => course.Mass);

    public double Mass => PlateMass + RingMass;
}

/// <summary>The lightest shell found with a number of new rings.</summary>
/// <param name="Shell">Null when none was found to pass.</param>
/// <param name="IsProven">Nothing lighter passes; without a shell, nothing passes at all.</param>
/// <param name="Obstacles">
/// Without a shell: what is in the way of the one that came nearest, whose plates are <see cref="Nearest"/>.
/// </param>
internal sealed record Alternative(
    int Rings,
    Shell? Shell,
    bool IsProven,
    int Evaluations,
    IReadOnlyList<Obstacle> Obstacles,
    IReadOnlyList<StockValue> Nearest
)
{
    /// <summary>With a shell: a mass below which none passes.</summary>
    public double LowerBound { get; init; }

    public bool LacksInputs => Obstacles.Any(obstacle => obstacle.Verdict == Verdict.MissingInput);
}

/// <param name="Chosen">The lightest of the alternatives.</param>
/// <param name="Confirmation">
/// The full check of the chosen shell's tank file, which its <see cref="Tank"/> holds.
/// </param>
internal sealed record SizeResult(
    Choices Choices,
    IReadOnlyList<Alternative> Alternatives,
    Alternative? Chosen,
    CheckResult? Confirmation
)
{
    public bool IsProven => Alternatives.All(alternative => alternative.IsProven);

    public bool LacksInputs => Alternatives.Any(alternative => alternative.LacksInputs);

    /// <summary>Without a shell, a failure only if it is proven and no input is missing.</summary>
    public Outcome Outcome =>
        Confirmation?.Outcome ?? (IsProven && !LacksInputs ? Obstacle.OutcomeOf(Obstacles) : Outcome.Incomplete);

    private IEnumerable<Obstacle> Obstacles => Alternatives.SelectMany(alternative => alternative.Obstacles);
}
