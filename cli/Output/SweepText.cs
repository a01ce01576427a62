using System.Globalization;
using TankRules.Searches;
using TankRules.Workspaces.Wording;

namespace TankRules.Cli.Output;

/// <summary>
/// A line for each point: the verdict, the results that were asked for or that change, and the governing check.
/// </summary>
internal sealed class SweepText(Terminal terminal, SweepResult result)
{
    private const int VerdictColumn = 1;

    private readonly SweepWording _wording = new(result);
    private readonly IReadOnlyList<int> _shown = result.Shown();

    private IEnumerable<SweepColumn> Columns => _shown.Select(index => result.Columns[index]);

    public void Write()
    {
        var points = result.GovernedByChange();
        var decimals = result.Points.Max(point => DecimalsOf(point.Value));
        List<Styled[]> rows = [.. Headers(), .. points.Select(point => Row(point, decimals))];

        terminal.Heading(result.Study);
        terminal.Table(rows, isNumeric: column => column != VerdictColumn && column < rows[0].Length - 1);
        terminal.Line();
        foreach (var rule in Columns.Select(column => column.Rule).DistinctBy(rule => (rule.Name, rule.Symbol)))
        {
            terminal.Line(($"{rule.Symbol}: {rule.Title} ({rule.Name})", Style.Faint));
        }

        if (!points.SequenceEqual(result.Points))
        {
            terminal.Line(
                ("Where a point passes, its utilisation leaves out the checks that do not change.", Style.Faint)
            );
        }

        foreach (var reason in _wording.Reasons())
        {
            terminal.Line(reason);
        }

        if (!result.Variable.IsUsed)
        {
            terminal.SayUnused(result.Variable);
        }

        terminal.Line(result.Outcome.Styled(), ": " + _wording.Summary());
    }

    private static int DecimalsOf(double value) =>
        Variable.Digits(value).Split('.') is [_, var fraction] ? fraction.Length : 0;

    private static string Aligned(double value, int decimals)
    {
        var digits = Variable.Digits(value);
        return digits.Contains('e') ? digits : value.ToString($"F{decimals}", CultureInfo.InvariantCulture);
    }

    private static Styled[] Faint(IEnumerable<string> texts) =>
        [.. texts.Select(text => new Styled(text, Style.Faint))];

    private IEnumerable<Styled[]> Headers()
    {
        var symbols = Columns.Select(column => column.Rule.Symbol + (column.Item > 0 ? $"[{column.Item}]" : ""));
        yield return Faint([result.Variable.Path, "verdict", "utilisation", .. symbols, "governing check"]);

        if (result.Study.Selection.Standards.Count > 1 && _shown.Count > 0)
        {
            var standards = Columns.Select(column => column.Rule.Topic is null ? "" : column.Standard);
            yield return Faint(["", "", "", .. standards, ""]);
        }

        var units = Columns.Select(column => column.Unit).ToList();
        if (units.Append(result.Variable.Unit).Any(unit => unit.Symbol.Length > 0))
        {
            yield return Faint([result.Variable.Unit.Typeset(), "", "", .. units.Select(unit => unit.Typeset()), ""]);
        }
    }

    private Styled[] Row(SweepPoint point, int decimals) =>
        [
            Aligned(point.Value, decimals),
            point.Outcome?.Styled() ?? SearchText.Impossible,
            SearchText.Utilisation(point.Utilisation),
            .. _shown.Select(index => new Styled(point.Cells[index].Show(result.Columns[index]))),
            _wording.Governing(point),
        ];
}
