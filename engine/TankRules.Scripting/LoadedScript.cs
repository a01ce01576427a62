using System.Diagnostics;
using System.Globalization;
using System.Reflection;
using System.Runtime.Loader;
using System.Text.Json.Nodes;

namespace TankRules.Scripting;

/// <summary>A compiled script, ready to be called.</summary>
internal sealed class LoadedScript
{
    private const int MostMessage = 500;

    private readonly ScriptSource _source;
    private readonly ScriptImage _image;
    private readonly bool _hasState;
    private Func<object?[], Task> _run;

    public LoadedScript(ScriptSource source, ScriptImage image)
    {
        _source = source;
        _image = image;
        _run = Load();

        _hasState = HasStaticFields(_run.Method.Module);
    }

    /// <summary>
    /// The reply has what the script <c>printed</c>, and its <c>value</c> (null if it gave none) or what it
    /// <c>threw</c>.
    /// </summary>
    public JsonObject Call(JsonArray arguments)
    {
        using var printed = new Printout();
        Console.SetOut(printed);
        Console.SetError(printed);
        var reply = Run([.. _source.Parameters.Zip(arguments, (parameter, value) => parameter.Read(value!))]);
        reply["printed"] = printed.ToString();

        // No call may see what an earlier one left in a static field, or a result would depend on the order of the
        // tanks.
        if (_hasState)
        {
            if (AssemblyLoadContext.GetLoadContext(_run.Method.Module.Assembly) is { IsCollectible: true } used)
            {
                used.Unload();
            }

            _run = Load();
        }

        return reply;
    }

    // The compiler's own fields, in which it keeps lambdas and constant arrays, are in types whose names start with
    // '<'.
    private static bool HasStaticFields(Module script) =>
        script
            .GetTypes()
            .Where(type => !type.Name.StartsWith('<') && type.DeclaringType?.Name.StartsWith('<') != true)
            .SelectMany(type => type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic))
            .Any(field => !field.IsLiteral);

    private static int? LineOf(Exception exception)
    {
        var frames = new StackTrace(exception, fNeedFileInfo: true).GetFrames();
        var inScript = Array.Find(frames, frame => Path.GetFileName(frame.GetFileName()) == ScriptSource.FileName);
        return inScript?.GetFileLineNumber();
    }

    private static double? ResultOf(Task task)
    {
        if (task is not Task<bool?> condition)
        {
            return ((Task<double?>)task).GetAwaiter().GetResult();
        }

        return condition.GetAwaiter().GetResult() switch
        {
            true => 1,
            false => 0,
            null => null,
        };
    }

    private JsonObject Run(object[] arguments)
    {
        try
        {
            // Roslyn's entry point takes the globals, and a place to put the script's own object.
            var task = _run([Tuple.Create(arguments), null]);
            return new() { ["value"] = ResultOf(task)?.ToString("R", CultureInfo.InvariantCulture) };
        }
        catch (Exception exception)
        {
            var message = exception.Message;
            return new()
            {
                ["threw"] = exception.GetType().Name,
                ["message"] = message[..Math.Min(message.Length, MostMessage)],
                ["line"] = LineOf(exception),
            };
        }
    }

    private Func<object?[], Task> Load()
    {
        using var code = new MemoryStream(_image.Code);
        using var symbols = new MemoryStream(_image.Symbols);
        return new AssemblyLoadContext(null, isCollectible: _hasState)
            .LoadFromStream(code, symbols)
            .GetTypes()
            .Select(type => type.GetMethod("<Factory>"))
            .OfType<MethodInfo>()
            .Single()
            .CreateDelegate<Func<object?[], Task>>();
    }
}
