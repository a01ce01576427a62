using TankRules.Language.Units;

namespace TankRules.Reports.Model;

/// <summary>
/// All that a document says, for a writer of any format to walk. Its strings are plain text. An anchor names a place in
/// the document, and a target is the anchor that something links to.
/// </summary>
internal abstract record DocumentModel
{
    public required string Title { get; init; }

    public UnitSystem Units { get; init; }
}
