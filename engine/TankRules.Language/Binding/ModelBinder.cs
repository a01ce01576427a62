using TankRules.Language.Procedures;
using TankRules.Language.Syntax;
using TankRules.Language.Text;

namespace TankRules.Language.Binding;

internal static class ModelBinder
{
    /// <param name="files">The model files, and every other file that declares an input or a reference.</param>
    public static Model Bind(
        IReadOnlyList<RuleFileSyntax> files,
        Seniority seniority,
        IProcedureHost procedures,
        DiagnosticBag diagnostics
    )
    {
        var composition = new Composition(_ => [], seniority, ReleasedNames.ModelScope, diagnostics);
        var scope = new Scope(Scope.ModelName, null, new NameTable<Scope>(), composition);
        var definitions = new InputDeclarations(files, composition, diagnostics).DeclareIn(scope);
        foreach (var file in files.Where(file => file.Header.Role == FileRole.Model))
        {
            composition.Lay(file.Members, file.Header.Id);
        }

        scope.Declare(definitions, diagnostics);
        var references = new References(files.SelectMany(file => file.References), seniority, diagnostics);
        var context = new BindingContext(references, [], seniority, procedures, diagnostics);
        RuleBinder.BindAll([scope], definitions, context);
        return new Model(definitions, scope, references, context.Texts, [.. files.Select(file => file.File)]);
    }
}
