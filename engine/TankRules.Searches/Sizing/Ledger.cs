using TankRules.Language.Evaluation;
using TankRules.Language.Text;
using TankRules.Language.Units;

namespace TankRules.Searches.Sizing;

/// <summary>
/// The best design so far, and the work spent. Work is counted, not timed, so that every machine gives the same answer.
/// </summary>
internal sealed class Ledger(ShellSpace space, Refuter refuter)
{
    private const long StepsPerAnalysis = 400_000;

    private long _trialSteps;

    public int[]? Best { get; private set; }

    public double BestMass { get; private set; } = double.PositiveInfinity;

    /// <summary>Of single designs and of boxes.</summary>
    public int Evaluations { get; private set; }

    /// <summary>What a trial of one design is taken to cost.</summary>
    public long StepsPerTrial { get; set; }

    public long Steps => refuter.Steps + _trialSteps;

    public long LastStep { get; set; }

    public bool IsSpent => Steps >= LastStep;

    public void Count()
    {
        Evaluations++;
        space.Choices.Study.Report(Describe);
    }

    public T Examine<T>(int[] design, Func<Trial, T> examine)
    {
        Count();
        var trial = space.Try(design);
        var result = examine(trial);
        _trialSteps += StepsPerTrial + (trial.HasAnalysed ? StepsPerAnalysis : 0);
        return result;
    }

    public bool IsLighter(int[] design) => space.Mass(design) < BestMass * (1 - Arithmetic.Tolerance);

    /// <summary>Takes a design as the best if it passes.</summary>
    public bool Offer(int[] design)
    {
        if (!Examine(design, trial => trial.Passes()))
        {
            return false;
        }

        Best = [.. design];
        BestMass = space.Mass(design);
        return true;
    }

    private string Describe()
    {
        var unit = space.Choices.Model.CourseMass.Type.Unit.In(space.Choices.Study.Units);
        var best = Best is null ? "" : $", best {NumberText.Quantity(BestMass, unit)}";
        return $"Rings {space.Rings}: {Evaluations} tried{best}";
    }
}
