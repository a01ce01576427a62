using TankRules.Engine.Files;
using TankRules.Engine.Releases;

namespace TankRules.Engine.Catalogues;

/// <summary>
/// Where rules come from: the shipped ones, the user's folders over them, and unsaved texts over those.
/// </summary>
internal sealed record RuleSource
{
    public static RuleSource Shipped { get; } = new();

    /// <summary>A standard, library or model file of a later folder takes the place of its namesake.</summary>
    public IReadOnlyList<string> Folders { get; init; } = [];

    /// <summary>A frozen release whose rules lie beneath, in place of today's.</summary>
    public Release? Release { get; init; }

    /// <summary>Reads the rule files and the tanks alike, and holds the unsaved texts.</summary>
    public TextFiles Files { get; init; } = TextFiles.Unicode;

    /// <summary>Null to parse every file anew.</summary>
    public ParsedFiles? Parsed { get; init; }

    /// <summary>For writing into the last folder, which may be new or empty.</summary>
    public RuleSource WithoutEmptyLastFolder()
    {
        var isEmpty = Folders is [.., var last] && new RuleFolder(last, IsShipped: false).IsEmpty(Files);
        return isEmpty ? this with { Folders = [.. Folders.SkipLast(1)] } : this;
    }
}
