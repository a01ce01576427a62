using System.Collections;
using Scriban.Runtime;
using TankRules.Reports.Documents;

namespace TankRules.Reports.Templating;

/// <summary>
/// What a template sees: named text, numbers, conditions, <see cref="Markup"/>, other views, and lists of these. A name
/// that is absent is an error in the template, so what a view lacks is set to null.
/// </summary>
internal sealed class View
{
    public ScriptObject Fields { get; } = [];

    public object? this[string name]
    {
        get => Fields[name];
        set => Fields.SetValue(name, Import(value), readOnly: false);
    }

    private static object? Import(object? value) =>
        value switch
        {
            null or string or bool or int or long or double or Markup or ScriptObject or ScriptArray => value,
            View view => view.Fields,
            IEnumerable items => ImportAll(items),
            _ => throw new ArgumentException($"A template cannot show a {value.GetType().Name}.", nameof(value)),
        };

    private static ScriptArray ImportAll(IEnumerable items)
    {
        var list = new ScriptArray();
        foreach (var item in items)
        {
            list.Add(Import(item));
        }

        return list;
    }
}
