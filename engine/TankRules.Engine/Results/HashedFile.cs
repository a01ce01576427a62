using TankRules.Engine.Catalogues;
using TankRules.Engine.Files;
using TankRules.Engine.Scripts;
using TankRules.Engine.Tanks;
using TankRules.Language.Binding;
using TankRules.Language.Syntax;
using TankRules.Language.Text;

namespace TankRules.Engine.Results;

/// <summary>A file behind a result.</summary>
/// <param name="Sha256">Null when it cannot be read.</param>
internal sealed record HashedFile(string Name, string? Sha256, bool IsShipped = false)
{
    /// <summary>The rule files, then the scripts that they name, then the marks on their rules.</summary>
    public static IEnumerable<HashedFile> OfRules(Standard standard, IReadOnlyList<RuleFile> files) =>
        files
            .Select(file => file.Original ?? file)
            .Select(file => new HashedFile(file.Name, TextFiles.Hash(file.Source.Text), file.Folder.IsShipped))
            .Concat(
                standard
                    .Definitions.Where(rule => rule.Procedure is Script)
                    .Select(rule => new HashedFile(
                        ((Script)rule.Procedure!).FileName,
                        TextFiles.Hash(((Script)rule.Procedure).Source.Text),
                        files.Any(file => file.Source == rule.Syntax.Procedure!.Span.File && file.Folder.IsShipped)
                    ))
                    .Distinct()
            )
            .Concat(standard.MarkFiles.Select(file => new HashedFile(MarksFile.Name, TextFiles.Hash(file.Text))));

    /// <summary>The files that a tank names, such as a measured dent.</summary>
    public static IEnumerable<HashedFile> OfData(Tank tank) =>
        tank
            .Written.Keys.Where(key => key.Input.Type.Kind == TypeKind.File)
            .Select(key => tank.Values.TextOf(tank.Values.Get(key.Input, key.Item)))
            .OfType<string>()
            .Distinct()
            .Order(StringComparer.Ordinal)
            .Select(name => new HashedFile(name, TryHash(tank, name)));

    private static string? TryHash(Tank tank, string name)
    {
        try
        {
            return tank.ReadFile is { } read ? TextFiles.Hash(read(name).Text) : null;
        }
        catch (BadInputException)
        {
            return null;
        }
    }
}
