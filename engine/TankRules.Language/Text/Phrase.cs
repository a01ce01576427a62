using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace TankRules.Language.Text;

/// <summary>
/// Something to say, not yet worded: an English template with named holes, such as <c>'{name}' is not defined.</c>,
/// and a value for each. A <see cref="Phrasebook"/> words it.
/// </summary>
[InterpolatedStringHandler]
internal sealed record Phrase
{
    private readonly object[] _values;

    /// <param name="values">One for each name, in the order in which the names first stand in the template.</param>
    // With an array of parameters, a lone array of names would be taken for several values.
    public Phrase(string template, params List<object> values)
    {
        Template = template;
        _values = [.. values.Select(Keep)];
    }

    /// <summary>Has the compiler refuse an interpolated string, whose values would become part of the template.</summary>
    [Obsolete("Name the holes, and pass their values: new Phrase(\"not {name}\", name).", error: true)]
    public Phrase(int literalLength, int formattedCount)
        : this("") => _ = literalLength + formattedCount;

    /// <summary>Also the key by which another language's template is found.</summary>
    public string Template { get; }

    /// <summary>Each is a string, a number, a span, a phrase, a diagnostic, or an array of these.</summary>
    public IReadOnlyDictionary<string, object> Arguments =>
        Hole.NamesIn(Template).Zip(_values).ToDictionary(StringComparer.Ordinal);

    /// <summary>The strings among its arguments, however deep they lie.</summary>
    public IEnumerable<string> Texts => _values.SelectMany(TextsIn);

    [return: NotNullIfNotNull(nameof(template))]
    public static implicit operator Phrase?(string? template) => template is null ? null : new(template);

    /// <summary>Phrases are equal if they read alike, even where a part that is cut off differs.</summary>
    public bool Equals(Phrase? other) => ReferenceEquals(this, other) || ToString() == other?.ToString();

    public override int GetHashCode() => ToString().GetHashCode(StringComparison.Ordinal);

    public override string ToString() => Phrasebook.English.Word(this);

    // Anything else is kept by its name, so that a diagnostic never changes and keeps no rules or tank alive.
    private static object Keep(object? value) =>
        value switch
        {
            string or int or long or double or Span or Phrase or Diagnostic => value,
            IEnumerable items => items.Cast<object>().Select(Keep).ToArray(),
            _ => value?.ToString() ?? "",
        };

    private static IEnumerable<string> TextsIn(object value) =>
        value switch
        {
            string text => [text],
            Phrase phrase => phrase.Texts,
            object[] items => items.SelectMany(TextsIn),
            _ => [],
        };
}
