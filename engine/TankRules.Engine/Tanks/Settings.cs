using TankRules.Engine.Catalogues;
using TankRules.Language;
using TankRules.Language.Text;

namespace TankRules.Engine.Tanks;

/// <summary>Changes to a tank's values, written <c>PATH=VALUE</c>. The value is JSON, or text without quotes.</summary>
internal static class Settings
{
    public static Span FromOption(string setting) => new SourceFile("--set", setting).Whole;

    /// <summary>For settings that many tanks would each find fault with.</summary>
    public static void ReportBadPaths(IEnumerable<Span> settings, InputTree tree, DiagnosticBag diagnostics)
    {
        foreach (var setting in settings)
        {
            var name = Split(setting, diagnostics)?.Name;
            if (name is not null && !IsOfHeading(name.Text, tree) && PartIn(name.Text, tree) is null)
            {
                InputPath.Parse(name, tree, diagnostics);
            }
        }
    }

    public static void Apply(TankDraft draft, Span setting, DiagnosticBag diagnostics)
    {
        if (Split(setting, diagnostics) is not var (name, value))
        {
            return;
        }

        if (PartIn(name.Text, draft.Tree) is { } part)
        {
            SetHandOver(draft.Heading, new Mention(part, name), value);
        }
        else if (IsOfHeading(name.Text, draft.Tree))
        {
            SetHeading(draft.Heading, name.Text.ToLowerInvariant(), value);
        }
        else if (InputPath.Parse(name, draft.Tree, diagnostics) is { } path)
        {
            foreach (var item in ItemsOf(path, name, draft, diagnostics))
            {
                SetInput(draft, path.Node, item, name.Text, value);
            }
        }
    }

    /// <summary>The part that a path such as <c>checked_elsewhere.anchors</c> hands over.</summary>
    public static string? PartIn(string path, InputTree tree) =>
        path.Split('.', 2) is [var key, [_, ..] part]
        && string.Equals(key, TankHeading.HandOverKey, StringComparison.OrdinalIgnoreCase)
        && IsOfHeading(key, tree)
            ? part
            : null;

    private static bool IsOfHeading(string key, InputTree tree) =>
        TankHeading.Keys.Contains(key.ToLowerInvariant()) && !tree.Root.Children.ContainsKey(key);

    private static bool IsJson(Span value) => value.Text is "null" or ['{' or '[' or '"', ..];

    private static void SetHandOver(HeadingReader heading, Mention part, Span value)
    {
        if (IsJson(value))
        {
            JsonTokens.Read(value, tokens => heading.ReadHandOver(part, tokens));
        }
        else
        {
            heading.SetHandOver(part, value.Text);
        }
    }

    private static void SetHeading(HeadingReader heading, string key, Span value)
    {
        if (IsJson(value) || key == TankHeading.HandOverKey)
        {
            JsonTokens.Read(value, tokens => heading.TryRead(key, tokens));
        }
        else
        {
            heading.Set(key, value.Text.Length == 0 ? [] : [new Mention(value.Text, value)]);
        }
    }

    private static void SetInput(TankDraft draft, InputNode node, int item, string path, Span value)
    {
        draft.Clear(node, item);
        if (node.IsValue && !IsJson(value))
        {
            draft.Put(new(node.Input!, item), new Written(value.Text, value));
        }
        else if (value.Text.Length > 0)
        {
            JsonTokens.Read(value, tokens => draft.Read(tokens, node, path, item));
        }
    }

    private static (Span Name, Span Value)? Split(Span setting, DiagnosticBag diagnostics)
    {
        var equals = setting.Text.IndexOf('=');
        if (equals < 0)
        {
            diagnostics.NoEqualsSign(setting);
            return null;
        }

        return (
            Trim(setting with { End = setting.Start + equals }),
            Trim(setting with { Start = setting.Start + equals + 1 })
        );
    }

    // The item after the last is a new one.
    private static IEnumerable<int> ItemsOf(InputPath path, Span name, TankDraft draft, DiagnosticBag diagnostics)
    {
        if (path.List?.Input is not { } list)
        {
            return [0];
        }

        var (count, at) = draft.Lists.GetValueOrDefault(list, (0, name));
        var isMissing = path.Item is { } item ? item > Math.Min(count + 1, Limits.Items) : count == 0;
        if (isMissing)
        {
            diagnostics.NoSuchItem(name, list, count);
            return [];
        }

        draft.Lists[list] = (Math.Max(count, path.Item ?? 0), at);
        return path.Item is { } only ? [only] : Enumerable.Range(1, count);
    }

    private static Span Trim(Span span)
    {
        var start = span.End - span.Text.TrimStart().Length;
        return span with { Start = start, End = start + span.Text.Trim().Length };
    }
}
