using TankRules.Engine.Tanks;
using TankRules.Language.Text;

namespace TankRules.Engine.Catalogues;

/// <summary>Holds a run to the hashes that its tank file states.</summary>
internal static class Pins
{
    /// <summary>The fewest digits of a hash that a pin may give.</summary>
    public const int ShortLength = 12;

    /// <param name="usesOwnStandards">
    /// The run takes the tank file's list, so a pin that names no standard is a slip.
    /// </param>
    public static void Enforce(
        Catalogue catalogue,
        TankHeading tank,
        IReadOnlyList<Chosen> chosen,
        bool usesOwnStandards,
        DiagnosticBag diagnostics
    )
    {
        foreach (var pin in tank.Pins)
        {
            var id = catalogue.FindId(pin.Standard.Text);
            if (pin.Hash.Length is < ShortLength or > 64 || !pin.Hash.All(char.IsAsciiHexDigit))
            {
                diagnostics.MalformedPin(pin);
            }
            else if (chosen.FirstOrDefault(each => each.Standard.Id == id) is { } pinned)
            {
                Enforce(pin, pinned, catalogue, diagnostics);
            }
            else if (chosen.FirstOrDefault(each => IsNewestInstead(each, pin.Standard, tank, catalogue)) is { } newest)
            {
                diagnostics.OtherEditionThanPinned(pin.Standard, newest);
            }
            else if (id is null && usesOwnStandards)
            {
                diagnostics.UnknownStandard(pin.Standard.Text, pin.Standard.At, catalogue.StandardIds);
            }
        }
    }

    /// <summary>The first pin that holds one of the chosen standards.</summary>
    public static Pin? FirstInForce(Catalogue catalogue, TankHeading tank, IReadOnlyList<Chosen> chosen) =>
        tank.Pins.FirstOrDefault(pin => chosen.Any(each => each.Standard.Id == catalogue.FindId(pin.Standard.Text)));

    private static void Enforce(Pin pin, Chosen chosen, Catalogue catalogue, DiagnosticBag diagnostics)
    {
        var standard = chosen.Standard;
        var topic = standard.Topics.FirstOrDefault(topic => topic.Name == pin.Topic?.Text);
        if (pin.Topic is not null && topic is null)
        {
            diagnostics.PinnedTopicGone(pin);
            return;
        }

        if (topic is not null && !chosen.Topics.Contains(topic))
        {
            return;
        }

        var actual = topic is null ? catalogue.HashOf(standard.Id) : catalogue.HashOf(standard.Id, topic);
        if (!actual.StartsWith(pin.Hash, StringComparison.OrdinalIgnoreCase))
        {
            diagnostics.BrokenPin(pin, $"{standard.Id} {topic?.Name}".TrimEnd(), actual);
        }
    }

    private static bool IsNewestInstead(Chosen chosen, Mention pinned, TankHeading tank, Catalogue catalogue) =>
        pinned.Text.StartsWith(chosen.RequestedAs.Trim() + ":", StringComparison.OrdinalIgnoreCase)
        && !tank.Pins.Any(pin => catalogue.FindId(pin.Standard.Text) == chosen.Standard.Id);
}
