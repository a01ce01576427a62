using TankRules.Language.Parsing;
using TankRules.Language.Syntax;
using TankRules.Language.Text;

namespace TankRules.Engine.Catalogues;

/// <summary>A rule file whose header has been read. The rest is parsed when first needed.</summary>
/// <param name="Name">Its path within the folder, with forward slashes: the same on every machine.</param>
internal sealed record RuleFile(RuleFolder Folder, string Name, SourceFile Source, FileHeader Header, bool WithExamples)
{
    private readonly Lazy<(RuleFileSyntax, IReadOnlyList<Diagnostic>)> _parsed = new(() =>
    {
        var diagnostics = new DiagnosticBag();
        return (RuleFileParser.Parse(Source, diagnostics, WithExamples)!, diagnostics.All);
    });

    /// <summary>
    /// The shipped file of which it is an unchanged copy, in an unchanged copy of its standard, library or model.
    /// </summary>
    public RuleFile? Original { get; init; }

    public string FullPath => Path.Combine(Folder.Path, Name);

    /// <summary>Inputs and references belong to the model, whichever file declares them.</summary>
    public bool AddsToModel =>
        Header.Role == FileRole.Model || WordsAfter("input").Any() || WordsAfter("reference").Any();

    public IEnumerable<string> TopicNames => WordsAfter("topic");

    public RuleFileSyntax Parse(DiagnosticBag diagnostics)
    {
        var (syntax, faults) = _parsed.Value;
        diagnostics.AddRange(faults);
        return syntax;
    }

    // A glance at the top-level lines, which saves parsing every file of the catalogue.
    private IEnumerable<string> WordsAfter(string keyword)
    {
        var text = Source.Text;
        var opening = "\n" + keyword;
        for (
            var at = text.IndexOf(opening, StringComparison.Ordinal);
            at >= 0;
            at = text.IndexOf(opening, at + 1, StringComparison.Ordinal)
        )
        {
            yield return string.Concat(
                text.Skip(at + opening.Length).SkipWhile(char.IsWhiteSpace).TakeWhile(Lexemes.ContinuesName)
            );
        }
    }
}
