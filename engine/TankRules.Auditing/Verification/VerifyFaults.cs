using Newtonsoft.Json.Linq;
using TankRules.Language.Text;

namespace TankRules.Auditing.Verification;

/// <summary>The messages about a result file that cannot be read.</summary>
internal static class VerifyFaults
{
    private const string HowToMakeOne = "'tankrules check TANK --format json' writes a result file.";

    public static BadInputException NotJson(string name, string why) =>
        new("TR7101", new Phrase("'{name}' is not valid JSON: {why:max200}", name, why), HowToMakeOne);

    public static BadInputException NotAResult(string name) =>
        new("TR7102", new Phrase("'{name}' is not the result of a check.", name), HowToMakeOne);

    public static BadInputException OtherFormat(string name, double format) =>
        new(
            "TR7103",
            new Phrase("'{name}' is in format {format}, which this version cannot read.", name, format),
            "Verify it with the version that wrote it, or a later one."
        );

    public static BadInputException Malformed(JToken at, Phrase expected, string? key = null)
    {
        var path = string.Join('.', new[] { at.Path, key }.Where(part => part is { Length: > 0 }));
        return new(
            "TR7104",
            new Phrase("The result file is damaged: {path:max120} must be {expected}.", path, expected)
        );
    }

    public static BadInputException BadExpression(Phrase fault) =>
        new("TR7105", new Phrase("The result file is damaged: an expression {fault:max200}.", fault));

    public static BadInputException TooLarge(string name) =>
        new("TR7106", new Phrase("'{name}' is larger than {limit} MiB.", name, VerifyLimits.FileBytes >> 20));

    public static BadInputException FilesAndNoFiles() =>
        new("TR7107", "--no-files cannot go with --tank or --rules.", "Leave it out to have the files checked.");
}
