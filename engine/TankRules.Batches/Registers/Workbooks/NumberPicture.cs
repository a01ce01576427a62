using System.Globalization;
using System.Text.RegularExpressions;
using TankRules.Engine.Quantities;
using TankRules.Language.Text;

namespace TankRules.Batches.Registers.Workbooks;

/// <summary>What one section of a format makes of a number: its digits, and the sign and words around them.</summary>
internal sealed partial class NumberPicture
{
    private readonly string _code;
    private readonly CellFault? _fault;
    private readonly string _digits = "";
    private readonly string _before = "";
    private readonly string _after = "";
    private readonly string? _unit;
    private readonly bool _isPercentage;
    private readonly bool _hasMinus;

    /// <param name="code">The whole format, for messages.</param>
    public NumberPicture(FormatSection section, string code)
    {
        _code = code;
        var parts = Parts().Match(section.Shape);
        _fault = FaultOf(section, parts);
        IsNought = !section.IsWhite && ShowsNought(section);
        if (_fault is not null)
        {
            return;
        }

        string ShownIn(Group part) => WithoutCurrency(section.Shown.Substring(part.Index, part.Length));
        _digits = parts.Groups["digits"].Value;
        _isPercentage = section.Shape.Contains('%');
        (_hasMinus, _before, _after) = SplitSign(ShownIn(parts.Groups["before"]), ShownIn(parts.Groups["after"]));
        _unit = UnitBetween(_before, _after);
        var isUnderstood = _isPercentage ? _unit == "%" : _unit is not null || IsLabel(_before, _after);
        if (!isUnderstood)
        {
            _fault = RegisterFaults.FormatAddsText(code);
        }
    }

    public static NumberPicture General { get; } = new(new FormatSection("G", "G", null, IsWhite: false), "General");

    /// <summary>A dash or a literal 0 in place of digits, as accounts show zero.</summary>
    public bool IsNought { get; }

    /// <summary>It shows every number as General would, but for rounding.</summary>
    public bool IsPlain => _fault is null && _unit == "" && !_hasMinus && !Hides(0);

    /// <summary>A spreadsheet keeps 15 digits; those beyond are noise.</summary>
    public static double WithoutNoise(double value) =>
        double.Parse(value.ToString("G15", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    public static CellValue Bare(double value, CellFault? fault = null) =>
        new(NumberText.Exact(WithoutNoise(value)), IsNumber: true, fault);

    /// <param name="getsMinus">The spreadsheet itself puts a minus sign before a negative number here.</param>
    public CellValue Show(double value, bool getsMinus)
    {
        var scaled = _isPercentage ? 100 * value : value;
        if (_fault is not null || Hides(scaled))
        {
            return Bare(value, _fault ?? RegisterFaults.FormatHides(_code));
        }

        var showsTrueSign = value < 0 ? getsMinus != _hasMinus : value == 0 || !_hasMinus;
        if (!showsTrueSign)
        {
            return Bare(value, RegisterFaults.FormatChangesSign(_code));
        }

        var number = Bare(scaled);
        return _unit switch
        {
            null => Labelled(number.Text!),
            "" => number,
            _ => number with { Text = $"{number.Text} {_unit}" },
        };
    }

    [GeneratedRegex(
        """
            ^(?<before>[L '%/9-]*)
            (?<digits>
                G
              | ([0\#][0\#,]*[ -]+)? [0\#]+ [ ]*/[ ]* ([0\#]+|9[09]*)
              | ([0\#]+ (,[0\#]+ | [ '][0\#]{3})* (\.[0\#]*)? | \.[0\#]+) (E[0\#]+)?
            )
            (?<after>[L '%/9.,-]*) (?<filler>\*)? [ ]*$
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Parts();

    private static bool ShowsNought(FormatSection section)
    {
        var literals = section.Shown.Where((_, i) => section.Shape[i] != '#');
        var isDash = WithoutCurrency(string.Concat(literals)).Trim() is "-" or "–" or "—";
        return isDash || (section.Shape.Trim() == "L" && section.Shown.Trim() == "0");
    }

    private static string WithoutCurrency(string text) =>
        string.Concat(text.Where(c => char.GetUnicodeCategory(c) != UnicodeCategory.CurrencySymbol));

    private static (bool HasMinus, string Before, string After) SplitSign(string before, string after)
    {
        before = before.TrimStart();
        after = after.TrimEnd();
        var closing = after.IndexOf(')');
        return before switch
        {
            ['-' or '−' or '–', .. var rest] => (true, rest.TrimStart(), after),
            ['(', .. var rest] when closing >= 0 => (true, rest.TrimStart(), after.Remove(closing, 1)),
            ['+', .. var rest] => (false, rest.TrimStart(), after),
            _ when after.TrimStart() == "-" => (true, before, ""),
            _ => (false, before, after),
        };
    }

    /// <summary>Empty if there are no words, and null if they are not a unit.</summary>
    private static string? UnitBetween(string before, string after)
    {
        var standsApart = before switch
        {
            "" => after is not [>= '0' and <= '9', ..],
            "%" or [.., ' '] => after.Trim().Length == 0,
            _ => false,
        };
        if (!standsApart)
        {
            return null;
        }

        var words = TableRow.Trim(before + after);
        var symbol = words.Replace('′', '\'').Replace('’', '\'').Replace('″', '"').Replace('”', '"');
        return symbol.Length == 0 || QuantityReader.FindUnit(symbol) is not null ? symbol : null;
    }

    private static bool IsLabel(string before, string after) => (before + after).Any(char.IsLetter);

    private CellFault? FaultOf(FormatSection section, Match parts)
    {
        var firstDigit = section.Shape.AsSpan().IndexOfAny("0#G");
        var date = section.Shape.IndexOf('D');
        if (date >= 0)
        {
            return firstDigit < 0 || date < firstDigit ? RegisterFaults.Date : RegisterFaults.FormatUnclear(_code);
        }

        if (firstDigit < 0 || section.IsWhite)
        {
            return RegisterFaults.FormatHides(_code);
        }

        if (parts.Groups["after"].Value.Contains(',') || section.Shape.Contains(",."))
        {
            return RegisterFaults.FormatScales(_code);
        }

        var filler = parts.Groups["filler"];
        var isClear = parts.Success && (!filler.Success || section.Shown[filler.Index] is '.' or '-');
        return isClear ? null : RegisterFaults.FormatAddsText(_code);
    }

    // "#" and "?" leave out a zero.
    private bool Hides(double value)
    {
        if (_digits.AsSpan().ContainsAny("0G/E"))
        {
            return false;
        }

        var point = _digits.IndexOf('.');
        var decimals = point >= 0 ? _digits.Length - point - 1 : 0;
        return Math.Abs(value) < 0.5 * Math.Pow(10, -decimals);
    }

    // "T-"000 shows 7 as T-007.
    private CellValue Labelled(string number)
    {
        var padded = _digits.All(digit => digit == '0') ? number.PadLeft(_digits.Length, '0') : number;
        return new(_before + padded + _after, Fault: RegisterFaults.FormatAddsText(_code) with { SparesProse = true });
    }
}
