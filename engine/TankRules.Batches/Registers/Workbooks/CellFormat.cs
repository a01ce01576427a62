namespace TankRules.Batches.Registers.Workbooks;

/// <summary>What a number format makes of a cell's value, so that the one read is the one that the user sees.</summary>
internal sealed class CellFormat
{
    private readonly string _code;
    private readonly bool _isUnderstood;
    private readonly FormatSection? _forText;
    private readonly List<FormatCondition?> _conditions;
    private readonly List<NumberPicture> _pictures;
    private readonly List<NumberPicture> _withMinus;

    private CellFormat(string code)
    {
        var sections = FormatCode.Split(code) ?? [];
        _code = code;
        _isUnderstood = sections.Count > 0;
        if (sections is [_, _, _, _] or [.., { IsForText: true }])
        {
            _forText = sections[^1];
            sections.RemoveAt(sections.Count - 1);
        }

        _conditions = sections.ConvertAll(section => section.Condition);
        _pictures = sections.ConvertAll(section => new NumberPicture(section, code));
        _withMinus = PicturesOfPositiveNumbers();
    }

    public static CellFormat General { get; } = new("General");

    public static CellFormat Date { get; } = new("yyyy-mm-dd");

    public static CellFormat HidingNumbers { get; } = new(";;;@");

    private static CellFormat Percentage { get; } = new("0%");

    /// <param name="code">Null for one that is built into the file format.</param>
    public static CellFormat Of(int id, string? code) => code is null ? BuiltIn(id) : Parse(code);

    public CellValue Show(double value)
    {
        if (this == General)
        {
            return NumberPicture.Bare(value);
        }

        // Programs differ on whether a format for text alone puts its words around a number.
        if (_pictures.Count == 0)
        {
            var isBare = _forText?.ShowText("")?.Trim() == "";
            return NumberPicture.Bare(value, isBare ? null : RegisterFaults.FormatUnclear(_code));
        }

        var pictures = PicturesFor(value);
        if (_conditions.Exists(condition => condition is not null))
        {
            pictures = [.. pictures.Union(PicturesFor(NumberPicture.WithoutNoise(value)))];
        }

        var shown = Show(value, pictures[0]);
        var isCertain = pictures.Skip(1).All(other => Show(value, other) == shown);
        return isCertain ? shown : shown.Refused(RegisterFaults.FormatUnclear(_code));
    }

    public CellValue Show(CellValue text)
    {
        if (!_isUnderstood && _code.AsSpan().ContainsAny('@', ';'))
        {
            return text.Refused(RegisterFaults.FormatUnclear(_code));
        }

        if (_forText is null || string.IsNullOrWhiteSpace(text.Text))
        {
            return text;
        }

        if (_forText.ShowText(text.Text) is { } shown)
        {
            return text with { Text = shown };
        }

        var isHidden = _forText.IsWhite || !_forText.IsForText;
        return text.Refused(isHidden ? RegisterFaults.FormatHides(_code) : RegisterFaults.FormatAddsText(_code));
    }

    private static CellFormat BuiltIn(int id) =>
        id switch
        {
            9 or 10 or 67 or 68 => Percentage,
            (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 45 and <= 47) or (>= 50 and <= 58) or (>= 71 and <= 81) =>
                Date,
            _ => General,
        };

    private static CellFormat Parse(string code)
    {
        if (code.Length == 0)
        {
            return General;
        }

        var format = new CellFormat(code);
        return format is { _forText: null, _pictures: [{ IsPlain: true }] } ? General : format;
    }

    private CellValue Show(double value, NumberPicture picture)
    {
        if (value != 0 || !picture.IsNought)
        {
            return picture.Show(value, _withMinus.Contains(picture));
        }

        // A dash has no unit of its own, and the zeros of °C and °F differ.
        var zero = _pictures[0].Show(0, getsMinus: true);
        return zero.Fault is null ? zero : NumberPicture.Bare(0);
    }

    // A section that is for negative numbers alone must bring its own sign.
    private List<NumberPicture> PicturesOfPositiveNumbers()
    {
        var bounds = _conditions.OfType<FormatCondition>().Select(condition => condition.Bound);
        double[] samples = [double.Epsilon, double.MaxValue, .. bounds.Where(bound => bound > 0)];
        return [NumberPicture.General, .. samples.SelectMany(PicturesFor)];
    }

    /// <summary>Several, where programs differ on which section takes the value.</summary>
    private NumberPicture[] PicturesFor(double value) =>
        _conditions switch
        {
            [null] => [_pictures[0]],
            [null, null] => [_pictures[value < 0 ? 1 : 0]],
            [null, null, null] when value > 0 => [_pictures[0]],
            [null, null, null] when value < 0 => [_pictures[1]],
            [null, null, null] => [_pictures[2]],
            [{ } first, ..] when first.Holds(value) => [_pictures[0]],
            [not null, { } second, ..] when second.Holds(value) => [_pictures[1]],
            [not null, null] => [_pictures[1]],
            [not null, not null, null] => [_pictures[2]],
            [not null, null, null] => value < 0 ? [_pictures[1]] : [_pictures[2], _pictures[1]],
            _ => [NumberPicture.General, .. _pictures],
        };
}
