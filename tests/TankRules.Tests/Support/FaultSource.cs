using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Operations;
using TankRules.Language.Text;

namespace TankRules.Tests.Support;

/// <summary>The <c>*Faults.cs</c> files as the compiler sees them, however they are laid out.</summary>
internal static class FaultSource
{
    private const string ImplicitUsings =
        "global using System; global using System.Collections.Generic; "
        + "global using System.IO; global using System.Linq;";

    private static readonly Lazy<IReadOnlyList<IOperation>> All = new(Compile);

    /// <summary>Every call, creation, conversion and literal, by file and then in the order of the text.</summary>
    public static IReadOnlyList<IOperation> Operations => All.Value;

    public static IEnumerable<string> ProductFiles(string pattern) =>
        new[] { "engine", "cli", "launcher" }
            .SelectMany(folder => Directory.GetFiles(Project.PathOf(folder), pattern, SearchOption.AllDirectories))
            .Order(StringComparer.Ordinal);

    public static bool IsPhraseOrFix(ITypeSymbol type) => type?.Name is nameof(Phrase) or nameof(Fix);

    /// <summary>What a call or a creation passes for a parameter; null if it has none of that name.</summary>
    public static IOperation Argument(IOperation call, string parameter) =>
        call
            .ChildOperations.OfType<IArgumentOperation>()
            .FirstOrDefault(each => each.Parameter.Name.Equals(parameter, StringComparison.OrdinalIgnoreCase))
            ?.Value;

    /// <summary>The values that a phrase or a fix is created with.</summary>
    public static IReadOnlyList<IOperation> Values(IOperation creation) =>
        Argument(creation, "values") is { } values
            ? [.. values.DescendantsAndSelf().OfType<ICollectionExpressionOperation>().First().Elements.Select(Bare)]
            : [];

    /// <summary>What an expression may come to, by each of its branches.</summary>
    public static IEnumerable<IOperation> Alternatives(IOperation expression) =>
        Bare(expression) switch
        {
            null => [],
            IConditionalOperation choice => [.. Alternatives(choice.WhenTrue), .. Alternatives(choice.WhenFalse)],
            ICoalesceOperation choice => [.. Alternatives(choice.Value), .. Alternatives(choice.WhenNull)],
            ISwitchExpressionOperation choice => choice.Arms.SelectMany(arm => Alternatives(arm.Value)),
            IInvocationOperation { TargetMethod.Name: nameof(Fix.Replacing) } call => Alternatives(call.Instance),
            ILocalReferenceOperation local => Alternatives(InitialValue(local.Local)),
            var other => [other],
        };

    private static IOperation Bare(IOperation expression) =>
        expression is IConversionOperation conversion ? Bare(conversion.Operand) : expression;

    private static IOperation InitialValue(ILocalSymbol local) =>
        Operations
            .OfType<IVariableDeclaratorOperation>()
            .FirstOrDefault(declarator => SymbolEqualityComparer.Default.Equals(declarator.Symbol, local))
            ?.Initializer?.Value;

    private static IReadOnlyList<IOperation> Compile()
    {
        var trees = ProductFiles("*Faults.cs")
            .Select(path => CSharpSyntaxTree.ParseText(File.ReadAllText(path), path: path))
            .ToList();
        var assemblies = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES"))
            .Split(Path.PathSeparator)
            .Where(path => Path.GetFileName(path) is not ("TankRules.Tests.dll" or "TankRules.Launcher.dll"));

        // Under the name of the tests, it sees the product's internal types.
        var compilation = CSharpCompilation.Create(
            "TankRules.Tests",
            [.. trees, CSharpSyntaxTree.ParseText(ImplicitUsings)],
            assemblies.Select(path => MetadataReference.CreateFromFile(path))
        );
        return [.. trees.SelectMany(tree => OperationsIn(compilation.GetSemanticModel(tree)))];
    }

    private static IEnumerable<IOperation> OperationsIn(SemanticModel file) =>
        file
            .SyntaxTree.GetRoot()
            .DescendantNodes()
            .Select(node => file.GetOperation(node))
            .Where(operation => operation is { Parent: null })
            .SelectMany(member => member.DescendantsAndSelf());
}
