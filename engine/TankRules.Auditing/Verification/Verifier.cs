using Newtonsoft.Json.Linq;
using TankRules.Engine.Results;

namespace TankRules.Auditing.Verification;

/// <summary>Checks that a result file follows from what it records, with nothing else at hand.</summary>
internal sealed class Verifier(CancellationToken cancellation = default)
{
    private readonly Calculator _calculator = new();

    public Audit Verify(JObject result)
    {
        var audit = new Audit();
        var verdicts = new List<string>();
        foreach (var standard in result.List("standards").Objects().Select(json => new RecordedStandard(json)))
        {
            var steps = new StepAudit(standard, _calculator, audit);
            foreach (var step in standard.Steps)
            {
                cancellation.ThrowIfCancellationRequested();
                steps.Check(step);
            }

            verdicts.AddRange(new SummaryAudit(standard, _calculator, audit).Check(result));
        }

        var outcome = SummaryAudit.OutcomeOf(verdicts, hasGaps: result.List("not_checked").Count > 0);
        audit.Compare(null, "verdict", result["verdict"], outcome, "the checks give");
        if (result.OptionalText(Checksum.Key) != Checksum.Of(result))
        {
            audit.Differs(null, Checksum.Key, "the file was changed after it was written.");
        }

        return audit;
    }
}
