using TankRules.Language.Syntax;
using TankRules.Language.Text;

namespace TankRules.Language.Binding;

/// <summary>The inputs, and the quantities that follow from them, which all standards share.</summary>
/// <param name="Texts">Every text that the rules hold, by its code.</param>
internal sealed record Model(
    IReadOnlyList<Definition> Definitions,
    Scope Scope,
    References References,
    IReadOnlyDictionary<double, string> Texts,
    IReadOnlyList<SourceFile> Files
)
{
    public IEnumerable<Definition> Inputs => Definitions.Where(rule => rule.Kind == RuleKind.Input);
}

/// <summary>
/// One edition with all that it inherits, bound and ready to evaluate. It may be shared between threads.
/// </summary>
/// <param name="Lineage">The standards that it extends, the nearest first.</param>
/// <param name="Definitions">By index, those of the model included.</param>
/// <param name="Files">Its own, its forebears' and its libraries'; not the model's.</param>
internal sealed record Standard(
    string Id,
    string Title,
    IReadOnlyList<string> Notes,
    IReadOnlyList<string> Lineage,
    Model Model,
    IReadOnlyList<Topic> Topics,
    IReadOnlyList<Definition> NotCovered,
    IReadOnlyList<Definition> Definitions,
    IReadOnlyDictionary<double, string> Texts,
    IReadOnlyList<SourceFile> Files
)
{
    /// <summary>The files whose marks changed its citations.</summary>
    public IReadOnlyList<SourceFile> MarkFiles { get; set; } = [];

    /// <summary>Finds a result by its full name, and failing that an input or a quantity of the model.</summary>
    public Definition? Find(string name)
    {
        var key = GreekLetters.Spell(name);
        var dot = name.IndexOf('.');
        var topic = dot < 0 ? null : Topics.FirstOrDefault(topic => topic.Name == name[..dot]);
        return topic?.Scope.FindOwn(GreekLetters.Spell(name[(dot + 1)..]))?.Rule ?? Model.Scope.Find(key)?.Rule;
    }
}

internal sealed record Topic(string Name, string Title, Scope Scope, IReadOnlyList<ExampleSyntax> Examples)
{
    public IReadOnlyList<Definition> Rules => Scope.Rules;

    /// <summary>What it does not cover, with or without a condition.</summary>
    public IEnumerable<Definition> Gaps => Rules.Where(rule => rule.IsGap);

    public IEnumerable<Definition> OfKind(RuleKind kind) => Rules.Where(rule => rule.Kind == kind);
}
