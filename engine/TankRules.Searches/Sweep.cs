using TankRules.Engine.Catalogues;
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
        var isFewEnough = count <= MostPoints;
        if (!isFewEnough)
        {
            throw SearchFaults.TooManyPoints(count);
        }

        var signed = Math.CopySign(step, to - from);
        return [.. Enumerable.Range(0, (int)count).Select(i => Variable.Clean(Arithmetic.Subtract(from, -i * signed)))];
    }

    /// <param name="shown">Names of values and checks; with none, the headline values are taken.</param>
    public SweepResult Run(IReadOnlyList<double> values, IReadOnlyList<string> shown)
    {
        var columns = ColumnsFor(values, shown);
        var points = new List<SweepPoint>();
        foreach (var (index, value) in values.Index())
        {
            study.Report(() => $"Point {index + 1} of {values.Count}");
            points.Add(Evaluate(value, columns));
        }

        return new SweepResult(study, variable, columns, points);
    }

    private static SweepCell Read(SweepColumn column, Frame frame)
    {
        var rule = column.Rule;
        var hasItem = column.Item == 0 || frame.ItemOf(rule.Set!, column.Item) > 0;
        var value = hasItem ? frame.Value(rule, column.Item) : double.NaN;
        if (double.IsNaN(value))
        {
            return default;
        }

        return rule.Type switch
        {
            { IsNumeric: true } => new SweepCell(column.Unit.FromSi(value)),
            { IsTextual: true } => new SweepCell(Text: new Tracer(frame).TextOf(value, rule.Type)),
            _ => new SweepCell(Text: value == 1 ? "true" : "false"),
        };
    }

    private static Definition? FindIn(Chosen chosen, string name) =>
        chosen.Standard.Find(name)
        ?? chosen
            .Topics.Select(topic => chosen.Standard.Find($"{topic.Name}.{name}"))
            .FirstOrDefault(rule => rule is not null);

    private List<SweepColumn> ColumnsFor(IReadOnlyList<double> values, IReadOnlyList<string> shown)
    {
        var asked = shown.SelectMany(Find).Distinct().ToList();
        var columns = new List<SweepColumn>();
        foreach (var check in _checks)
        {
            var isAskedFor = asked.Contains(new PlacedRule(check.Place, check.Check));
            columns.Add(new SweepColumn(check.Standard.Id, check.Place, check.Check, 0, Unit.None, isAskedFor));
        }

        var wanted = shown.Count > 0 ? asked.Where(each => each.Rule.Kind != RuleKind.Check) : Headlines();
        foreach (var (place, rule) in wanted)
        {
            var standard = study.Selection.Standards[place].Standard;
            var unit = rule.Type.Unit.In(study.Units);
            foreach (var item in ItemsOf(place, rule, values))
            {
                columns.Add(new SweepColumn(standard.Id, place, rule, item, unit, IsAskedFor: shown.Count > 0));
            }
        }

        return columns;
    }

    private IEnumerable<PlacedRule> Headlines() =>
        study.Selection.Standards.SelectMany(
            (chosen, place) =>
                chosen
                    .Topics.SelectMany(topic => topic.OfKind(RuleKind.Value))
                    .Where(rule => rule.Syntax.IsHeadline && rule.Set is null)
                    .Select(rule => new PlacedRule(place, rule))
        );

    // A value of a topic whose limits are exceeded is not to be relied on, so it is left out.
    private bool IsOutsideScope(SweepColumn column, Frame frame)
    {
        var standard = study.Selection.Standards[column.Place].Standard;
        var topic = standard.Topics.FirstOrDefault(topic => topic.Name == column.Rule.Topic);
        return topic is not null && frame.Hold(topic.Scope.GeneralLimits, null, 0) == 0;
    }

    // The size of a set may change along the sweep.
    private IEnumerable<int> ItemsOf(int place, Definition rule, IReadOnlyList<double> values)
    {
        int CountAt(double value)
        {
            study.Report(() => $"Counting the items of {rule.Name}");
            return Trial.ItemsOf(rule, variable.At(value).FrameOf(place)).Count();
        }

        return rule.Set is null ? [0] : Enumerable.Range(1, values.Max(CountAt));
    }

    private List<PlacedRule> Find(string name)
    {
        var found = new List<PlacedRule>();
        foreach (var (place, chosen) in study.Selection.Standards.Index())
        {
            if (
                FindIn(chosen, name.Trim()) is { } rule
                && IsShowable(rule)
                && !found.Exists(other => other.Rule == rule)
            )
            {
                found.Add(new PlacedRule(place, rule));
            }
        }

        if (found.Count > 0)
        {
            return found;
        }

        var known = study
            .Selection.Standards.SelectMany(chosen => chosen.Topics)
            .SelectMany(topic => topic.Rules)
            .Where(rule => rule.Kind is RuleKind.Value or RuleKind.Check)
            .SelectMany(rule => new[] { rule.Name, rule.Syntax.Name.Name });
        throw SearchFaults.UnknownResult(name, Spelling.Suggest(name, known));
    }

    private bool IsShowable(Definition rule) =>
        rule.Kind is RuleKind.Value or RuleKind.Input || _checks.Exists(criterion => criterion.Check == rule);

    private SweepPoint Evaluate(double value, List<SweepColumn> columns)
    {
        var trial = variable.At(value);
        var cells = new SweepCell[columns.Count];
        if (trial.Impossibility() is { } impossible)
        {
            return new SweepPoint(value, null, cells, null, impossible.Title);
        }

        for (var i = 0; i < cells.Length; i++)
        {
            var frame = trial.FrameOf(columns[i].Place);
            if (i < _checks.Count)
            {
                cells[i] = Judge(_checks[i], trial);
            }
            else if (!IsOutsideScope(columns[i], frame))
            {
                cells[i] = Read(columns[i], frame);
            }
        }

        var governing = Governing(cells);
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

    private int? Governing(SweepCell[] cells)
    {
        var judged = Enumerable.Range(0, _checks.Count).Where(i => cells[i].Verdict > Verdict.NotApplicable).ToList();
        return judged.Count == 0 ? null : judged.MaxBy(i => (cells[i].Verdict, cells[i].Number ?? -1));
    }

    // What is waived has no verdict.
    private static SweepCell Judge(Criterion check, Trial trial) =>
        trial.Judge(check) switch
        {
            null => new SweepCell(Verdict: trial.Trace(check).Verdict),
            Verdict.NotApplicable when trial.IsWaived(check) => default,
            var verdict => new SweepCell(trial.Utilisation(check), Verdict: verdict),
        };

    /// <param name="Place">Its standard's place in the selection.</param>
    private sealed record PlacedRule(int Place, Definition Rule);
}
