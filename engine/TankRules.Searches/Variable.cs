using System.Globalization;
using TankRules.Engine.Files;
using TankRules.Engine.Quantities;
using TankRules.Engine.Results;
using TankRules.Engine.Tanks;
using TankRules.Language.Binding;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Units;

namespace TankRules.Searches;

/// <summary>
/// The numeric input that a search varies.
/// Its numbers are in <see cref="Unit"/>, so that what is tried is what is printed.
/// </summary>
internal sealed class Variable
{
    private const int CleanDigits = 12;

    private readonly Study _study;
    private readonly DecimalMark _mark;
    private readonly int[] _items;
    private bool? _isUsed;

    /// <param name="example">A quantity from the command line, whose unit is taken unless units were chosen.</param>
    public Variable(Study study, string path, string? example = null, DecimalMark mark = DecimalMark.Unstated)
    {
        var diagnostics = new DiagnosticBag();
        var at = new SourceFile("--vary", path).Whole;
        var parsed = InputPath.Parse(at, study.Catalogue.Inputs, diagnostics);
        diagnostics.ThrowIfErrors();

        _study = study;
        _mark = study.Tank.Heading.DecimalMarkOr(mark);
        Path = path.Trim();
        if (parsed!.Node is not { IsValue: true, Input: { Type.IsNumeric: true } input })
        {
            throw SearchFaults.NotNumeric(Path, parsed.Node, study.Tank);
        }

        Input = input;

        var model = study.Try(study.Tank.Values).Model;
        var all = Trial.ItemsOf(Input, model).ToArray();
        _items = parsed.Item is { } only ? [only] : all;
        if (all.Length == 0 || !all.Contains(_items[0]))
        {
            throw SearchFaults.NoSuchItem(Path, Input.Set!, all.Length);
        }

        var written = study.Tank.Written.GetValueOrDefault(new InputKey(Input, _items[0]));
        var writtenUnit = study.StatedUnits is null ? FittingUnitOf(example) ?? FittingUnitOf(written?.Text) : null;
        Unit = writtenUnit ?? Input.Type.Unit.In(study.Units);

        var values = _items.Select(item => model.Value(Input, item)).Distinct().ToList();
        Current = values is [var value] && !double.IsNaN(value) ? FromSi(value) : null;
    }

    public string Path { get; }

    public Definition Input { get; }

    public Unit Unit { get; }

    /// <summary>From 1; 0 alone for an input that belongs to no list.</summary>
    public IReadOnlyList<int> Items => _items;

    /// <summary>Null when the tank has none, or its items differ.</summary>
    public double? Current { get; }

    /// <summary>
    /// False when no chosen check of this tank reads it, so that every value gives the same verdicts.
    /// </summary>
    public bool IsUsed => _isUsed ??= _study.AnyCheckUses(Input) && IsRead();

    /// <summary>An input that would default to it, had the tank not given its own.</summary>
    public Definition? Override =>
        _study
            .Tank.Written.Keys.Select(key => key.Input)
            .FirstOrDefault(input => input.Dependencies.Any(dependency => dependency.Rule == Input));

    public bool IsWhole => Input.Type.Kind == TypeKind.Count;

    /// <summary>Without the last digits' noise, so that 0.1 + 0.2 is 0.3.</summary>
    public static double Clean(double number)
    {
        var digits = number.ToString($"G{CleanDigits}", CultureInfo.InvariantCulture);

        // Adding 0 turns -0 into 0.
        return double.Parse(digits, CultureInfo.InvariantCulture) + 0;
    }

    public static string Digits(double number) => NumberText.Of(number, CleanDigits);

    /// <summary>The unit after a number; null where it has none, or several.</summary>
    public static Unit? UnitOf(string? quantity)
    {
        var symbol = quantity.AsSpan().TrimStart("+-−0123456789.,/ ¼½¾⅛⅜⅝⅞").Trim();
        return symbol.IsEmpty ? null : QuantityReader.FindUnit(symbol);
    }

    public double FromSi(double value) =>
        Unit.IsTemperature ? Math.Round(Unit.FromSi(value), 9) + 0 : Clean(Unit.FromSi(value));

    public string Show(double number) => $"{Digits(number)} {Unit.Typeset()}".TrimEnd();

    public double Read(string option, string text)
    {
        var parsed = QuantityReader.Read(text, Unit, _mark);
        if (parsed.Fault is not null)
        {
            throw SearchFaults.BadQuantity(option, text, parsed);
        }

        var number = FromSi(parsed.Value);
        if (!IsAllowed(number))
        {
            throw SearchFaults.OutOfRange(option, text, Input);
        }

        return Whole(option, text, number);
    }

    /// <summary>A step of temperature is a difference, whether it is written 10 degC or 10 delta_degC.</summary>
    public double ReadStep(string option, string text)
    {
        var parsed = QuantityReader.Read(text, Unit with { IsTemperature = false }, _mark);
        if (
            parsed.Fault is not null
            && Unit.IsTemperature
            && FittingUnitOf(text) is { } scale
            && QuantityReader.Read(text, scale, _mark) is { Fault: null } point
        )
        {
            parsed = new Parsed(Math.Round(scale.FromSi(point.Value), 9) * scale.Factor);
        }

        return parsed.Fault is null
            ? Whole(option, text, Clean(parsed.Value / Unit.Factor))
            : throw SearchFaults.BadQuantity(option, text, parsed);
    }

    public bool IsAllowed(double number) => ValueReader.IsWithin(Input.Syntax.Range, Unit.ToSi(number));

    public Trial At(double number)
    {
        var values = _study.Tank.Values.Copy();
        foreach (var item in _items)
        {
            values.Set(Input, item, Unit.ToSi(number));
        }

        return _study.Try(values);
    }

    /// <summary>The full check of the tank, read anew with the setting that gives it this value.</summary>
    public CheckResult Check(double number)
    {
        var tank = _study.Tank;
        var diagnostics = new DiagnosticBag();
        var digits = _mark == DecimalMark.Comma ? Digits(number).Replace('.', ',') : Digits(number);
        var settings = tank.Settings.Append($"{Path}={digits} {Unit.Symbol}").Select(Settings.FromOption);
        var reader = new TankReader(_study.Catalogue.Inputs, TextFiles.Unicode, _mark);
        var changed = reader.Read(tank.File, [.. settings], diagnostics);
        diagnostics.ThrowIfErrors();
        return _study.Checker.Check(changed with { ReadFile = tank.ReadFile }, _study.Selection);
    }

    // What is not read at one value is read at none. No solver is run to find out.
    private bool IsRead()
    {
        var usual = Input.Syntax.Usual?.High is { } high ? FromSi(high.SiValue) : 1;
        var trial = At(Current ?? usual);
        return _study.Order.Exists(criterion => IsReadBy(criterion, trial));
    }

    private bool IsReadBy(Criterion criterion, Trial trial)
    {
        if (criterion.MayAnalyse)
        {
            return new Reach(criterion.Standard.Definitions, [Input]).Has(criterion.Check);
        }

        trial.Judge(criterion);
        trial.Utilisation(criterion);
        var frame = trial.FrameOf(criterion.Place);
        return Array.Exists(_items, item => frame.HasRead(Input, item));
    }

    private double Whole(string option, string text, double number) =>
        !IsWhole || double.IsInteger(number)
            ? number
            : throw SearchFaults.BadQuantity(option, text, Parsed.Refused("is not a whole number"));

    private Unit? FittingUnitOf(string? quantity) =>
        UnitOf(quantity) is { } unit && unit.Measures(Input.Type.Unit) ? unit : null;
}
