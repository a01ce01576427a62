using System.CommandLine;
using TankRules.Reports.Documents;

namespace TankRules.Cli.Commands;

/// <summary>The options of every command that writes a document.</summary>
internal sealed class ReportOptions
{
    private readonly Option<string[]> _files;
    private readonly Option<string> _templates = CommonOptions.TemplatesOption();
    private readonly Option<string> _paper = CommonOptions.Choice(
        "--paper",
        "The paper of a printed report.",
        "a4",
        "letter"
    );
    private readonly Subcommand _command;

    public ReportOptions(
        Subcommand command,
        string description = "Write a report: .html, .md or .pdf. May be repeated."
    )
    {
        _command = command;
        _files = new("--report") { Description = description, HelpName = "FILE" };
        command.AddOptions(_files, _templates, _paper);
    }

    /// <summary>
    /// Null without <c>--report</c>. Called before the work, it refuses a bad name early and has the templates parsed
    /// meanwhile.
    /// </summary>
    /// <param name="templates">The document's template and those that it includes, without their extensions.</param>
    public ReportWriter? Begin(ParseResult arguments, params string[] templates) =>
        arguments.GetValue(_files) is [_, ..] files
            ? new ReportWriter(
                files,
                new Templates(arguments.GetValue(_templates)),
                templates,
                PaperSize(arguments),
                _command.Terminal.Interruption
            )
            : null;

    private Paper? PaperSize(ParseResult arguments) =>
        arguments.GetValue(_paper) switch
        {
            "a4" => Paper.A4,
            "letter" => Paper.Letter,
            _ => null,
        };
}
