using System.Diagnostics.CodeAnalysis;

namespace TankRules.Language.Text;

/// <summary>New text for a span. An empty span makes it an insertion.</summary>
internal sealed record TextEdit(Span Span, string Replacement);

/// <summary>What to do about a fault.</summary>
internal sealed record Fix(Phrase Advice)
{
    public Fix(string template, params List<object> values)
        : this(new Phrase(template, values)) { }

    /// <summary>Alternatives, any one of which carries out the advice. None where the cure takes judgement.</summary>
    public IReadOnlyList<TextEdit> Edits { get; init; } = [];

    /// <summary>The words that may have been meant in place of a misspelt one.</summary>
    public IReadOnlyList<string> Guesses { get; private init; } = [];

    private string? Misspelt { get; init; }

    [return: NotNullIfNotNull(nameof(template))]
    public static implicit operator Fix?(string? template) => template is null ? null : new(template);

    /// <summary>It has no edits until <see cref="At"/> or <see cref="Within"/> says where the word stands.</summary>
    public static Fix DidYouMean(string misspelt, IReadOnlyList<string> guesses) =>
        new("Did you mean {guesses:or}?", guesses) { Misspelt = misspelt, Guesses = guesses };

    public Fix Replacing(Span? span, string replacement) =>
        span is null ? this : this with { Edits = [new TextEdit(span, replacement)] };

    /// <summary>With an edit for each guess, which takes the place of all of the span.</summary>
    public Fix At(Span? word) =>
        word is null ? this : this with { Edits = [.. Guesses.Select(guess => new TextEdit(word, guess))] };

    /// <summary>The same for a span that holds more than the misspelt word, such as its quotes.</summary>
    public Fix Within(Span? text) => Misspelt is null ? this : At(text?.Find(Misspelt));

    public override string ToString() => Advice.ToString();
}
