using TankRules.Language.Syntax;
using TankRules.Language.Text;

namespace TankRules.Language.Binding;

/// <summary>Whose a name is, or who reads it.</summary>
internal enum Side
{
    /// <summary>The release that the user wrote against had it, so it means the same to everyone.</summary>
    Shared,

    /// <summary>It was shipped after that release.</summary>
    Shipped,

    /// <summary>The user brought it, in a file of that release.</summary>
    User,
}

/// <summary>
/// Keeps apart the names in a user's files of an earlier release and those that were shipped since. Where the two meet,
/// the user's keeps its name, the shipped one is renamed, and each side's formulas go on meaning their own.
/// </summary>
/// <param name="earlier">The user's files that were written against <paramref name="released"/>.</param>
internal sealed class Seniority(
    IReadOnlySet<SourceFile> shipped,
    IReadOnlySet<SourceFile> earlier,
    ReleasedNames? released
)
{
    /// <summary>What a shipped name begins with once it has given way.</summary>
    public const string Prefix = "shipped";

    /// <summary>Null when no file is of an earlier release.</summary>
    public ReleasedNames? Released => released;

    public static Side? Opposite(Side side) =>
        side switch
        {
            Side.Shipped => Side.User,
            Side.User => Side.Shipped,
            _ => null,
        };

    public static bool AreOpposed(Side a, Side b) => Opposite(a) == b;

    public bool IsShipped(Span place) => shipped.Contains(place.File);

    /// <summary>The side of whoever wrote a place.</summary>
    public Side AuthorOf(Span? place)
    {
        if (released is null || place is null)
        {
            return Side.Shared;
        }

        if (earlier.Contains(place.File))
        {
            return Side.User;
        }

        return IsShipped(place) ? Side.Shipped : Side.Shared;
    }

    public Side SideOfStandard(FileHeader header) =>
        released?.Has(ReleasedNames.ScopeOf(FileRole.Standard, header.Id)) == false
            ? AuthorOf(header.Name.Span)
            : Side.Shared;

    /// <summary>
    /// The side of a name that is declared at a place, in any of some scopes of <see cref="Released"/>.
    /// </summary>
    public Side SideOf(string name, Span? place, params IEnumerable<string> scopes) =>
        released is null || scopes.Any(scope => released.Has(scope, name)) ? Side.Shared : AuthorOf(place);
}
