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

/// <param name="Essence">
/// The line with full names for symbols. By it two standards are compared; nothing stores it.
/// </param>
internal sealed record NotationLine(RulePart Part, string Text, string Essence = "");

/// <summary>
/// Writes a rule as it stands in one standard, with all that it inherits, in the language's own notation.
/// </summary>
/// <remarks>It is for readers, and may change. Pins and marks hash <see cref="HashedText"/>.</remarks>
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

    public static string Of(RangeSyntax range)
    {
        var low = range.Low is null ? "" : $"{(range.ExcludesLow ? "above" : "from")} {range.Low}";
        var high = range.High is null ? "" : $"{(range.ExcludesHigh ? "below" : "to")} {range.High}";
        return $"{low} {high}".Trim();
    }

    public static string Of(AxisSyntax axis)
    {
        var mode = axis.Mode == AxisMode.UpTo ? "up to" : axis.Mode.ToString().ToLowerInvariant();
        return $"{axis.Name.Name}{Typed(axis.Type)} {mode}{(axis.HoldsEnds ? ", ends held" : "")}";
    }

    private static string Typed(DeclaredType? type) => type?.ToString() is null or "number" ? "" : $" : {type}";

    private static string Quoted(string? text) => text is null ? "" : " " + FormulaPrinter.Quote(text);

    private static string? Listing(string keyword, IReadOnlyList<NameExpr> names) =>
        names.Count == 0 ? null : $"{keyword} {string.Join(", ", names.Select(name => name.Name))}";

    /// <summary>A reason is for the reader, and no part of a line's essence.</summary>
    private string Why(FormulaPrinter print, string? reason) => print == _bySymbol ? Quoted(reason) : "";

    // A table's column and an analysis's output keep the word after the dot.
    private string FullName(NameExpr name)
    {
        if (_rule.Meanings.GetValueOrDefault(name)?.Rule is not { } meant)
        {
            return name.Key;
        }

        if (meant.Kind is not (RuleKind.Table or RuleKind.Analysis) || name.Key.Split('.') is not [_, .., var member])
        {
            return meant.Name;
        }

        var isOwnName = member == meant.Syntax.Name.Key || member == meant.Syntax.Symbol?.Key;
        return isOwnName ? meant.Name : $"{meant.Name}.{member}";
    }

    private List<NotationLine> Write()
    {
        WriteHeading();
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

    private void WriteHeading()
    {
        var parameters = _syntax.Parameters.Select(each => each.Name.Name + Typed(each.Type));
        var brackets = _rule.Kind == RuleKind.Function ? $"({string.Join(", ", parameters)})" : "";
        var forEach = _rule.Set is { } set && _rule.Kind != RuleKind.Input ? $" for each {set.ItemName}" : "";
        var type = _syntax.ItemName is { } item ? $" : list of {item.Name}" : Typed(_syntax.Type);
        var signature = brackets + forEach + type;

        var keyword = Keyword(_syntax.Kind);
        var symbol = _syntax.Symbol is null ? "" : " " + _syntax.Symbol.Name;
        var text = $"{keyword} {_syntax.Name.Name}{symbol}{signature}{Quoted(_syntax.Title)}";
        _lines.Add(new(RulePart.Heading, text, $"{keyword} {_rule.Name}{signature}"));
    }

    private void WriteAttributes()
    {
        if (_syntax.AppliesWhen is { } condition && !_rule.IsGap)
        {
            Add(print => $"applies when {print.Write(condition)}{Why(print, _syntax.WhyNotApplicable)}");
        }

        string?[] attributes =
        [
            Listing("governs", _syntax.Governs),
            _syntax.Range is { } range ? "range " + Of(range) : null,
            Listing("covered by", _syntax.CoveredBy),
            _syntax.DefaultsToEmpty ? "default none" : null,
            _syntax.RowAxis is { } rows ? "rows " + Of(rows) : null,
            _syntax.ColumnAxis is { } columns ? "columns " + Of(columns) : null,
            _syntax.Procedure is { } procedure ? ProcedureLine(procedure.Text) : null,
        ];
        _lines.AddRange(attributes.OfType<string>().Select(text => new NotationLine(RulePart.Formula, text, text)));
    }

    private string ProcedureLine(string name) =>
        _rule.Kind switch
        {
            RuleKind.Figure => "kind " + name,
            RuleKind.Analysis => "solver " + name,
            _ => "script" + Quoted(name),
        };

    private void WriteCase(Case each)
    {
        var syntax = each.Syntax;
        if (!syntax.Citation.IsEmpty)
        {
            Cite(each.Citation, _rule.Citation);
        }

        if (_rule.IsGap)
        {
            Add(print => $"matters when {print.Write(syntax.Condition!)}{Why(print, syntax.WhyOutsideScope)}");
            return;
        }

        if (syntax.With is { } with)
        {
            var giving = with.Result is null ? "" : " giving " + with.Result.Symbol;
            Add(print =>
            {
                var conversions = with.Conversions.Select(one => $"{print.Write(one.Name)} in {one.Unit.Symbol}");
                return $"with {string.Join(", ", conversions)}{giving}";
            });
        }

        var opening = _rule.Kind switch
        {
            RuleKind.Input => "default ",
            RuleKind.Value or RuleKind.Function or RuleKind.Items => "= ",
            _ => "",
        };
        var otherwise = _rule.Cases.Count > 1 ? " otherwise" : "";
        Add(print =>
        {
            var result = syntax.Formula is null
                ? "outside scope" + Why(print, syntax.WhyOutsideScope)
                : print.Write(syntax.Formula);
            var when = syntax.Condition is null ? otherwise : " when " + print.Write(syntax.Condition);
            return opening + result + when;
        });
    }

    private void WriteTable()
    {
        var widths = Enumerable
            .Range(0, _syntax.Rows.Select(row => row.Count).DefaultIfEmpty().Max())
            .Select(column => _syntax.Rows.Max(row => row.ElementAtOrDefault(column)?.Text.Length ?? 0))
            .ToList();
        foreach (var row in _syntax.Rows)
        {
            var padded = string.Join(" | ", row.Select((cell, i) => cell.Text.PadRight(widths[i])));
            _lines.Add(new(RulePart.Formula, $"| {padded} |", string.Join('|', row.Select(cell => cell.Text))));
        }
    }

    /// <param name="general">For a case, the citation of its rule, which is not repeated.</param>
    private void Cite(Citation citation, Citation? general)
    {
        if (citation.Clause is { } clause && clause.Number != general?.Clause?.Number)
        {
            var essence = $"clause {clause.Number}";
            _lines.Add(new(RulePart.Clause, clause.IsConfirmed ? essence : essence + " unconfirmed", essence));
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
