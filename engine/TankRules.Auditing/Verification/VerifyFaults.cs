using Newtonsoft.Json.Linq;
using TankRules.Language.Text;

namespace TankRules.Auditing.Verification;

/// <summary>The messages about a result file that cannot be read.</summary>
internal static class VerifyFaults
{
    private const string HowToMakeOne = "'tankrules check TANK --format json' writes a result file.";

    public static BadInputException NotJson(string name, string why) =>
        new("TR7101", $"'{name}' is not valid JSON: {PlainText.Shorten(why, 200)}", HowToMakeOne);

    public static BadInputException NotAResult(string name) =>
        new("TR7102", $"'{name}' is not the result of a check.", HowToMakeOne);

    public static BadInputException OtherFormat(string name, double format) =>
        new(
            "TR7103",
            $"'{name}' is in format {NumberText.Of(format)}, which this version cannot read.",
            "Verify it with the version that wrote it, or a later one."
        );

    public static BadInputException Malformed(JToken at, string expected, string? key = null) =>
        new(
            "TR7104",
            $"The result file is damaged: {PlainText.Shorten(string.Join('.', new[] { at.Path, key }.Where(part => part is { Length: > 0 })), 120)} must be {expected}."
        );

    public static BadInputException BadExpression(string fault) =>
        new("TR7105", $"The result file is damaged: an expression {PlainText.Shorten(fault, 200)}.");

    public static BadInputException TooLarge(string name) =>
        new("TR7106", $"'{name}' is larger than {VerifyLimits.FileBytes >> 20} MiB.");

    public static BadInputException FilesAndNoFiles() =>
        new("TR7107", "--no-files cannot go with --tank or --rules.", "Leave it out to have the files checked.");
}
