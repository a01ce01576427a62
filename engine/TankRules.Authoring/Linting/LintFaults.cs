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
            new Phrase("'{name}' cites nothing.", rule.Syntax.Name.Name),
            "Add a 'clause' or a 'source' line, or 'standing derived' if it follows from mechanics."
        );

    public static void StandingWithoutSource(this DiagnosticBag bag, Span at, Standing standing) =>
        bag.Warning(
            "TR5011",
            at,
            new Phrase(
                "The standing '{standing}' needs a 'source' line that says where the rule was read.",
                Notation.Name(standing)
            )
        );

    public static void UnusedRule(this DiagnosticBag bag, RuleSyntax rule) =>
        bag.Warning(
            "TR5012",
            rule.Span,
            new Phrase("Nothing uses the {kind} '{name}'.", KindOf(rule), rule.Name.Name),
            rule.Kind == RuleKind.Value
                ? "If it is a result in its own right, add a 'headline' line or expect it in an example."
                : null
        );

    public static void UnusedLibrary(this DiagnosticBag bag, Word name) =>
        bag.Warning(
            "TR5013",
            name.Span,
            new Phrase("No topic includes the library '{name}', so its formulas are not checked.", name.Text)
        );

    public static void UnusedConversion(this DiagnosticBag bag, NameExpr name) =>
        bag.Warning(
            "TR5014",
            name.Span,
            new Phrase("The formula under this 'with' line does not use '{name}'.", name.Name)
        );

    public static void Gap(this DiagnosticBag bag, Span at, string range, bool hasOtherwise) =>
        bag.Warning(
            "TR5015",
            at,
            new Phrase("The cases leave a gap where {range}.", range),
            hasOtherwise
                ? "The 'otherwise' case is taken there. If that is meant, give the gap a case of its own."
                : "Close it, or give it a case of its own with 'outside scope'."
        );

    public static void Overlap(this DiagnosticBag bag, Span at, Span earlier, string range) =>
        bag.Warning(
            "TR5016",
            at,
            new Phrase("This case overlaps the one in line {line} where {range}.", earlier.Line, range),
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
            new Phrase(
                "The mark of {by}, {date}, has lapsed: {standard} {rule} has changed since.",
                mark.By,
                mark.DateText,
                mark.StandardId,
                mark.Rule
            ),
            "Check the rule and mark it again, or take the mark back with 'rules mark --remove'."
        );

    public static void StrayMark(this DiagnosticBag bag, Mark mark) =>
        bag.Warning(
            "TR5020",
            mark.At,
            new Phrase("There is no rule {rule} in {standard} for this mark to stand on.", mark.Rule, mark.StandardId)
        );

    public static void Untitled(this DiagnosticBag bag, FileHeader header, bool replacesAnother) =>
        bag.Warning(
            "TR5018",
            header.Name.Span,
            new Phrase("The standard {standard} has no title.", header.Id),
            replacesAnother
                ? ExtendInstead(header)
                : "In one of its files, indent a 'title' line under this one. Or is its id misspelt here?"
        );

    private static Phrase KindOf(RuleSyntax rule) => rule.Kind == RuleKind.Items ? "set" : Notation.Keyword(rule.Kind);

    private static Fix ExtendInstead(FileHeader header) =>
        new(
            "These files take the place of all of {id}. "
                + "To change only some rules, choose another id and add 'extends {id}'.",
            header.Id
        );
}
