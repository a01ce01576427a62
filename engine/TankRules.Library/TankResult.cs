using System.Globalization;
using TankRules.Engine.Results;
using TankRules.Reports.Documents;
using TankRules.Workspaces;

namespace TankRules;

/// <summary>All that a check of a tank found. It never changes.</summary>
public sealed class TankResult
{
    private readonly CheckResponse _response;

    internal TankResult(CheckResponse response)
    {
        var result = response.Result;
        _response = response;
        Outcome = result.Outcome.ToPublic();
        Standards = [.. result.Standards.Select(standard => new StandardResult(standard, result.Units))];
        NotChecked = [.. result.Gaps];
        CheckedElsewhere = result
            .Tank.Heading.CheckedElsewhere.ToDictionary(each => each.Part.Text, each => each.Reference)
            .AsReadOnly();
        Warnings = Diagnostic.Of(result.Warnings);
    }

    /// <summary>Over all standards. Nothing undecided counts as a pass.</summary>
    public Outcome Outcome { get; }

    /// <summary>In the order in which they were asked for.</summary>
    public IReadOnlyList<StandardResult> Standards { get; }

    /// <summary>
    /// A sentence for each standard or topic that was asked for and could not be checked, for damage that nothing
    /// checks, and for each undecided headline value.
    /// </summary>
    public IReadOnlyList<string> NotChecked { get; }

    /// <summary>
    /// The parts that the tank file hands to others, each with its reference. <see cref="Outcome"/> takes them as
    /// sound, unless a check fails.
    /// </summary>
    public IReadOnlyDictionary<string, string> CheckedElsewhere { get; }

    /// <summary>What a reader of the result should know, such as implausible inputs.</summary>
    public IReadOnlyList<Diagnostic> Warnings { get; }

    /// <summary>The result file, as <c>tankrules check --format json</c> writes it.</summary>
    public string ToJson()
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture) { NewLine = "\n" };
        ResultJson.Write(_response.Result, text);
        return text.ToString();
    }

    /// <summary>The report, as one HTML page that needs no other file.</summary>
    /// <param name="options">Null for the shipped templates.</param>
    /// <param name="cancellationToken">Stops the rendering.</param>
    /// <exception cref="InputException">A template cannot be read, or has a fault.</exception>
    public string ToHtml(ReportOptions? options = null, CancellationToken cancellationToken = default) =>
        InputException.Guard(() =>
            _response.ToReport().ToHtml(TemplatesOf(options), PaperOf(options), cancellationToken)
        );

    /// <summary>The report, as Markdown.</summary>
    /// <inheritdoc cref="ToHtml"/>
    public string ToMarkdown(ReportOptions? options = null, CancellationToken cancellationToken = default) =>
        InputException.Guard(() => _response.ToReport().ToMarkdown(TemplatesOf(options), cancellationToken));

    /// <summary>Writes the report. A file that exists is replaced only once the new one is whole.</summary>
    /// <param name="path">
    /// Ends in <c>.html</c>, <c>.md</c> or <c>.pdf</c>. A PDF needs Chromium, Chrome or Edge.
    /// </param>
    /// <param name="options">Null for the shipped templates.</param>
    /// <param name="cancellationToken">Stops the rendering.</param>
    /// <exception cref="InputException">
    /// The file has another ending or cannot be written, a template has a fault, or no browser prints the PDF.
    /// </exception>
    public void WriteReport(string path, ReportOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(path);
        InputException.Guard(() =>
            _response
                .ToReport()
                .Write(
                    path,
                    TemplatesOf(options),
                    _response.Result.Tank.InputFiles,
                    PaperOf(options),
                    cancellationToken
                )
        );
    }

    private static Templates TemplatesOf(ReportOptions? options) =>
        options?.TemplateFolder is { } folder ? new Templates(folder) : Templates.Shipped;

    private static Reports.Documents.Paper? PaperOf(ReportOptions? options) =>
        options?.Paper switch
        {
            null => null,
            Paper.A4 => Reports.Documents.Paper.A4,
            Paper.Letter => Reports.Documents.Paper.Letter,
            _ => throw new ArgumentOutOfRangeException(nameof(options)),
        };
}
