using System.Globalization;
using TankRules.Language.Evaluation;
using TankRules.Language.Parsing;
using TankRules.Language.Syntax;
using TankRules.Language.Text;

namespace TankRules.Language.Binding;

internal sealed class TableBinder(RuleSyntax syntax, BindingContext context)
{
    private readonly DiagnosticBag _diagnostics = context.Diagnostics;

    public Table? Bind()
    {
        var header = syntax.Rows[0];
        var rows = syntax.Rows.Skip(1).ToList();
        if (syntax.Rows.FirstOrDefault(row => row.Count != header.Count || row.Count < 2) is { } ragged)
        {
            _diagnostics.RaggedRow(
                ragged.Count > 0 ? ragged[0].Span.Through(ragged[^1].Span) : syntax.Span,
                ragged.Count,
                Math.Max(2, header.Count)
            );
            return null;
        }

        var headings = header.Skip(1).ToList();
        var columns = headings.Select(ReadHeading).ToList();
        foreach (
            var twice in headings.Where(
                (_, i) => syntax.ColumnAxis is null && columns.FindIndex(column => column.Name == columns[i].Name) < i
            )
        )
        {
            _diagnostics.KeyTwice(twice);
        }

        var interpolates =
            syntax.RowAxis!.Mode == AxisMode.Interpolated || syntax.ColumnAxis?.Mode == AxisMode.Interpolated;
        if (
            interpolates
            && columns.FindIndex(column => !column.Type.IsNumeric && !column.Type.IsUnknown) is >= 0 and var textual
        )
        {
            _diagnostics.BadCell(headings[textual], "a column of numbers, to be interpolated");
        }

        return new Table(
            ReadAxis(syntax.RowAxis, [.. rows.Select(row => row[0])]),
            syntax.ColumnAxis is { } across ? ReadAxis(across, headings) : null,
            columns,
            [
                .. rows.Select(row =>
                    columns
                        .Select((column, i) => row[i + 1].Text == "-" ? double.NaN : ReadCell(row[i + 1], column.Type))
                        .ToArray()
                ),
            ]
        );
    }

    private Column ReadHeading(Word cell)
    {
        if (syntax.ColumnAxis is not null)
        {
            return new Column(cell.Text, syntax.Type ?? DeclaredType.Number);
        }

        var heading = HeadingGrammar.TypedName.TryParseAll(cell.Span, "the name of a column", _diagnostics);
        var type =
            heading is null ? DeclaredType.Unknown
            : cell.Text.Contains(':') ? heading.Type
            : syntax.Type ?? DeclaredType.Number;
        return new Column(heading?.Name.Name ?? cell.Text, type);
    }

    private Axis ReadAxis(AxisSyntax axis, List<Word> cells)
    {
        var keys = cells.Select(cell => ReadCell(cell, axis.Type)).ToArray();
        if (axis.Mode == AxisMode.Exact ? axis.HoldsEnds : !axis.Type.IsNumeric)
        {
            _diagnostics.MustBe(
                axis.Name,
                axis.Type.IsNumeric
                    ? "without 'ends held', since it is exact"
                    : "'exact', since its keys are not numbers"
            );
        }

        var seen = new HashSet<double>();
        for (var i = 0; i < keys.Length; i++)
        {
            if (!double.IsNaN(keys[i]) && !seen.Add(axis.Type.IsTextual ? TextCode.Loosen(keys[i]) : keys[i]))
            {
                _diagnostics.KeyTwice(cells[i]);
            }
            else if (axis.Mode != AxisMode.Exact && axis.Type.IsNumeric && i > 0 && keys[i] < keys[i - 1])
            {
                _diagnostics.UnsortedKey(cells[i], cells[i - 1]);
            }
        }

        return new Axis(axis, keys);
    }

    private double ReadCell(Word cell, DeclaredType type)
    {
        if (
            type.IsNumeric
            && double.TryParse(
                cell.Text.Replace('−', '-'),
                NumberStyles.Float,
                CultureInfo.InvariantCulture,
                out var number
            )
            && double.IsFinite(number)
        )
        {
            return type.Unit.ToSi(number);
        }

        if (type.Kind == TypeKind.Boolean && cell.Text is "true" or "false")
        {
            return cell.Text == "true" ? 1 : 0;
        }

        if (
            type.IsTextual
            && cell.Text.StartsWith('"')
            && Lexemes.Quoted.TryParseAll(cell.Span, "text in quotes", _diagnostics) is { } word
            && TextCode.Remember(word.Text, context.Texts) is var code
            && (type.Kind != TypeKind.Choice || TextCode.ChoiceAmong(type.Choices, code) is not null)
        )
        {
            return code;
        }

        if (!type.IsUnknown)
        {
            _diagnostics.BadCell(
                cell,
                type.IsNumeric ? "a bare number with a decimal point"
                    : type.Kind == TypeKind.Text ? "text in quotes"
                    : type.ToString()
            );
        }

        return double.NaN;
    }
}
