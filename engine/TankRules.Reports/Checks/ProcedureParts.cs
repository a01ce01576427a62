using TankRules.Language.Binding;
using TankRules.Language.Procedures;
using TankRules.Language.Text;
using TankRules.Language.Tracing;
using TankRules.Language.Units;
using TankRules.Reports.Drawing;
using TankRules.Reports.Formulas;
using TankRules.Reports.Model;

namespace TankRules.Reports.Checks;

/// <summary>What was handed to a solver or a script, and what it said and drew.</summary>
internal static class ProcedureParts
{
    private const int MostListed = 40;

    public static List<AnalysisArgument> Arguments(Step step, Sheet sheet)
    {
        if (!step.IsDecided)
        {
            return [];
        }

        var given = step.Arguments.Where(argument => argument.Values.Any(value => value.Text != ""));
        return [.. given.Select(argument => Argument(step.Rule, argument, sheet))];
    }

    public static WorkedItem WithOutcomes(WorkedItem working, IEnumerable<IOutcome?> outcomes, UnitSystem units)
    {
        var known = outcomes.OfType<IOutcome>().ToList();
        var notes = known.SelectMany(outcome => outcome.Notes).Distinct();
        var figures = known.SelectMany(outcome => outcome.Figures);
        return working with
        {
            Remarks = [.. notes.Select(Remark)],
            Figures = [.. figures.SelectMany(figure => Figures.Illustrations(figure, units))],
        };
    }

    private static ProcedureRemark Remark(string text)
    {
        var end = text.IndexOf('\n');
        return end < 0 ? new ProcedureRemark(text, null) : new ProcedureRemark(text[..end], text[(end + 1)..]);
    }

    private static AnalysisArgument Argument(Definition rule, ArgumentTrace trace, Sheet sheet)
    {
        var argument = trace.Argument;
        var symbols = new Typesetter(rule, sheet.LinkTo);
        var formula = argument switch
        {
            { Formula: Constant } => null,
            { Type.IsList: true } => symbols.Of(argument.Formula.Syntax),
            _ => symbols.Of(trace.Values.First()),
        };
        return new AnalysisArgument(argument.Name.Replace('_', ' '), formula, Values(trace, sheet.Units));
    }

    private static string Values(ArgumentTrace trace, UnitSystem units)
    {
        var unit = trace.Argument.Type.Unit.In(units);
        string Show(Term term) =>
            term.Type.IsNumeric
                ? NumberText.Of(unit.FromSi(term.Value))
                : ValueText.Of(term.Value, term.Text, term.Type, units);

        var values = trace.Values.Select(Show).ToList();
        var listed = string.Join(", ", values.Take(MostListed));
        var more = values.Count > MostListed ? ", …" : "";
        return $"{listed}{more} {unit.Typeset()}".TrimEnd();
    }
}
