using TankRules.Engine.Catalogues;
using TankRules.Language.Binding;
using TankRules.Language.Syntax;
using TankRules.Language.Text;

namespace TankRules.Authoring.Linting;

/// <summary>The messages about rules that can be read, but are probably not what was meant.</summary>
internal static class LintFaults
{
    public static void NoCitation(this DiagnosticBag bag, Definition rule) =>
        bag.Warning(
            "TR5010",
            rule.Syntax.Span,
            $"'{rule.Syntax.Name.Name}' cites nothing.",
            "Add a 'clause' or a 'source' line, or 'standing derived' if it follows from mechanics."
        );

    public static void StandingWithoutSource(this DiagnosticBag bag, Span at, Standing standing) =>
        bag.Warning(
            "TR5011",
            at,
            $"The standing '{Notation.Name(standing)}' needs a 'source' line that says where the rule was read."
        );

    public static void UnusedRule(this DiagnosticBag bag, RuleSyntax rule) =>
        bag.Warning(
            "TR5012",
            rule.Span,
            $"Nothing uses the {(rule.Kind == RuleKind.Items ? "set" : Notation.Keyword(rule.Kind))} '{rule.Name.Name}'.",
            rule.Kind == RuleKind.Value
                ? "If it is a result in its own right, add a 'headline' line or expect it in an example."
                : null
        );

    public static void UnusedLibrary(this DiagnosticBag bag, Word name) =>
        bag.Warning(
            "TR5013",
            name.Span,
            $"No topic includes the library '{name.Text}', so its formulas are not checked."
        );

    public static void UnusedConversion(this DiagnosticBag bag, NameExpr name) =>
        bag.Warning("TR5014", name.Span, $"The formula under this 'with' line does not use '{name.Name}'.");

    public static void Gap(this DiagnosticBag bag, Span at, string range, bool hasOtherwise) =>
        bag.Warning(
            "TR5015",
            at,
            $"The cases leave a gap where {range}.",
            hasOtherwise
                ? "The 'otherwise' case is taken there. If that is meant, give the gap a case of its own."
                : "Close it, or give it a case of its own with 'outside scope'."
        );

    public static void Overlap(this DiagnosticBag bag, Span at, Span earlier, string range) =>
        bag.Warning(
            "TR5016",
            at,
            $"This case overlaps the one in line {earlier.Line} where {range}.",
            "The earlier case is taken there. Make the bounds meet."
        );

    public static void Shadowed(this DiagnosticBag bag, Span at) =>
        bag.Warning(
            "TR5017",
            at,
            "This case is never taken: its condition cannot hold, or an earlier one holds whenever it does.",
            "The first case that holds is taken."
        );

    public static void LapsedMark(this DiagnosticBag bag, Mark mark) =>
        bag.Warning(
            "TR5019",
            mark.At,
            $"The mark of {mark.By}, {mark.DateText}, has lapsed: {mark.StandardId} {mark.Rule} has changed since.",
            "Check the rule and mark it again, or take the mark back with 'rules mark --remove'."
        );

    public static void StrayMark(this DiagnosticBag bag, Mark mark) =>
        bag.Warning("TR5020", mark.At, $"There is no rule {mark.Rule} in {mark.StandardId} for this mark to stand on.");

    public static void Untitled(this DiagnosticBag bag, FileHeader header, bool replacesAnother) =>
        bag.Warning(
            "TR5018",
            header.Name.Span,
            $"The standard {header.Id} has no title.",
            !replacesAnother
                ? "In one of its files, indent a 'title' line under this one. Or is its id misspelt here?"
                : $"These files take the place of all of {header.Id}. To change only some rules, choose another id and add 'extends {header.Id}'."
        );
}
