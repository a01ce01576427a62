using Scriban;
using Scriban.Runtime;
using Scriban.Syntax;

namespace TankRules.Reports.Templating;

/// <summary>A function of a text and an optional second argument, offered to templates without reflection.</summary>
internal sealed class TemplateFunction(Func<string, object?, object?> body) : IScriptCustomFunction
{
    public int RequiredParameterCount => 1;

    public int ParameterCount => 2;

    public ScriptVarParamKind VarParamKind => ScriptVarParamKind.None;

    public Type ReturnType => typeof(object);

    public ScriptParameterInfo GetParameterInfo(int index) =>
        index == 0 ? new(typeof(object), "text") : new(typeof(object), "fields", null!);

    public object? Invoke(
        TemplateContext context,
        ScriptNode? callerContext,
        ScriptArray arguments,
        ScriptBlockStatement? blockStatement
    ) => body(context.ObjectToString(arguments[0]) ?? "", arguments.Count > 1 ? arguments[1] : null);

    public ValueTask<object?> InvokeAsync(
        TemplateContext context,
        ScriptNode? callerContext,
        ScriptArray arguments,
        ScriptBlockStatement? blockStatement
    ) => new(Invoke(context, callerContext, arguments, blockStatement));
}
