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
    public static IEnumerable<HashedFile> OfRules(Standard standard, IReadOnlyList<RuleFile> files)
    {
        var rules = files.Select(file => OfRuleFile(file.Original ?? file));
        var scripts = standard
            .Definitions.Where(rule => rule.Procedure is Script)
            .Select(rule => OfScript(rule, files));
        var marks = standard.MarkFiles.Select(file => new HashedFile(MarksFile.Name, TextFiles.Hash(file.Text)));
        return rules.Concat(scripts.Distinct()).Concat(marks);
    }

    /// <summary>The files that a tank names, such as a measured dent.</summary>
    public static IEnumerable<HashedFile> OfData(Tank tank) =>
        tank
            .Written.Keys.Where(key => key.Input.Type.Kind == TypeKind.File)
            .Select(key => tank.Values.TextOf(tank.Values.Get(key.Input, key.Item)))
            .OfType<string>()
            .Distinct()
            .Order(StringComparer.Ordinal)
            .Select(name => new HashedFile(name, TryHash(tank, name)));

    private static HashedFile OfRuleFile(RuleFile file) =>
        new(file.Name, TextFiles.Hash(file.Source.Text), file.Folder.IsShipped);

    private static HashedFile OfScript(Definition function, IReadOnlyList<RuleFile> files)
    {
        var script = (Script)function.Procedure!;
        var namedIn = function.Syntax.Procedure!.Span.File;
        var isShipped = files.Any(file => file.Source == namedIn && file.Folder.IsShipped);
        return new HashedFile(script.FileName, TextFiles.Hash(script.Source.Text), isShipped);
    }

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
