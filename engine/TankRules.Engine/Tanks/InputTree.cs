using TankRules.Engine.Catalogues;
using TankRules.Language.Binding;
using TankRules.Language.Text;

namespace TankRules.Engine.Tanks;

/// <summary>A key of the tank file: a group of keys, a list of such groups, or a value.</summary>
internal sealed class InputNode(string path)
{
    public string Path => path;

    /// <summary>Null for a group.</summary>
    public Definition? Input { get; set; }

    public bool IsList => Input is { IsSet: true };

    public bool IsValue => Input is { IsSet: false };

    public OrderedDictionary<string, InputNode> Children { get; } = new(StringComparer.OrdinalIgnoreCase);

    public IEnumerable<Definition> Inputs =>
        Children.Values.SelectMany(child => child.Inputs).Prepend(Input).OfType<Definition>();
}

/// <summary>The shape of a tank file, as the rule files declare it.</summary>
internal sealed class InputTree
{
    public InputTree(Model model)
    {
        Model = model;
        foreach (var input in model.Inputs)
        {
            var node = Root;
            foreach (var key in input.Name.Split('.'))
            {
                node.Children.TryAdd(key, new InputNode(node == Root ? key : $"{node.Path}.{key}"));
                node = node.Children[key];
            }

            node.Input = input;
        }
    }

    public Model Model { get; }

    public InputNode Root { get; } = new("");

    public static void ReportReserved(Model model, DiagnosticBag diagnostics)
    {
        foreach (var input in model.Inputs)
        {
            var key = input.Name.Split('.')[0];
            if (TankHeading.ReservedKeys.Contains(key, StringComparer.OrdinalIgnoreCase))
            {
                diagnostics.ReservedInput(input, key);
            }
        }
    }
}
