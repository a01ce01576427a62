using TankRules.Language.Binding;
using TankRules.Language.Syntax;
using TankRules.Language.Text;

namespace TankRules.Authoring.Linting;

/// <summary>
/// Finds gaps, overlaps and dead cases in a piecewise rule, by trying every bound and every stretch between bounds.
/// </summary>
internal sealed class CaseRanges
{
    private const int MostTrials = 500_000;

    private readonly IReadOnlyList<CaseSyntax> _cases;
    private readonly List<Func<double[], bool>> _tests;
    private readonly List<ConditionVariable> _variables;
    private readonly List<List<Stretch>> _stretches;
    private readonly HashSet<(int Case, bool IsGap)> _reported = [];
    private readonly DiagnosticBag _diagnostics;

    private CaseRanges(Definition rule, DiagnosticBag diagnostics)
    {
        var space = new ConditionSpace(rule);
        _cases = rule.Syntax.Cases;
        _diagnostics = diagnostics;
        _tests = [.. _cases.Select(each => space.Read(each.Condition))];
        _variables = space.Variables;
        _stretches = [.. space.Variables.Select(variable => variable.Stretches())];
    }

    public static void Report(Definition rule, DiagnosticBag diagnostics)
    {
        if (!rule.IsGap && rule.Syntax.Cases.Any(each => each.Condition is not null))
        {
            new CaseRanges(rule, diagnostics).Report();
        }
    }

    private static string Describe(ConditionVariable variable, Stretch first, Stretch last)
    {
        var name = variable.Name.Split('\n')[0];
        if (first == last && first.IsPoint)
        {
            return $"{name} = {first.Low}";
        }

        if (last.High is null && first.Low is not null)
        {
            return $"{name} {(first.IsPoint ? ">=" : ">")} {first.Low}";
        }

        var low = first.Low is null ? "" : $"{first.Low} {(first.IsPoint ? "<=" : "<")} ";
        var high = last.High is null ? "" : $" {(last.IsPoint ? "<=" : "<")} {last.High}";
        return low + name + high;
    }

    private void Report()
    {
        if (_stretches.Aggregate((double)_cases.Count, (trials, stretches) => trials * stretches.Count) > MostTrials)
        {
            return;
        }

        var taken = Points(along: -1).Select(Taken).ToHashSet();
        foreach (var dead in _cases.Where((each, i) => each.Condition is not null && !taken.Contains(i)))
        {
            _diagnostics.Shadowed(dead.Span);
        }

        foreach (var along in Enumerable.Range(0, _variables.Count).Where(i => _variables[i].IsOrdered))
        {
            foreach (var point in Points(along))
            {
                var line = _stretches[along]
                    .ConvertAll<double[]>(stretch => [.. point[..along], stretch.Sample, .. point[(along + 1)..]]);
                var cases = line.ConvertAll(Taken);
                FindGaps(along, line, cases);
                FindOverlaps(along, line, cases);
            }
        }
    }

    /// <summary>Every combination of the variables' stretches, but for one variable that is held still.</summary>
    private IEnumerable<double[]> Points(int along)
    {
        IEnumerable<double[]> points = [Array.Empty<double>()];
        foreach (var (i, all) in _stretches.Index())
        {
            var stretches = i == along ? all[..1] : all;
            points = points.SelectMany(point => stretches.Select(stretch => (double[])[.. point, stretch.Sample]));
        }

        return points;
    }

    /// <summary>The first case with a condition that holds; else -1.</summary>
    private int Taken(double[] point)
    {
        var first = _tests.FindIndex(test => test(point));
        return first >= 0 && _cases[first].Condition is not null ? first : -1;
    }

    // What lies beyond the outermost case is outside the method's scope by design, and so is what lies between listed
    // values.
    private void FindGaps(int along, List<double[]> line, List<int> taken)
    {
        var stretches = _stretches[along];
        var otherwise = _cases[^1].Condition is null ? _cases[^1] : null;
        for (var start = 1; start < taken.Count; start++)
        {
            var opensGap = taken[start] < 0 && taken[start - 1] >= 0;
            var end = opensGap ? taken.FindIndex(start, each => each >= 0) : -1;
            if (end < 0)
            {
                continue;
            }

            int[] neighbours = [taken[start - 1], taken[end]];
            var isListed = neighbours.Any(each =>
                line.Where((point, i) => !stretches[i].IsPoint).All(point => !_tests[each](point))
            );
            var isPartition = neighbours.Any(each => !_tests[each](line[0]) && !_tests[each](line[^1]));
            if (
                !isListed
                && neighbours[0] != neighbours[1]
                && (otherwise?.Formula is null || isPartition)
                && _reported.Add((neighbours.Max(), IsGap: true))
            )
            {
                _diagnostics.Gap(
                    _cases[neighbours.Max()].Span,
                    Describe(_variables[along], stretches[start], stretches[end - 1]),
                    otherwise is not null
                );
            }
        }
    }

    // A later case may enclose an earlier one, as "D < 36 m" does "D < 15 m". One that cuts into it states a bound that
    // has no effect.
    private void FindOverlaps(int along, List<double[]> line, List<int> taken)
    {
        var cases = taken.Where(each => each >= 0).Distinct().ToList();
        var pairs = cases.SelectMany(earlier =>
            cases.Where(later => later > earlier).Select(later => (earlier, later))
        );
        foreach (var (earlier, later) in pairs)
        {
            var places = Enumerable.Range(0, line.Count).Where(i => taken[i] == earlier).ToList();
            var shared = places.FindAll(i => _tests[later](line[i]));
            if (
                shared.Count > 0
                && shared.Count < places.Count
                && shared[^1] - shared[0] < shared.Count
                && _reported.Add((later, IsGap: false))
            )
            {
                _diagnostics.Overlap(
                    _cases[later].Span,
                    _cases[earlier].Span,
                    Describe(_variables[along], _stretches[along][shared[0]], _stretches[along][shared[^1]])
                );
            }
        }
    }
}
