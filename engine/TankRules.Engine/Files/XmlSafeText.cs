using System.Text;
using TankRules.Language.Text;

namespace TankRules.Engine.Files;

internal static class XmlSafeText
{
    /// <summary>XML cannot hold control characters, half a surrogate pair, U+FFFE or U+FFFF, even escaped.</summary>
    public static string Of(string text)
    {
        var plain = PlainText.Of(text);
        if (!plain.AsSpan().ContainsAnyInRange('\uD800', '\uFFFF'))
        {
            return plain;
        }

        return string.Concat(
            plain.EnumerateRunes().Select(rune => rune.Value is 0xFFFE or 0xFFFF ? Rune.ReplacementChar : rune)
        );
    }
}
