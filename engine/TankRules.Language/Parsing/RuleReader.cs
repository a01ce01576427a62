using Sprache;
using TankRules.Language.Syntax;
using TankRules.Language.Text;

namespace TankRules.Language.Parsing;

/// <summary>Reads one declaration: its heading, then each line under it.</summary>
internal sealed class RuleReader
{
    private static readonly string[] CitationWords = ["clause", "source", "standing", "note", "erratum"];

    private readonly HashSet<string> _seen = new(StringComparer.Ordinal);
    private readonly List<CaseSyntax> _cases = [];
    private readonly List<IReadOnlyList<Word>> _rows = [];
    private readonly List<ArgumentSyntax> _arguments = [];
    private RuleSyntax _rule;
    private CitationSyntax _citation = CitationSyntax.Empty;
    private EmpiricalUnits? _with;

    private RuleReader(RuleSyntax heading) => _rule = heading;

    public static RuleSyntax? Read(Block block, int format, DiagnosticBag diagnostics)
    {
        if (HeadingGrammar.Rule.TryParseAll(block.Line, "a declaration", diagnostics) is not { } heading)
        {
            return HeadingGrammar.Salvage(block.Line);
        }

        var reader = new RuleReader(heading with { Extent = block.Whole, Format = format });
        var isSound = ReadLines(block, reader.ReadLine, diagnostics);
        var rule = reader.Finish();
        if (isSound && reader.MissingPart(rule) is { } missing)
        {
            diagnostics.Add(SyntaxFaults.Incomplete(rule.Span, missing).Diagnostic);
            isSound = false;
        }

        return isSound ? rule : rule with { IsBroken = true };
    }

    public static CitationSyntax ReadCitation(Block block, DiagnosticBag diagnostics)
    {
        var citation = CitationSyntax.Empty;
        ReadLines(block, Add, diagnostics);
        return citation;

        void Add(Block line)
        {
            var more = CitationLine(line) ?? throw Unknown(line, SyntaxFaults.Under(block.FirstWord), CitationWords);
            citation = citation.And(more);
        }
    }

    /// <summary>Whether every line could be read.</summary>
    public static bool ReadLines(Block block, Action<Block> read, DiagnosticBag diagnostics)
    {
        var isSound = true;
        foreach (var line in block.Children)
        {
            try
            {
                read(line);
            }
            catch (SyntaxFault fault)
            {
                diagnostics.Add(fault.Diagnostic);
                isSound = false;
            }
        }

        return isSound;
    }

    public static SyntaxFault Unknown(Block line, Phrase place, IReadOnlyCollection<string> allowed) =>
        SyntaxFaults.UnknownLine(line.Line, line.FirstWord, place, allowed);

    private static CitationSyntax? CitationLine(Block line) =>
        line.FirstWord switch
        {
            "clause" => new() { Clause = line.Rest(LineGrammar.Clause) },
            "source" => new() { Source = line.Rest(LineGrammar.Source) },
            "standing" => new() { Standing = line.Rest(LineGrammar.StandingWord) },
            "note" => new() { Notes = [line.Rest(LineGrammar.Text)] },
            "erratum" => new() { Errata = [line.Rest(LineGrammar.Text)] },
            _ => null,
        };

    private void ReadLine(Block line)
    {
        var word = line.FirstWord;
        var words = RuleKeywords.Of(_rule.Kind, _rule.Format);
        var isKeyword = words.Contains(word) || CitationWords.Contains(word);
        if (isKeyword && !RuleKeywords.MayRepeat(word) && !_seen.Add(word))
        {
            throw SyntaxFaults.Repeated(line.Line, word);
        }

        if (CitationLine(line) is { } citation)
        {
            _citation = _citation.And(citation);
        }
        else if (isKeyword)
        {
            ReadKeywordLine(line, word);
        }
        else if (_rule.Kind is RuleKind.Figure or RuleKind.Analysis)
        {
            _arguments.Add(LineGrammar.Argument.ParseAll(line.Whole, "a name"));
        }
        else if (_rule.Kind is RuleKind.Check or RuleKind.Limit or RuleKind.Require or RuleKind.Expect)
        {
            AddCase(ReadCondition(line, [.. words, .. CitationWords]));
        }
        else if (RuleKeywords.OfSecondFormat(_rule.Kind).Contains(word))
        {
            throw SyntaxFaults.NeedsLaterFormat(line.Line, word, 2);
        }
        else
        {
            throw Unknown(line, SyntaxFaults.Under(_rule.Name.Name), [.. words, .. CitationWords]);
        }
    }

    // A condition has no keyword, so a misspelt keyword first looks like a faulty condition.
    private CaseSyntax ReadCondition(Block line, string[] words)
    {
        try
        {
            return LineGrammar.Case.After(Lexemes.Symbol("=").OrNull()).ParseAll(line.Whole, "a condition");
        }
        catch (SyntaxFault) when (line.FirstWord.Length > 3 && Spelling.Nearest(line.FirstWord, words) is not null)
        {
            throw Unknown(line, SyntaxFaults.Under(_rule.Name.Name), words);
        }
    }

    private void ReadKeywordLine(Block line, string word)
    {
        switch (word)
        {
            case "default" when _rule.ItemName is not null:
                line.Rest(Lexemes.Keyword("none"), "'none'");
                _rule = _rule with { DefaultsToEmpty = true };
                break;
            case "=" or "default":
                AddCase(line.Rest(LineGrammar.Case));
                break;
            case "matters":
                AddCircumstance(line.Rest(LineGrammar.Circumstance));
                break;
            case "relieved":
                var relief = line.Rest(LineGrammar.Relief);
                _rule = _rule with { RelievedBy = [.. _rule.RelievedBy, .. relief.Inputs] };
                _citation = _citation.And(new() { Notes = [relief.Why] });
                break;
            case "with":
                _with = line.Rest(LineGrammar.With);
                break;
            case "|" when line.Children.Count > 0:
                throw Unknown(line.Children[0], "that is indented under a row", []);
            case "|":
                _rows.Add(LineGrammar.Cells(line.Line));
                break;
            default:
                _rule = ReadAttribute(line, word);
                break;
        }
    }

    private RuleSyntax ReadAttribute(Block line, string word) =>
        word switch
        {
            "applies" => line.Rest(
                from condition in FormulaGrammar.Formula.After(Lexemes.Keyword("when").Expected("'when'"))
                from why in Lexemes.Prose.OrNull()
                select _rule with
                {
                    AppliesWhen = condition,
                    WhyNotApplicable = why,
                }
            ),
            "headline" => line.Rest(Parse.Return(_rule with { IsHeadline = true })),
            "stated" => line.Rest(Parse.Return(_rule with { IsStated = true })),
            "damage" => line.Rest(Parse.Return(_rule with { IsDamage = true })),
            "safe" => line.Rest(Lexemes.Keyword("default").Return(_rule with { HasSafeDefault = true }), "'default'"),
            "if" => _rule with { IfAbsent = line.Rest(LineGrammar.Text.After(Lexemes.Keyword("absent")), "'absent'") },
            "loose" => line.Rest(Parse.Return(_rule with { IsLoose = true })),
            "covered" => _rule with { CoveredBy = line.Rest(LineGrammar.CoveringTopics, "'by'") },
            "utilisation" => line.Rest(FormulaGrammar.Formula) switch
            {
                NameExpr { Name: "none" } => _rule with { HasNoUtilisation = true },
                var formula => _rule with { Utilisation = formula },
            },
            "governs" => _rule with { Governs = line.Rest(Lexemes.SimpleName.CommaSeparated("a name")) },
            "at" => _rule with { Target = line.Rest(Lexemes.Name, "an input") },
            "range" => _rule with { Range = line.Rest(LineGrammar.Range) },
            "usual" => _rule with { Usual = line.Rest(LineGrammar.Range) },
            "rows" => _rule with { RowAxis = line.Rest(LineGrammar.Axis) },
            "columns" => _rule with { ColumnAxis = line.Rest(LineGrammar.Axis) },
            "script" => _rule with { Procedure = line.Rest(Lexemes.Quoted, "a file name in quotes") },
            _ => _rule with { Procedure = line.Rest(Lexemes.Id, "a name") },
        };

    // A gap is judged like a check that applies in any of its circumstances, and is then outside the rules' scope.
    private void AddCircumstance(CaseSyntax circumstance)
    {
        var condition = circumstance.Condition!;
        var either = _rule.AppliesWhen is { } earlier
            ? new BinaryExpr("or", earlier, condition) { Span = earlier.Span!.Through(condition.Span!) }
            : condition;
        _rule = _rule with
        {
            AppliesWhen = either,
            WhyNotApplicable = "Nothing in the tank file shows that a pass depends on it.",
        };
        AddCase(circumstance);
    }

    private void AddCase(CaseSyntax next)
    {
        if (_cases.Count == 0)
        {
            _rule = _rule with { Citation = _citation };
            _citation = CitationSyntax.Empty;
        }
        else if (_cases[^1].Condition is null)
        {
            throw SyntaxFaults.UnreachableCase(next.Span);
        }

        _cases.Add(next with { With = _with, Citation = _citation });
        _with = null;
        _citation = CitationSyntax.Empty;
        _seen.ExceptWith(["with", .. CitationWords]);
    }

    private RuleSyntax Finish() =>
        _rule with
        {
            Citation = _rule.Citation.And(_citation),
            Cases = _cases,
            Rows = _rows,
            Arguments = _arguments,
        };

    private string? MissingPart(RuleSyntax rule) =>
        rule.Kind switch
        {
            _ when _with is not null => "formula after its 'with' line",
            not RuleKind.Given when rule.Title is null && !rule.Replaces => "title in quotes",
            RuleKind.Function when rule.Procedure is not null => rule.Cases.Count > 0
                ? "use for a formula beside its script"
                : null,
            RuleKind.Value or RuleKind.Function or RuleKind.Items when rule.Cases.Count == 0 =>
                "formula, a line that begins with '='",
            RuleKind.Check or RuleKind.Limit or RuleKind.Require or RuleKind.Expect when rule.Cases.Count == 0 =>
                "condition",
            RuleKind.Table when rule.RowAxis is null => "'rows' line to say how a row is found",
            RuleKind.Table when rule.Rows.Count < 2 => "header row with rows under it",
            RuleKind.Figure when rule.Procedure is null => "'kind' line",
            RuleKind.Analysis when rule.Procedure is null => "'solver' line",
            _ => null,
        };
}
