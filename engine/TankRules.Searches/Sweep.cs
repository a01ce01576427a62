using TankRules.Engine.Results;
using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Tracing;
using TankRules.Language.Units;

namespace TankRules.Searches;

/// <summary>Evaluates a tank at even steps of one input.</summary>
internal sealed class Sweep(Study study, Variable variable)
{
    public const int MostPoints = 10_000;

    private readonly List<Criterion> _checks = [.. study.Judged.Where(criterion => criterion.IsCheck)];

    /// <summary>From the first value towards the last, upwards or downwards, and never past it.</summary>
    public static IReadOnlyList<double> Points(double from, double to, double step)
    {
        if (step == 0 || (step < 0 && to > from))
        {
            throw SearchFaults.BadStep(isZero: step == 0);
        }

        var count = Arithmetic.Floor(Math.Abs((to - from) / step)) + 1;
        var signed = Math.CopySign(step, to - from);
        return count <= MostPoints
            ? [.. Enumerable.Range(0, (int)count).Select(i => Variable.Clean(Arithmetic.Subtract(from, -i * signed)))]
            : throw SearchFaults.TooManyPoints(count);
    }

    /// <param name="shown">Names of values and checks; with none, the headline values are taken.</param>
    public SweepResult Run(IReadOnlyList<double> values, IReadOnlyList<string> shown)
    {
        var asked = shown.SelectMany(Find).Distinct().ToList();
        var wanted =
            shown.Count > 0
                ? asked.Where(each => each.Rule.Kind != RuleKind.Check)
                : study.Selection.Standards.SelectMany(
                    (chosen, place) =>
                        chosen
                            .Topics.SelectMany(topic => topic.OfKind(RuleKind.Value))
                            .Where(rule => rule.Syntax.IsHeadline && rule.Set is null)
                            .Select(rule => (Place: place, Rule: rule))
                );
        List<SweepColumn> columns =
        [
            .. _checks.Select(each => new SweepColumn(
                each.Standard.Id,
                each.Place,
                each.Check,
                0,
                Unit.None,
                asked.Contains((each.Place, each.Check))
            )),
            .. wanted.SelectMany(each =>
                ItemsOf(each.Place, each.Rule, values)
                    .Select(item => new SweepColumn(
                        study.Selection.Standards[each.Place].Standard.Id,
                        each.Place,
                        each.Rule,
                        item,
                        each.Rule.Type.Unit.In(study.Units),
                        shown.Count > 0
                    ))
            ),
        ];
        return new SweepResult(
            study,
            variable,
            columns,
            [
                .. values.Select(
                    (value, i) =>
                    {
                        study.Report(() => $"Point {i + 1} of {values.Count}");
                        return Evaluate(value, variable.At(value), columns);
                    }
                ),
            ]
        );
    }

    private static SweepCell Read(SweepColumn column, Frame frame)
    {
        var rule = column.Rule;
        var type = column.Rule.Type;
        var value =
            column.Item == 0 || frame.ItemOf(rule.Set!, column.Item) > 0 ? frame.Value(rule, column.Item) : double.NaN;
        if (double.IsNaN(value))
        {
            return default;
        }

        return type.IsNumeric
            ? new SweepCell(column.Unit.FromSi(value))
            : new SweepCell(
                Text: type.IsTextual ? new Tracer(frame).TextOf(value, type)
                : value == 1 ? "true"
                : "false"
            );
    }

    // A value of a topic whose limits are exceeded is not to be relied on, so it is left out.
    private bool IsOutsideScope(SweepColumn column, Frame frame) =>
        study.Selection.Standards[column.Place].Standard.Topics.FirstOrDefault(topic => topic.Name == column.Rule.Topic)
            is { } topic
        && frame.Hold(topic.Scope.GeneralLimits, null, 0) == 0;

    // The size of a set may change along the sweep.
    private IEnumerable<int> ItemsOf(int place, Definition rule, IReadOnlyList<double> values) =>
        rule.Set is null
            ? [0]
            : Enumerable.Range(
                1,
                values.Max(value =>
                {
                    study.Report(() => $"Counting the items of {rule.Name}");
                    return Trial.ItemsOf(rule, variable.At(value).FrameOf(place)).Count();
                })
            );

    private IEnumerable<(int Place, Definition Rule)> Find(string name)
    {
        var found = new List<(int Place, Definition Rule)>();
        foreach (var (place, chosen) in study.Selection.Standards.Index())
        {
            var rule = chosen.Standard.Find(name.Trim())
                ?? chosen
                    .Topics.Select(topic => chosen.Standard.Find($"{topic.Name}.{name.Trim()}"))
                    .FirstOrDefault(each => each is not null);
            var isShowable =
                rule?.Kind is RuleKind.Value or RuleKind.Input || _checks.Exists(criterion => criterion.Check == rule);
            if (isShowable && !found.Exists(other => other.Rule == rule))
            {
                found.Add((place, rule!));
            }
        }

        var known = study
            .Selection.Standards.SelectMany(chosen => chosen.Topics)
            .SelectMany(topic => topic.Rules)
            .Where(rule => rule.Kind is RuleKind.Value or RuleKind.Check);
        return found.Count > 0
            ? found
            : throw SearchFaults.UnknownResult(
                name,
                Spelling.Suggest(name, known.SelectMany(rule => new[] { rule.Name, rule.Syntax.Name.Name }))
            );
    }

    private SweepPoint Evaluate(double value, Trial trial, List<SweepColumn> columns)
    {
        var cells = new SweepCell[columns.Count];
        if (trial.Impossibility() is { } impossible)
        {
            return new SweepPoint(value, null, cells, null, impossible.Title);
        }

        for (var i = 0; i < cells.Length; i++)
        {
            var frame = trial.FrameOf(columns[i].Place);
            cells[i] =
                i < _checks.Count ? Judge(_checks[i], trial)
                : IsOutsideScope(columns[i], frame) ? default
                : Read(columns[i], frame);
        }

        var judged = Enumerable.Range(0, _checks.Count).Where(i => cells[i].Verdict > Verdict.NotApplicable).ToList();
        var governing = judged.Cast<int?>().MaxBy(i => (cells[i!.Value].Verdict, cells[i.Value].Number ?? -1));
        var gravest = governing is { } index ? cells[index].Verdict!.Value : Verdict.NotApplicable;
        var inTheWay = gravest switch
        {
            Verdict.Fail => null,
            <= Verdict.Pass => study.Judged.FirstOrDefault(criterion =>
                !criterion.IsCheck && trial.Judge(criterion) is null
            ),
            _ => _checks[governing!.Value],
        };
        var outcome = Outcomes.Of(gravest, hasGaps: inTheWay is not null || study.Selection.Gaps.Count > 0);
        return new SweepPoint(value, outcome, cells, governing, inTheWay is null ? null : trial.Trace(inTheWay).Reason);
    }

    // What is waived has no verdict.
    private static SweepCell Judge(Criterion check, Trial trial) =>
        trial.Judge(check) switch
        {
            null => new SweepCell(Verdict: trial.Trace(check).Verdict),
            Verdict.NotApplicable when trial.IsWaived(check) => default,
            var verdict => new SweepCell(trial.Utilisation(check), Verdict: verdict),
        };
}
