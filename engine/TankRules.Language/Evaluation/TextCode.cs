namespace TankRules.Language.Evaluation;

/// <summary>
/// Text as a positive, finite double. Its upper bits hash the text without letter case and spaces, and its lower bits
/// the exact spelling, so that one number serves both kinds of comparison.
/// </summary>
internal static class TextCode
{
    private const ulong FnvStart = 14695981039346656037;
    private const ulong FnvPrime = 1099511628211;
    private const ulong Exponent = 1UL << 61;
    private const ulong SpellingBits = (1UL << 20) - 1;

    public static double Of(ReadOnlySpan<char> text)
    {
        var loose = FnvStart;
        var exact = FnvStart;
        foreach (var c in text)
        {
            loose = char.IsWhiteSpace(c) ? loose : (loose ^ char.ToLowerInvariant(c)) * FnvPrime;
            exact = (exact ^ c) * FnvPrime;
        }

        var upper = (loose ^ (loose << 32)) & (Exponent - 1) & ~SpellingBits;
        var lower = (exact ^ (exact >> 20) ^ (exact >> 40)) & SpellingBits;
        return BitConverter.UInt64BitsToDouble(Exponent | upper | lower);
    }

    /// <summary>The code without its spelling. It keeps the order of codes, and NaN stays NaN.</summary>
    public static double Loosen(double code) =>
        BitConverter.UInt64BitsToDouble(BitConverter.DoubleToUInt64Bits(code) & ~SpellingBits);

    /// <summary>Whether two texts are the same but for letter case and spaces.</summary>
    public static bool Match(double a, double b) => Loosen(a) == Loosen(b);

    /// <summary>The choice that a text names, as it was declared; null when it names none.</summary>
    public static string? ChoiceAmong(IReadOnlyList<string> choices, double code) =>
        choices.FirstOrDefault(choice => Match(Of(choice), code));

    public static double Remember(string text, Dictionary<double, string> texts)
    {
        var code = Of(text);
        texts.TryAdd(code, text);
        return code;
    }
}
