using TankRules.Language.Text;
using TankRules.Reports.Documents;

namespace TankRules.Reports;

/// <summary>The messages about documents and their templates.</summary>
internal static class ReportFaults
{
    private const string PrintByHand = "Or write an .html report, and print it from any browser.";

    public static BadInputException UnknownFormat(string path) =>
        new("TR7000", $"'{path}' does not name a kind of report.", "End the name in .html, .md or .pdf.");

    public static BadInputException NoTemplateFolder(string path) =>
        new("TR7001", $"There is no folder of templates named '{path}'.");

    public static BadInputException NoTemplate(string file) =>
        new("TR7002", $"There is no '{file}' among the templates.");

    public static BadInputException TemplateUnreadable(Span? at, string message) =>
        new([new Diagnostic(Severity.Error, "TR7003", $"This template cannot be read. {message}", at)]);

    public static BadInputException TemplateFailed(Span? at, string message) =>
        new([new Diagnostic(Severity.Error, "TR7004", $"This template cannot be filled in. {message}", at)]);

    public static BadInputException OutsideTemplates(string file) =>
        new("TR7005", $"'{file}' lies outside the folder of templates.");

    public static BadInputException NotEmbeddable(string file) =>
        new(
            "TR7006",
            $"'{file}' is not a .css file for stylesheet, or a .png, .jpg, .svg or .woff2 file for data_url."
        );

    public static BadInputException TooLong() =>
        new("TR7007", $"The document is longer than {ReportLimits.Characters / 1_000_000} million characters.");

    public static BadInputException NoBrowser() =>
        new(
            "TR7010",
            "A PDF is printed by Chromium, Chrome or Edge, and none was found.",
            $"Install one (on Debian: apt install chromium), or give its path in {Browser.Variable}. {PrintByHand}"
        );

    public static BadInputException NoSuchBrowser(string path) =>
        new(
            "TR7011",
            $"{Browser.Variable} names '{path}', which is not there.",
            "Give the full path of Chromium, Chrome or Edge."
        );

    public static BadInputException PrintingFailed(string browser, string why) =>
        new(
            "TR7012",
            $"'{browser}' printed no PDF: {why}",
            $"Name another browser in {Browser.Variable}. {PrintByHand}"
        );
}
