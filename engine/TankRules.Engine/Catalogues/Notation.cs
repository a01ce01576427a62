using TankRules.Language.Binding;
using TankRules.Language.Syntax;

namespace TankRules.Engine.Catalogues;

internal enum RulePart
{
    Heading,
    Formula,
    Clause,

    /// <summary>What bears on no result: a source, a standing, a note.</summary>
    Remark,
}

/// <param name="Essence">The line with full names for symbols. Marks and pins hash it, so its form must never change.</param>
internal sealed record NotationLine(RulePart Part, string Text, string Essence = "");

/// <summary>Writes a rule as it stands in one standard, with all that it inherits, in the language's own notation.</summary>
internal sealed class Notation
{
    private readonly Definition _rule;
    private readonly RuleSyntax _syntax;
    private readonly FormulaPrinter _bySymbol;
    private readonly FormulaPrinter _byFullName;
    private readonly List<NotationLine> _lines = [];

    private Notation(Definition rule)
    {
        _rule = rule;
        _syntax = rule.Syntax;
        _bySymbol = new(name => rule.Meanings.GetValueOrDefault(name)?.Symbol ?? name.Name);
        _byFullName = new(FullName);
    }

    /// <summary>The heading, then the lines that are indented under it.</summary>
    public static IReadOnlyList<NotationLine> Of(Definition rule) => new Notation(rule).Write();

    public static NotationLine OfGiven(RuleSyntax given, Scope scope) =>
        new(
            RulePart.Formula,
            $"given {given.Name.Name} = {given.Target?.Name}",
            $"given {given.Name.Key} = {scope.FindOwn(given.Name.Key)?.Rule.Name}"
        );

    public static string Keyword(RuleKind kind) =>
        kind == RuleKind.NotCovered ? "not covered" : kind.ToString().ToLowerInvariant();

    public static string Name(Standing standing) => standing.ToString().ToLowerInvariant();

    public static string Of(RangeSyntax range) =>
        string.Join(
            ' ',
            new[]
            {
                range.Low is null ? null : $"{(range.ExcludesLow ? "above" : "from")} {range.Low}",
                range.High is null ? null : $"{(range.ExcludesHigh ? "below" : "to")} {range.High}",
            }.OfType<string>()
        );

    public static string Of(AxisSyntax axis) =>
        $"{axis.Name.Name}{Typed(axis.Type)} {(axis.Mode == AxisMode.UpTo ? "up to" : axis.Mode.ToString().ToLowerInvariant())}{(axis.HoldsEnds ? ", ends held" : "")}";

    private static string Typed(DeclaredType? type) => type?.ToString() is null or "number" ? "" : $" : {type}";

    private static string Quoted(string? text) => text is null ? "" : " " + FormulaPrinter.Quote(text);

    // A table's column and an analysis's output keep the word after the dot.
    private string FullName(NameExpr name)
    {
        if (_rule.Meanings.GetValueOrDefault(name)?.Rule is not { } meant)
        {
            return name.Key;
        }

        return
            meant.Kind is RuleKind.Table or RuleKind.Analysis
            && name.Key.Split('.') is [_, .., var member]
            && member != meant.Syntax.Name.Key
            && member != meant.Syntax.Symbol?.Key
            ? $"{meant.Name}.{member}"
            : meant.Name;
    }

    private List<NotationLine> Write()
    {
        var parameters =
            _rule.Kind == RuleKind.Function
                ? $"({string.Join(", ", _syntax.Parameters.Select(each => each.Name.Name + Typed(each.Type)))})"
                : "";
        var signature =
            parameters
            + (_rule.Set is { } set && _rule.Kind != RuleKind.Input ? $" for each {set.ItemName}" : "")
            + (_syntax.ItemName is { } item ? $" : list of {item.Name}" : Typed(_syntax.Type));
        var keyword = Keyword(_syntax.Kind);
        var symbol = _syntax.Symbol is null ? "" : " " + _syntax.Symbol.Name;
        _lines.Add(
            new(
                RulePart.Heading,
                $"{keyword} {_syntax.Name.Name}{symbol}{signature}{Quoted(_syntax.Title)}",
                $"{keyword} {_rule.Name}{signature}"
            )
        );
        Cite(_rule.Citation, null);
        WriteAttributes();
        foreach (var each in _rule.Cases)
        {
            WriteCase(each);
        }

        if (_syntax.Utilisation is not null || _syntax.HasNoUtilisation)
        {
            Add(print => "utilisation " + (_syntax.Utilisation is { } ratio ? print.Write(ratio) : "none"));
        }

        WriteTable();
        foreach (var argument in _syntax.Arguments)
        {
            Add(print =>
                $"{argument.Name.Name}{Quoted(argument.Label)}{Typed(argument.Type)} = {print.Write(argument.Formula)}"
                + (argument.Generator is { } generator ? " " + print.Write(generator) : "")
            );
        }

        return _lines;
    }

    private void WriteAttributes()
    {
        if (_syntax.AppliesWhen is { } condition && !_rule.IsGap)
        {
            Add(print =>
                $"applies when {print.Write(condition)}{(print == _bySymbol ? Quoted(_syntax.WhyNotApplicable) : "")}"
            );
        }

        string?[] attributes =
        [
            _syntax.Governs.Count == 0
                ? null
                : "governs " + string.Join(", ", _syntax.Governs.Select(name => name.Name)),
            _syntax.Range is { } range ? "range " + Of(range) : null,
            _syntax.CoveredBy.Count == 0
                ? null
                : "covered by " + string.Join(", ", _syntax.CoveredBy.Select(name => name.Name)),
            _syntax.DefaultsToEmpty ? "default none" : null,
            _syntax.RowAxis is { } rows ? "rows " + Of(rows) : null,
            _syntax.ColumnAxis is { } columns ? "columns " + Of(columns) : null,
            _syntax.Procedure is not { Text: var procedure }
                ? null
                : _rule.Kind switch
                {
                    RuleKind.Figure => "kind " + procedure,
                    RuleKind.Analysis => "solver " + procedure,
                    _ => "script" + Quoted(procedure),
                },
        ];
        _lines.AddRange(attributes.OfType<string>().Select(text => new NotationLine(RulePart.Formula, text, text)));
    }

    private void WriteCase(Case each)
    {
        var syntax = each.Syntax;
        if (!syntax.Citation.IsEmpty)
        {
            Cite(each.Citation, _rule.Citation);
        }

        if (_rule.IsGap)
        {
            Add(print =>
                $"matters when {print.Write(syntax.Condition!)}{(print == _bySymbol ? Quoted(syntax.WhyOutsideScope) : "")}"
            );
            return;
        }

        if (syntax.With is { } with)
        {
            Add(print =>
                "with "
                + string.Join(
                    ", ",
                    with.Conversions.Select(conversion => $"{print.Write(conversion.Name)} in {conversion.Unit.Symbol}")
                )
                + (with.Result is { } result ? $" giving {result.Symbol}" : "")
            );
        }

        var opening = _rule.Kind switch
        {
            RuleKind.Input => "default ",
            RuleKind.Value or RuleKind.Function or RuleKind.Items => "= ",
            _ => "",
        };
        Add(print =>
            opening
            + (
                syntax.Formula is { } formula
                    ? print.Write(formula)
                    : "outside scope" + (print == _bySymbol ? Quoted(syntax.WhyOutsideScope) : "")
            )
            + (
                syntax.Condition is { } condition ? " when " + print.Write(condition)
                : _rule.Cases.Count > 1 ? " otherwise"
                : ""
            )
        );
    }

    private void WriteTable()
    {
        var widths = Enumerable
            .Range(0, _syntax.Rows.Select(row => row.Count).DefaultIfEmpty().Max())
            .Select(column => _syntax.Rows.Max(row => row.ElementAtOrDefault(column)?.Text.Length ?? 0))
            .ToList();
        _lines.AddRange(
            _syntax.Rows.Select(row => new NotationLine(
                RulePart.Formula,
                $"| {string.Join(" | ", row.Select((cell, i) => cell.Text.PadRight(widths[i])))} |",
                string.Join('|', row.Select(cell => cell.Text))
            ))
        );
    }

    /// <param name="general">For a case, the citation of its rule, which is not repeated.</param>
    private void Cite(Citation citation, Citation? general)
    {
        if (citation.Clause is { } clause && clause.Number != general?.Clause?.Number)
        {
            _lines.Add(
                new(
                    RulePart.Clause,
                    $"clause {clause.Number}{(clause.IsConfirmed ? "" : " unconfirmed")}",
                    $"clause {clause.Number}"
                )
            );
        }

        IEnumerable<string?> remarks =
        [
            citation.SourceAndPlace is { } source && source != general?.SourceAndPlace ? "source " + source : null,
            _rule.HasStanding() && citation.Standing != general?.Standing
                ? "standing " + Name(citation.Standing)
                : null,
            .. citation.Notes.Except(general?.Notes ?? []).Select(note => "note" + Quoted(note)),
            .. citation.Errata.Except(general?.Errata ?? []).Select(erratum => "erratum" + Quoted(erratum)),
        ];
        _lines.AddRange(remarks.OfType<string>().Select(text => new NotationLine(RulePart.Remark, text)));
    }

    private void Add(Func<FormulaPrinter, string> write) =>
        _lines.Add(new(RulePart.Formula, write(_bySymbol), write(_byFullName)));
}
