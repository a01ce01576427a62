using System.Text;
using System.Text.RegularExpressions;

namespace TankRules.Batches.Registers.Workbooks;

/// <summary>Splits the code of a number format into its sections.</summary>
internal sealed partial class FormatCode
{
    private const int LongestCode = 512;
    private const int MostSections = 4;
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private readonly List<FormatSection> _sections = [];
    private readonly StringBuilder _shown = new();
    private readonly StringBuilder _shape = new();
    private FormatCondition? _condition;
    private bool _isWhite;

    /// <summary>Null if any of it is not understood.</summary>
    public static List<FormatSection>? Split(string code)
    {
        if (code.Length > LongestCode)
        {
            return null;
        }

        var reader = new FormatCode();
        foreach (Match token in Token().Matches(code))
        {
            if (!reader.Take(token))
            {
                return null;
            }
        }

        reader.EndSection();
        var sections = reader._sections;
        var hasTextBeforeLast = sections.SkipLast(1).Any(section => section.IsForText);
        return sections.Count > MostSections || hasTextBeforeLast ? null : sections;
    }

    [GeneratedRegex(
        """
            "[^"]*" | \[[^\]]*\] | [\\_*].
            | (?<general> General | G/(標準|通用格式|표준))
            | (?<exponent> E[+-])
            | (?<date> A/P | AM/PM | aaa | nn | ww | [dmyhsebgq])
            | .
            """,
        AnyCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.Singleline
    )]
    private static partial Regex Token();

    [GeneratedRegex(@"^(h+|m+|s+|\$[^-]*-(0*F[48]00|x-sys(date|time)))$", AnyCase)]
    private static partial Regex DateInBrackets();

    [GeneratedRegex(@"^\$(?<text>[^-]*)(-([0-9A-F]+|[a-z]{1,3}-[\w,-]+|(?<=\$-)[\w,]+))?$", AnyCase)]
    private static partial Regex TextAndLocale();

    [GeneratedRegex(@"^(White|Color ?0?2)$", AnyCase)]
    private static partial Regex White();

    [GeneratedRegex(@"^(Black|Blue|Cyan|Green|Magenta|Red|Yellow|Color ?\d+|DBNum\d|NatNum\d)$", AnyCase)]
    private static partial Regex ColourOrScript();

    private bool Take(Match token)
    {
        switch (token.Value)
        {
            case "\"" or "[" or "\\" or "_" or "*":
                return false;
            case ['[', .. var inner, ']']:
                return TakeBrackets(inner);
            case ";":
                EndSection();
                break;
            case ['"', .. var quoted, '"']:
                AddLiteral(quoted);
                break;
            case ['\\', .. var escaped]:
                AddLiteral(escaped);
                break;
            case ['*', var filler] when filler != '_' && !char.IsWhiteSpace(filler):
                Add(filler, '*');
                break;
            case ['_' or '*', _]:
                AddLiteral(" ");
                break;
            default:
                TakeBare(token);
                break;
        }

        return true;
    }

    private void TakeBare(Match token)
    {
        var first = token.Value[0];
        char? shape = first switch
        {
            _ when token.Groups["general"].Success => 'G',
            _ when token.Groups["exponent"].Success => 'E',
            _ when token.Groups["date"].Success => 'D',
            '0' or '#' or '.' or ',' or '%' or '/' or '@' => first,
            '?' => '#',
            >= '1' and <= '9' => '9',
            _ => null,
        };
        if (shape is null)
        {
            AddLiteral(token.Value);
            return;
        }

        Add(first, shape.Value);
    }

    private bool TakeBrackets(string inner)
    {
        if (DateInBrackets().IsMatch(inner))
        {
            Add(' ', 'D');
            return true;
        }

        if (TextAndLocale().Match(inner) is { Success: true } currency)
        {
            AddLiteral(currency.Groups["text"].Value);
            return true;
        }

        if (_condition is null && FormatCondition.Parse(inner) is { } condition)
        {
            _condition = condition;
            return true;
        }

        _isWhite |= White().IsMatch(inner);
        return White().IsMatch(inner) || ColourOrScript().IsMatch(inner);
    }

    private void AddLiteral(string text)
    {
        foreach (var each in text)
        {
            var shown = char.IsWhiteSpace(each) ? ' ' : each;
            Add(shown, shown is ' ' or '\'' or '-' ? shown : 'L');
        }
    }

    private void Add(char shown, char shape)
    {
        _shown.Append(shown);
        _shape.Append(shape);
    }

    private void EndSection()
    {
        _sections.Add(new FormatSection(_shown.ToString(), _shape.ToString(), _condition, _isWhite));
        _shown.Clear();
        _shape.Clear();
        _condition = null;
        _isWhite = false;
    }
}
