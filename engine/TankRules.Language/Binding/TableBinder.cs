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
        CheckHeadings(headings, columns);

        var rowAxis = ReadAxis(syntax.RowAxis!, [.. rows.Select(row => row[0])]);
        var columnAxis = syntax.ColumnAxis is { } across ? ReadAxis(across, headings) : null;
        return new Table(rowAxis, columnAxis, columns, [.. rows.Select(row => ReadRow(row, columns))]);
    }

    private void CheckHeadings(List<Word> headings, List<Column> columns)
    {
        var names = new HashSet<string>(StringComparer.Ordinal);
        for (var i = 0; i < columns.Count; i++)
        {
            if (syntax.ColumnAxis is null && !names.Add(columns[i].Name))
            {
                _diagnostics.KeyTwice(headings[i]);
            }
        }

        var interpolates =
            syntax.RowAxis!.Mode == AxisMode.Interpolated || syntax.ColumnAxis?.Mode == AxisMode.Interpolated;
        var textual = columns.FindIndex(column => !column.Type.IsNumeric && !column.Type.IsUnknown);
        if (interpolates && textual >= 0)
        {
            _diagnostics.BadCell(headings[textual], "a column of numbers, to be interpolated");
        }
    }

    private Column ReadHeading(Word cell)
    {
        var general = syntax.Type ?? DeclaredType.Number;
        if (syntax.ColumnAxis is not null)
        {
            return new Column(cell.Text, general);
        }

        var heading = HeadingGrammar.TypedName.TryParseAll(cell.Span, "the name of a column", _diagnostics);
        if (heading is null)
        {
            return new Column(cell.Text, DeclaredType.Unknown);
        }

        return new Column(heading.Name.Name, cell.Text.Contains(':') ? heading.Type : general);
    }

    private double[] ReadRow(IReadOnlyList<Word> row, List<Column> columns) =>
        [.. row.Skip(1).Zip(columns, (cell, column) => cell.Text == "-" ? double.NaN : ReadCell(cell, column.Type))];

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
        if (type.IsUnknown)
        {
            return double.NaN;
        }

        if (TryReadCell(cell, type) is { } value)
        {
            return value;
        }

        var expected = type switch
        {
            { IsNumeric: true } => "a bare number with a decimal point",
            { Kind: TypeKind.Text } => "text in quotes",
            _ => type.ToString(),
        };
        _diagnostics.BadCell(cell, expected);
        return double.NaN;
    }

    private double? TryReadCell(Word cell, DeclaredType type)
    {
        if (type.IsNumeric)
        {
            var digits = cell.Text.Replace('−', '-');
            var isNumber = double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out var number);
            return isNumber && double.IsFinite(number) ? type.Unit.ToSi(number) : null;
        }

        if (type.Kind == TypeKind.Boolean)
        {
            return cell.Text switch
            {
                "true" => 1,
                "false" => 0,
                _ => null,
            };
        }

        if (
            !cell.Text.StartsWith('"')
            || Lexemes.Quoted.TryParseAll(cell.Span, "text in quotes", _diagnostics) is not { } word
        )
        {
            return null;
        }

        var code = TextCode.Remember(word.Text, context.Texts);
        return type.Kind != TypeKind.Choice || TextCode.ChoiceAmong(type.Choices, code) is not null ? code : null;
    }
}
