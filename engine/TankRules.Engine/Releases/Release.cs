using TankRules.Engine.Catalogues;
using TankRules.Engine.Files;
using TankRules.Language.Binding;
using TankRules.Language.Syntax;

namespace TankRules.Engine.Releases;

/// <summary>An earlier release, whose rules stay in the package.</summary>
/// <param name="number">The first number of the program's version.</param>
/// <param name="ruleFormat">The newest format of rule files that it read.</param>
/// <param name="tankFormat">The same for tank files.</param>
internal sealed class Release(int number, int ruleFormat, int tankFormat)
{
    /// <summary>The oldest first.</summary>
    public static IReadOnlyList<Release> Earlier { get; } = [new(1, ruleFormat: 1, tankFormat: 1)];

    public int Number => number;
    public int RuleFormat => ruleFormat;
    public int TankFormat => tankFormat;

    public RuleFolder Rules => new(PathOf("rules"), IsShipped: true, this);
    public ReleasedNames Names => field ??= new ReleasedNames(TextFiles.Unicode.Read(PathOf("names.txt")).Text);

    /// <summary>Where today's rules differ from its own.</summary>
    public IReadOnlyList<Correction> Corrections =>
        field ??= Correction.Read(TextFiles.Unicode.Read(PathOf("corrections.json")));

    /// <summary>Its folder within the package.</summary>
    public string Folder => FormattableString.Invariant($"releases/{number}");

    /// <summary>
    /// A file is taken to be written against the first release that read its format. Null for today's.
    /// </summary>
    public static Release? OfRuleFormat(int format) => Earlier.FirstOrDefault(release => release.RuleFormat >= format);

    /// <inheritdoc cref="OfRuleFormat"/>
    public static Release? OfTankFormat(int format) => Earlier.FirstOrDefault(release => release.TankFormat >= format);

    public bool IsVersion(string version) =>
        version.StartsWith(FormattableString.Invariant($"{number}."), StringComparison.Ordinal);

    /// <summary>Whether it had the standard, or one that the standard extends, but not this rule of it.</summary>
    /// <remarks>A rule of one of its libraries counts as its own, since a user's topic may have included it.</remarks>
    public bool Predates(Standard standard, Definition rule) =>
        Names.NearestOf(standard.Lineage.Prepend(standard.Id)) is { } id
        && !Names.Has(ReleasedNames.ScopeOfTopic(id, rule.Topic!), rule.Syntax.Name.Key)
        && !Names.Has(ReleasedNames.ScopeOf(FileRole.Library, rule.Origin), rule.Syntax.Name.Key);

    public override string ToString() => FormattableString.Invariant($"release {number}");

    private string PathOf(string name) => Path.Combine(Installation.DataFolder, Folder, name);
}
