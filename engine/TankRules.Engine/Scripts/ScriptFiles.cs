using TankRules.Engine.Catalogues;
using TankRules.Engine.Files;
using TankRules.Language.Syntax;
using TankRules.Language.Text;

namespace TankRules.Engine.Scripts;

internal static class ScriptFiles
{
    /// <summary>
    /// Reads the script that a function names. After an error it is empty, and like its standard must not be evaluated.
    /// </summary>
    public static Script Open(RuleSyntax function, RuleFile owner, TextFiles reader, DiagnosticBag diagnostics)
    {
        var named = function.Procedure!;
        if (function.Type is { IsTextual: true })
        {
            diagnostics.ScriptGivesText(function);
        }

        if (owner.Header.Role == FileRole.Model)
        {
            diagnostics.ScriptInModel(named);
        }
        else if (!named.Text.EndsWith(".csx", StringComparison.OrdinalIgnoreCase))
        {
            diagnostics.NotAScript(named);
        }
        else
        {
            try
            {
                var root = owner.Folder.Path;
                var relative = Path.Combine(Path.GetDirectoryName(owner.Name)!, named.Text.Replace('\\', '/'));
                var real = Confined.Resolve(root, relative) ?? throw FileFaults.OutsideFolder(named.Text);
                var name = Path.GetRelativePath(root, Path.Combine(root, relative)).Replace('\\', '/');
                return new Script(
                    function,
                    name,
                    real,
                    new SourceFile(Path.Combine(root, name), reader.Read(real, named.Text).Text)
                );
            }
            catch (BadInputException fault)
            {
                diagnostics.UnreadableScript(named, fault.Diagnostics[0]);
            }
        }

        return new Script(function, named.Text, "", new SourceFile(named.Text, ""));
    }
}
