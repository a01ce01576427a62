using Sprache;
using TankRules.Language.Syntax;
using TankRules.Language.Text;

namespace TankRules.Language.Parsing;

/// <summary>Reads a whole file, going on past each faulty statement.</summary>
internal sealed class RuleFileParser
{
    private static readonly string[] TopicWords =
    [
        "given",
        "value",
        "check",
        "limit",
        "function",
        "table",
        "items",
        "figure",
        "analysis",
        "not",
        "replace",
        "include",
        "cite",
        "remove",
    ];

    private static readonly string[] StandardWords = ["not", "replace", "cite", "remove"];
    private static readonly string[] ModelWords =
    [
        "given",
        "value",
        "function",
        "table",
        "items",
        "require",
        "expect",
        "figure",
    ];

    private readonly DiagnosticBag _diagnostics;
    private readonly bool _withExamples;
    private readonly int _format;

    private RuleFileParser(DiagnosticBag diagnostics, bool withExamples, int format)
    {
        _diagnostics = diagnostics;
        _withExamples = withExamples;
        _format = format;
    }

    /// <summary>Reads no further than the line that says what the file is part of.</summary>
    public static FileHeader? ParseHeader(SourceFile file, DiagnosticBag diagnostics) =>
        ReadHeader(file, Layout.Split(file, mostBlocks: 2), diagnostics);

    /// <param name="withExamples">A check has no use for the examples, which are half of the text.</param>
    public static RuleFileSyntax? Parse(SourceFile file, DiagnosticBag diagnostics, bool withExamples = true)
    {
        var blocks = Layout.Split(file);
        if (ReadHeader(file, blocks, diagnostics) is not { } header)
        {
            return null;
        }

        var syntax = new RuleFileSyntax(file, header);
        RuleReader.ReadLines(blocks[0], line => syntax = ReadHeaderLine(syntax, line), diagnostics);
        return new RuleFileParser(diagnostics, withExamples, header.Format).ReadBody(syntax, blocks.Skip(1));
    }

    // Takes the format line out of the blocks.
    private static FileHeader? ReadHeader(SourceFile file, List<Block> blocks, DiagnosticBag diagnostics)
    {
        try
        {
            var format = 1;
            if (blocks is [{ FirstWord: "format" } formatLine, ..])
            {
                format = ReadFormat(formatLine);
                blocks.RemoveAt(0);
            }

            if (blocks is not [{ FirstWord: "standard" or "library" or "model" } first, ..])
            {
                throw SyntaxFaults.NoHeader(blocks.FirstOrDefault()?.Line ?? new Span(file, 0, 0));
            }

            var header = HeadingGrammar.Header.ParseAll(first.Line, "a header");
            return header with { Format = format };
        }
        catch (SyntaxFault fault)
        {
            diagnostics.Add(fault.Diagnostic);
            return null;
        }
    }

    private static int ReadFormat(Block line)
    {
        var number = line.Rest(Lexemes.BareNumber, "the format's number");
        var isKnown = number.Value is >= 1 and <= Formats.Rules && double.IsInteger(number.Value);
        return isKnown ? (int)number.Value : throw SyntaxFaults.NewerFormat(number.Span!);
    }

    private static bool BeginsWith(Block block, Parser<string> words) => words(Cursor.Over(block.Line)).WasSuccessful;

    private static RuleFileSyntax ReadHeaderLine(RuleFileSyntax syntax, Block line) =>
        line.FirstWord switch
        {
            _ when syntax.Header.Role != FileRole.Standard => throw RuleReader.Unknown(
                line,
                "that is indented under this header",
                []
            ),
            "title" when syntax.Title is not null => throw SyntaxFaults.Repeated(line.Line, "title"),
            "extends" when syntax.Extends is not null => throw SyntaxFaults.Repeated(line.Line, "extends"),
            "title" => syntax with { Title = line.Rest(LineGrammar.Text) },
            "extends" => syntax with { Extends = line.Rest(Lexemes.IdWithEdition, "a standard, such as api650:2020") },
            "note" => syntax with { Notes = [.. syntax.Notes, line.Rest(LineGrammar.Text)] },
            _ => throw RuleReader.Unknown(line, "under 'standard'", ["title", "extends", "note"]),
        };

    private RuleFileSyntax ReadBody(RuleFileSyntax syntax, IEnumerable<Block> blocks)
    {
        var references = new List<ReferenceSyntax>();
        var inputs = new List<RuleSyntax>();
        var members = new List<MemberSyntax>();
        var topics = new List<TopicSyntax>();
        var removedTopics = new List<NameExpr>();
        var isStandard = syntax.Header.Role == FileRole.Standard;
        var words = syntax.Header.Role switch
        {
            FileRole.Standard => StandardWords,
            FileRole.Library => TopicWords,
            _ => ModelWords,
        };
        foreach (var block in blocks)
        {
            switch (block.FirstWord)
            {
                case "reference":
                    AddIfRead(references, ReadReference(block));
                    break;
                case "input":
                    AddIfRead(inputs, RuleReader.Read(block, _format, _diagnostics));
                    break;
                case "topic" when isStandard:
                    AddIfRead(topics, ReadTopic(block));
                    break;
                case "remove" when isStandard && BeginsWith(block, Lexemes.Keyword("remove topic")):
                    AddIfRead(removedTopics, ReadRemovedTopic(block));
                    break;
                case var word when words.Contains(word):
                    members.AddRange(ReadMember(block, isStandard ? ["not"] : words));
                    break;
                default:
                    Report(
                        block,
                        "at the top level of this file",
                        isStandard ? ["topic", "input", "reference", .. words] : ["input", "reference", .. words]
                    );
                    break;
            }
        }

        foreach (var gap in members.OfType<RuleSyntax>().Where(rule => isStandard && rule.IsConditionalGap))
        {
            _diagnostics.Add(SyntaxFaults.ConditionOutsideTopic(gap.Cases[0].Span).Diagnostic);
        }

        return syntax with
        {
            References = references,
            Inputs = inputs,
            Members = members,
            Topics = topics,
            RemovedTopics = removedTopics,
        };
    }

    private ReferenceSyntax? ReadReference(Block block)
    {
        var reference = HeadingGrammar.Reference.TryParseAll(block.Line, "a reference", _diagnostics);
        var standing = RuleReader.ReadCitation(block, _diagnostics).Standing;
        return reference is null ? null : reference with { Standing = standing ?? reference.Standing };
    }

    private NameExpr? ReadRemovedTopic(Block block) =>
        Lexemes.SimpleName.After(Lexemes.Keyword("remove topic")).TryParseAll(block.Whole, "a topic", _diagnostics);

    private TopicSyntax? ReadTopic(Block block)
    {
        var members = new List<MemberSyntax>();
        var examples = new List<ExampleSyntax>();
        foreach (var child in block.Children)
        {
            if (child.FirstWord == "example")
            {
                AddIfRead(examples, _withExamples ? ExampleReader.Read(child, _diagnostics) : null);
            }
            else if (TopicWords.Contains(child.FirstWord))
            {
                members.AddRange(ReadMember(child, TopicWords));
            }
            else
            {
                Report(child, "in a topic", [.. TopicWords, "example"]);
            }
        }

        var topic = HeadingGrammar.Topic.TryParseAll(block.Line, "a topic", _diagnostics);
        return topic is null ? null : topic with { Members = members, Examples = examples };
    }

    /// <param name="replaceable">The words that may follow <c>replace</c> here.</param>
    private IEnumerable<MemberSyntax> ReadMember(Block block, string[] replaceable)
    {
        switch (block.FirstWord)
        {
            case "include":
                var library = HeadingGrammar.Include.TryParseAll(block.Whole, "a library", _diagnostics);
                return library is null ? [] : [new IncludeSyntax(library)];
            case "remove":
                var names = HeadingGrammar.Remove.TryParseAll(block.Whole, "a name", _diagnostics) ?? [];
                return names.Select(name => new RemoveSyntax(name));
            case "cite":
                var citation = RuleReader.ReadCitation(block, _diagnostics);
                var cites = HeadingGrammar.Cite.TryParseAll(block.Line, "a name", _diagnostics) ?? [];
                return cites.Select(cite => cite with { Citation = citation });
            case "replace" when !BeginsWith(block, Lexemes.AnyKeyword(replaceable).After(Lexemes.Keyword("replace"))):
                var kind = Cursor.Over(block.Line).Skip("replace".Length);
                _diagnostics.Add(SyntaxFaults.Expected(kind, "a kind of rule that can be replaced here").Diagnostic);
                return [];
            default:
                return RuleReader.Read(block, _format, _diagnostics) is { } rule ? [rule] : [];
        }
    }

    private void Report(Block block, string place, string[] allowed)
    {
        string[] openings = [.. allowed.Select(word => word == "not" ? "not covered" : word)];
        _diagnostics.Add(RuleReader.Unknown(block, place, openings).Diagnostic);
    }

    private static void AddIfRead<T>(List<T> list, T? item)
        where T : class
    {
        if (item is not null)
        {
            list.Add(item);
        }
    }
}
