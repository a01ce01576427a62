using System.Globalization;
using System.Reflection;
using System.Text;
using System.Text.Json.Nodes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Scripting;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Emit;
using Microsoft.CodeAnalysis.Scripting;

namespace TankRules.Scripting;

/// <summary>The only user of Roslyn, which a script that is found in the cache therefore never loads.</summary>
internal static class ScriptCompiler
{
    private const int MostErrors = 50;
    private const string StandsAlone =
        "A script stands alone, so that its hash covers all of it: #load and #r are not available.";

    private static readonly string[] Libraries =
    [
        "System.Runtime",
        "System.Collections",
        "System.Console",
        "System.Linq",
        "System.Memory",
        "System.Numerics.Vectors",
        "System.Runtime.Numerics",
        "System.Text.RegularExpressions",
        "System.Threading",
        "System.Threading.Thread",
    ];

    /// <summary>Null when it has added errors, each with its place in the script's own text.</summary>
    public static ScriptImage? Compile(ScriptSource source, JsonArray errors)
    {
        var root = CSharpSyntaxTree
            .ParseText(source.Text, CSharpParseOptions.Default.WithKind(SourceCodeKind.Script))
            .GetCompilationUnitRoot();
        foreach (var directive in root.GetLoadDirectives().Concat<SyntaxNode>(root.GetReferenceDirectives()))
        {
            errors.Add(Error(directive.GetLocation(), StandsAlone));
        }

        if (errors.Count > 0)
        {
            return null;
        }

        using var code = new MemoryStream();
        using var symbols = new MemoryStream();
        var result = Create(WithParameters(source, root), source.GivesCondition)
            .GetCompilation()
            .WithAssemblyName("Script")
            .Emit(code, symbols, options: new EmitOptions(debugInformationFormat: DebugInformationFormat.PortablePdb));
        var faults = result.Diagnostics.Where(fault => fault.Severity == DiagnosticSeverity.Error);
        foreach (var fault in faults.OrderBy(fault => fault.Location.SourceSpan.Start).Take(MostErrors))
        {
            var message = fault.GetMessage(CultureInfo.InvariantCulture).TrimEnd('.');
            errors.Add(Error(fault.Location, $"{message} ({fault.Id})."));
        }

        return result.Success ? new(code.ToArray(), symbols.ToArray()) : null;
    }

    // The result is nullable because a script that ends without one would otherwise give 0 or false.
    // Optimised code would lose the line of an exception.
    private static Script Create(string text, bool givesCondition)
    {
        var options = ScriptOptions
            .Default.AddReferences(Libraries.Select(Assembly.Load))
            .WithImports("System", "System.Collections.Generic", "System.Linq", "System.Math")
            .WithFilePath(ScriptSource.FileName)
            .WithFileEncoding(Encoding.UTF8)
            .WithEmitDebugInformation(true)
            .WithOptimizationLevel(OptimizationLevel.Debug)
            .WithCheckOverflow(true)
            .WithAllowUnsafe(false);
        return givesCondition
            ? CSharpScript.Create<bool?>(text, options, typeof(Tuple<object[]>))
            : CSharpScript.Create<double?>(text, options, typeof(Tuple<object[]>));
    }

    // The parameters are declared after the script's usings. What follows keeps its line and column.
    private static string WithParameters(ScriptSource source, CompilationUnitSyntax root)
    {
        if (root.Members is not [var first, ..])
        {
            return source.Text;
        }

        var place = first.GetLocation().GetLineSpan().StartLinePosition;
        var declarations = source.Parameters.Select(
            (parameter, i) => $"var @{parameter.Name} = ({parameter.Type})Item1[{i}];"
        );
        var usings = source.Text[..first.SpanStart];
        var indent = new string(' ', place.Character);
        var body = source.Text[first.SpanStart..];
        return $"{usings}{string.Join(' ', declarations)}\n#line {place.Line + 1}\n{indent}{body}";
    }

    private static JsonObject Error(Location location, string message)
    {
        var start = location.GetMappedLineSpan().StartLinePosition;
        return new()
        {
            ["line"] = start.Line + 1,
            ["column"] = start.Character + 1,
            ["length"] = location.SourceSpan.Length,
            ["message"] = message,
        };
    }
}
