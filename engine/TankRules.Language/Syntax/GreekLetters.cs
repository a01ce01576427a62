using System.Text;

namespace TankRules.Language.Syntax;

internal static class GreekLetters
{
    private const string Small = "αβγδεζηθικλμνξοπρστυφχψω";
    private const string Capital = "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ";

    private const string Spelt =
        "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu "
        + "nu xi omicron pi rho sigma tau upsilon phi chi psi omega";

    private static readonly string[] Names = Spelt.Split(' ');

    /// <summary>σ_1 becomes sigma_1.</summary>
    public static string Spell(string name) => Ascii.IsValid(name) ? name : string.Concat(name.Select(Spell));

    /// <summary>sigma becomes σ; any other word stays.</summary>
    public static string Letter(string word)
    {
        var index = Array.FindIndex(Names, name => string.Equals(name, word, StringComparison.OrdinalIgnoreCase));
        var alphabet = index >= 0 && char.IsUpper(word[0]) ? Capital : Small;
        return index < 0 ? word : alphabet[index].ToString();
    }

    private static string Spell(char c)
    {
        if (c == 'µ')
        {
            return "mu";
        }

        var small = Small.IndexOf(c);
        if (small >= 0)
        {
            return Names[small];
        }

        var capital = Capital.IndexOf(c);
        return capital >= 0 ? char.ToUpperInvariant(Names[capital][0]) + Names[capital][1..] : c.ToString();
    }
}
