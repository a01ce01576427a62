using TankRules.Language.Syntax;
using TankRules.Language.Text;

namespace TankRules.Language.Binding;

/// <summary>Gives each input of all the files its place in the tank file.</summary>
/// <param name="model">Tells whose each name is.</param>
internal sealed class InputDeclarations(
    IReadOnlyList<RuleFileSyntax> files,
    Composition model,
    DiagnosticBag diagnostics
)
{
    private const StringComparison LikeKeys = StringComparison.OrdinalIgnoreCase;

    private readonly OrderedDictionary<string, Definition> _inputs = new(StringComparer.OrdinalIgnoreCase);

    public List<Definition> DeclareIn(Scope scope)
    {
        var displaced = FindDisplaced();
        foreach (var file in files)
        {
            foreach (var syntax in file.Inputs)
            {
                Declare(syntax, file.Header.Id, displaced.Contains(syntax.Name), scope);
            }
        }

        foreach (var input in _inputs.Values)
        {
            PlaceInList(input);
        }

        return [.. _inputs.Values];
    }

    private static bool IsWithin(RuleSyntax inner, RuleSyntax outer) =>
        inner.Name.Name.StartsWith(outer.Name.Name + ".", LikeKeys);

    private static bool Collide(RuleSyntax shipped, RuleSyntax users) =>
        string.Equals(shipped.Name.Name, users.Name.Name, LikeKeys)
            ? shipped.Extent?.Text != users.Extent?.Text
            : IsWithin(shipped, users) || IsWithin(users, shipped);

    /// <summary>The later shipped inputs whose places a user's earlier ones have, with the lists' own inputs.</summary>
    private HashSet<NameExpr> FindDisplaced()
    {
        if (model.Seniority.Released is null)
        {
            return [];
        }

        var bySide = files.SelectMany(file => file.Inputs).ToLookup(input => model.SideOf(input.Name));
        var displaced = new List<RuleSyntax>();
        foreach (var shipped in bySide[Side.Shipped])
        {
            if (bySide[Side.User].FirstOrDefault(users => Collide(shipped, users)) is { } rival)
            {
                displaced.Add(shipped);
                var outermost = IsWithin(shipped, rival) ? rival : shipped;
                diagnostics.ShippedSince(rival.Span, $"{Seniority.Prefix}.{outermost.Name.Name}");
            }
        }

        var inDisplacedLists = bySide[Side.Shipped].Where(input => displaced.Exists(list => IsWithin(input, list)));
        return [.. displaced.Concat(inDisplacedLists).Select(input => input.Name)];
    }

    private void Declare(RuleSyntax syntax, string origin, bool isDisplaced, Scope scope)
    {
        // A displaced input has no default: the tank may well have what it stands for, under the user's name.
        var declared = isDisplaced ? syntax with { Cases = [], DefaultsToEmpty = false } : syntax;
        var path = isDisplaced ? $"{Seniority.Prefix}.{syntax.Name.Name}" : syntax.Name.Name;
        var input = new Definition(_inputs.Count, declared, path, null, origin);
        if (_inputs.TryAdd(input.Name, input))
        {
            scope.AddInput(input, model.SideOf(syntax.Name), diagnostics);
            return;
        }

        var first = _inputs[input.Name].Syntax;
        if (!IsRestated(first, syntax))
        {
            diagnostics.DeclaredDifferently(syntax.Span, first.Span);
        }
    }

    // An earlier file may repeat a released input as it then read, whatever lines it has gained since.
    private bool IsRestated(RuleSyntax first, RuleSyntax again) =>
        first.Extent?.Text == again.Extent?.Text
        || (
            Seniority.AreOpposed(model.Seniority.AuthorOf(first.Span), model.Seniority.AuthorOf(again.Span))
            && first.Extent is { } now
            && again.Extent is { } then
            && !then.Text.Split('\n').Except(now.Text.Split('\n')).Any()
        );

    private void PlaceInList(Definition input)
    {
        for (var dot = input.Name.IndexOf('.'); dot >= 0; dot = input.Name.IndexOf('.', dot + 1))
        {
            if (_inputs.TryGetValue(input.Name[..dot], out var outer))
            {
                input.Set = outer.IsSet && !input.IsSet ? outer : null;
                if (input.Set is null)
                {
                    diagnostics.MisplacedInput(input, outer);
                }
            }
        }
    }
}
