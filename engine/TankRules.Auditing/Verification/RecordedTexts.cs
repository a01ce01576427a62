namespace TankRules.Auditing.Verification;

/// <summary>
/// Numbers the texts of a result. Those that differ only in letter case or spaces share a whole number and lie within
/// rounding error of it, so that they are equal, but not identical.
/// </summary>
internal sealed class RecordedTexts
{
    private readonly Dictionary<string, double> _numbers = new(StringComparer.Ordinal);
    private readonly Dictionary<string, double> _latestSpellings = new(StringComparer.Ordinal);

    public double NumberOf(string text)
    {
        if (_numbers.TryGetValue(text, out var known))
        {
            return known;
        }

        var loose = string.Concat(text.Where(c => !char.IsWhiteSpace(c)).Select(char.ToLowerInvariant));
        var number = _latestSpellings.TryGetValue(loose, out var latest)
            ? Math.BitIncrement(latest)
            : _latestSpellings.Count + 1;
        _numbers[text] = number;
        _latestSpellings[loose] = number;
        return number;
    }

    public string? TextOf(double number) => _numbers.FirstOrDefault(text => text.Value == number).Key;
}
