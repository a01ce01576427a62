using TankRules.Language.Procedures;
using TankRules.Language.Syntax;
using TankRules.Language.Text;

namespace TankRules.Language.Binding;

/// <summary>Holds the lines of a figure or an analysis against what its kind or its solver takes.</summary>
internal static class ArgumentBinder
{
    public static IReadOnlyList<Argument> Bind(Definition rule, FormulaBinder formulas, DiagnosticBag diagnostics)
    {
        var parameters =
            rule.Kind == RuleKind.Figure ? RolesOf(rule.Syntax.Procedure!, diagnostics) : rule.Procedure?.Parameters;
        var arguments = new List<Argument>();
        foreach (var line in rule.Syntax.Arguments)
        {
            var (formula, counter) = formulas.BindList(line.Formula, line.Generator);
            var parameter = parameters?.FirstOrDefault(known => known.Name == line.Name.Name);
            if (parameters is not null && parameter is null)
            {
                diagnostics.NotAmong(
                    line.Name.Span!,
                    new Phrase("a line of '{solver}'", rule.Syntax.Procedure!.Text),
                    parameters.Select(known => known.Name)
                );
            }
            else if (parameter is not null)
            {
                formulas.Require(formula, parameter.Type);
                var isList = counter is not null;
                if (isList != parameter.Type.IsList && !parameter.MayRepeat)
                {
                    diagnostics.MustBe(line.Formula, isList ? "one value" : "a list, ending in 'for each SET'");
                }

                if (!parameter.MayRepeat && arguments.Find(earlier => earlier.Name == parameter.Name) is { } first)
                {
                    diagnostics.NameTaken(line.Name, first.Formula.Syntax.Span!);
                }
            }

            formulas.Require(formula, line.Type ?? DeclaredType.Unknown);
            arguments.Add(new Argument(line.Name.Name, line.Label, line.Type ?? formula.Type, formula, counter));
        }

        var needed = (parameters ?? []).Where(known => !known.IsOptional).Select(known => known.Name);
        var missing = needed.Where(name => !arguments.Exists(given => given.Name == name)).ToList();
        if (missing.Count > 0)
        {
            diagnostics.MissingLines(rule, missing);
        }

        return arguments;
    }

    private static IReadOnlyList<Parameter>? RolesOf(Word kind, DiagnosticBag diagnostics)
    {
        if (!FigureKinds.Roles.TryGetValue(kind.Text, out var roles))
        {
            diagnostics.NotAmong(kind.Span, "a kind of figure", FigureKinds.Roles.Keys);
        }

        return roles;
    }
}
