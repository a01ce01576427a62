using TankRules.Language.Syntax;
using TankRules.Language.Text;

namespace TankRules.Language.Binding;

/// <summary>What the linter says where a user's file of an earlier release meets what was shipped since.</summary>
internal static class SeniorityFaults
{
    public static void ShippedSince(this DiagnosticBag bag, Span users, string shipped) =>
        bag.Remark(
            "TR5021",
            users,
            new Phrase(
                "'{name}' is also a name of the shipped rules, since a later release than this file's. Yours wins.",
                users.Text
            ),
            new Fix(
                "The shipped rules keep their own, as {shipped}. Choose another name to have both under their own.",
                shipped
            )
        );

    public static void CoveredSince(this DiagnosticBag bag, NameExpr gap) =>
        bag.Remark(
            "TR5022",
            gap.Span,
            new Phrase(
                "'{gap}' was not covered in this file's release, and the shipped rules have covered it since. "
                    + "Your line stands.",
                gap.Name
            ),
            "Their new checks run beside yours. Take the line out if you no longer need it."
        );

    public static void StandardShippedSince(this DiagnosticBag bag, FileHeader users) =>
        bag.Remark(
            "TR5024",
            users.Name.Span,
            new Phrase(
                "A standard {standard} is shipped too, since a later release than this file's. Yours takes its place.",
                users.Id
            ),
            "Choose another id to have both."
        );

    public static void RemovesCondition(this DiagnosticBag bag, NameExpr gap) =>
        bag.Remark(
            "TR5023",
            gap.Span,
            new Phrase(
                "Since this file's release, '{gap}' keeps a tank from passing whose pass depends on it. "
                    + "Your removal wins.",
                gap.Name
            ),
            "Make sure that your own rules check it. 'format 2' as the file's first line says that you have."
        );
}
