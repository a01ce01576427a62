using TankRules.Engine.Results;
using TankRules.Language.Evaluation;
using TankRules.Language.Text;
using TankRules.Searches;

namespace TankRules.Workspaces.Wording;

/// <summary>A limit, what sets it and how it was looked for, in sentences.</summary>
internal sealed class LimitWording(LimitResult result)
{
    private readonly Variable _variable = result.Variable;

    /// <summary>What stands in the way beyond an edge.</summary>
    public static string Cause(Edge edge) =>
        edge.Obstacles switch
        {
            [] => "no check applies",
            [{ Verdict: Verdict.Fail }, ..] => "a check fails",
            [{ Verdict: Verdict.OutsideScope, IsGap: true }, ..] => "a pass would depend on what is not checked",
            [{ Verdict: Verdict.OutsideScope }, ..] => "a method's scope ends, which is not a failure",
            [{ Verdict: null }, ..] => "the tank is impossible",
            _ => "a check is undecided",
        };

    public string Passing(Band band) => $"Passes from {Describe(band.Low)} to {Describe(band.High)}.";

    public string RangeLookedAt()
    {
        var scan = result.Scan;
        var beyond = new List<string>();
        if (scan.Lowest < scan.From)
        {
            beyond.Add($"down to {Show(scan.Lowest)}");
        }

        if (scan.Highest > scan.To)
        {
            beyond.Add($"up to {Show(scan.Highest)}");
        }

        var further = beyond.Count > 0 ? $", and in growing steps {PlainText.List(beyond)}" : "";
        return $"Looked from {Show(scan.From)} to {Show(scan.To)} in steps of {Show(scan.Step)}{further}.";
    }

    public string Certainty() =>
        result.Scan.IsComplete
            ? "Bounds on the rules show that no change of verdict lies hidden between the steps."
            : "A stretch narrower than a step, passing or not, may have been missed.";

    private string Show(double value) => _variable.Show(value);

    private string Describe(Edge edge)
    {
        if (edge is { Beyond: 0, IsSetByCheck: false, Value: > 0 } && !_variable.IsWhole)
        {
            return $"above {Show(0)}";
        }

        var beyond = edge switch
        {
            { Beyond: null } => " (the end of the search)",
            { Obstacles: [{ Verdict: { } verdict } first, ..] } => $" (then {verdict.Name()}: {first.Name})",
            { Obstacles: [] } => " (then nothing applies)",
            _ => "",
        };
        return Show(edge.Value) + beyond;
    }
}
