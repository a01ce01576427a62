using TankRules.Engine.Results;
using TankRules.Language.Text;

namespace TankRules.Batches.Records;

/// <summary>How many tanks came to each verdict.</summary>
internal sealed class Tally
{
    public int Passed { get; private set; }

    public int Failed { get; private set; }

    public int Incomplete { get; private set; }

    public int Unreadable { get; private set; }

    public int WithWarnings { get; private set; }

    public int Tanks => Passed + Failed + Incomplete + Unreadable;

    /// <summary>Null when a tank could not be read.</summary>
    public Outcome? Outcome
    {
        get
        {
            if (Unreadable > 0)
            {
                return null;
            }

            if (Failed > 0)
            {
                return Engine.Results.Outcome.Fail;
            }

            return Incomplete > 0 || Passed == 0 ? Engine.Results.Outcome.Incomplete : Engine.Results.Outcome.Pass;
        }
    }

    public void Add(TankRecord record)
    {
        if (record.Warnings.Length > 0)
        {
            WithWarnings++;
        }

        switch (record.Outcome)
        {
            case null:
                Unreadable++;
                break;
            case Engine.Results.Outcome.Pass:
                Passed++;
                break;
            case Engine.Results.Outcome.Fail:
                Failed++;
                break;
            default:
                Incomplete++;
                break;
        }
    }

    public override string ToString()
    {
        var noun = Tanks == 1 ? "tank" : "tanks";
        var warnings = WithWarnings == 0 ? "" : $"; {NumberText.Of(WithWarnings)} with warnings";
        return $"{NumberText.Of(Tanks)} {noun}: {NumberText.Of(Passed)} pass, {NumberText.Of(Failed)} fail, "
            + $"{NumberText.Of(Incomplete)} incomplete, {NumberText.Of(Unreadable)} unreadable{warnings}.";
    }
}
