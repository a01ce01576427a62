using System.Text.RegularExpressions;

namespace TankRules.Tests.Robustness;

/// <summary>Damages a text as slips of the hand do, and in ways that no hand would.</summary>
internal static class Mutations
{
    private static readonly string[] Oddities =
    [
        "",
        "0",
        "-1",
        "1e308",
        "1e-320",
        "0.5",
        "99999999999999999999",
        "(",
        ")",
        "[",
        "]",
        "{",
        "}",
        "\"",
        "\\",
        ",",
        ".",
        ":",
        "|",
        "#",
        "=",
        "^",
        "/",
        "-",
        "\n",
        "\t",
        "\0",
        " ",
        "null",
        "true",
        "[]",
        "{}",
        "/*",
        "σ",
        "²",
        "°",
        "İ",
        "😀",
        "\u202E",
        "m^99999",
        "degC",
        "for each course",
        "otherwise",
        "when",
        "replace",
        "or else",
        "<b>",
        "{{",
    ];

    public static string Mutate(string text, Random random)
    {
        for (var changes = random.Next(1, 3); changes > 0; changes--)
        {
            var pattern = random.Next(5) switch
            {
                0 => @"(?m)^.*\n",
                1 => @"\d+(\.\d+)?",
                2 => @"[^\w\s]",
                _ => @"[\w.]+",
            };
            var pieces = Regex.Matches(text, pattern);
            if (pieces.Count > 0)
            {
                var piece = pieces[random.Next(pieces.Count)];
                var other = pieces[random.Next(pieces.Count)].Value;
                var oddity = Oddities[random.Next(random.Next(2) == 0 ? 7 : Oddities.Length)];
                text =
                    text[..piece.Index]
                    + random.Next(5) switch
                    {
                        0 or 1 => other,
                        2 => piece.Value + oddity,
                        3 => piece.Value + other,
                        _ => oddity,
                    }
                    + text[(piece.Index + piece.Length)..];
            }
        }

        return text;
    }
}
