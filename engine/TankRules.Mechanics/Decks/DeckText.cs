using System.Text;

namespace TankRules.Mechanics.Decks;

/// <summary>The text of an input file, with the same numbers and line endings on every machine.</summary>
internal sealed class DeckText
{
    private readonly StringBuilder text = new();

    public void Line(FormattableString line) => text.Append(FormattableString.Invariant(line)).Append('\n');

    /// <summary>The comment with which every deck begins.</summary>
    public void Preamble(string note) => Line($"** TankRules deck, format 1. Units: m, N, Pa. {note}");

    public override string ToString() => text.ToString();
}
