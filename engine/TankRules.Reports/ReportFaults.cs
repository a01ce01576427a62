using TankRules.Language.Text;
using TankRules.Reports.Documents;

namespace TankRules.Reports;

/// <summary>The messages about documents and their templates.</summary>
internal static class ReportFaults
{
    private const string PrintByHand = "Or write an .html report, and print it from any browser.";

    public static BadInputException UnknownFormat(string path) =>
        new(
            "TR7000",
            new Phrase("'{path}' does not name a kind of report.", path),
            "End the name in .html, .md or .pdf."
        );

    public static BadInputException NoTemplateFolder(string path) =>
        new("TR7001", new Phrase("There is no folder of templates named '{path}'.", path));

    public static BadInputException NoTemplate(string file) =>
        new("TR7002", new Phrase("There is no '{file}' among the templates.", file));

    public static BadInputException TemplateUnreadable(Span? at, string message) =>
        new("TR7003", at, new Phrase("This template cannot be read. {message}", message));

    public static BadInputException TemplateFailed(Span? at, string message) =>
        new("TR7004", at, new Phrase("This template cannot be filled in. {message}", message));

    public static BadInputException OutsideTemplates(string file) =>
        new("TR7005", new Phrase("'{file}' lies outside the folder of templates.", file));

    public static BadInputException NotEmbeddable(string file) =>
        new(
            "TR7006",
            new Phrase(
                "'{file}' is not a .css file for stylesheet, or a .png, .jpg, .svg or .woff2 file for data_url.",
                file
            )
        );

    public static BadInputException TooLong() =>
        new(
            "TR7007",
            new Phrase("The document is longer than {limit} million characters.", ReportLimits.Characters / 1_000_000)
        );

    public static BadInputException NoBrowser() =>
        new(
            "TR7010",
            "A PDF is printed by Chromium, Chrome or Edge, and none was found.",
            new Fix(
                "Install one (on Debian: apt install chromium), or give its path in {variable}. " + PrintByHand,
                Browser.Variable
            )
        );

    public static BadInputException NoSuchBrowser(string path) =>
        new(
            "TR7011",
            new Phrase("{variable} names '{path}', which is not there.", Browser.Variable, path),
            "Give the full path of Chromium, Chrome or Edge."
        );

    public static BadInputException PrintingFailed(string browser, string why) =>
        new(
            "TR7012",
            new Phrase("'{browser}' printed no PDF: {why}", browser, why),
            new Fix("Name another browser in {variable}. " + PrintByHand, Browser.Variable)
        );
}
