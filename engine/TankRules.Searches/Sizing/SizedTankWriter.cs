using Newtonsoft.Json;
using TankRules.Engine.Quantities;
using TankRules.Engine.Tanks;
using TankRules.Language.Binding;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Units;
using Group = System.Collections.Generic.OrderedDictionary<string, object>;

namespace TankRules.Searches.Sizing;

/// <summary>
/// Writes the tank with its new shell, the settings and the chosen standards, so that <c>check</c> needs no options.
/// </summary>
/// <param name="mark">For a tank file that states none of its own.</param>
internal sealed class SizedTankWriter(Choices choices, DecimalMark mark)
{
    private const int LongestLine = 170;

    private readonly Tank _tank = choices.Study.Tank;
    private readonly DecimalMark _mark = choices.Study.Tank.Heading.DecimalMarkOr(mark);

    // A value is its JSON text, a group, or a list of either.
    private readonly Group _root = new(StringComparer.Ordinal);

    /// <summary>
    /// In metres where the step is metric, and else in the step's own unit, in which it is a round number.
    /// </summary>
    public static string PlaceText(Choices choices, double place)
    {
        var step = choices.Stock.RingStepUnit;
        var usual = choices.Model.Place.Type.Unit;
        var unit = step.In(UnitSystem.Si) == step ? usual : step;
        return $"{Variable.Digits(unit.FromSi(place))} {unit.Symbol}";
    }

    public string Write(Shell shell)
    {
        WriteHeading();
        CopyInputs(newRings: shell.Places.Count);
        PutShell(shell);
        CompleteLists();
        return Print(_root, "", isRoot: true) + "\n";
    }

    private static string Quote(string text) => JsonConvert.ToString(text);

    private static string WithDecimalComma(string text)
    {
        bool IsDecimalPoint(int i) => text[i] == '.' && i + 1 < text.Length && char.IsAsciiDigit(text[i + 1]);

        return string.Concat(text.Select((c, i) => IsDecimalPoint(i) ? ',' : c));
    }

    private static List<object> Quoted(IEnumerable<string> texts) => [.. texts.Select(Quote)];

    private static Group NewGroup() => new(StringComparer.Ordinal);

    private static Group Within(Group group, IEnumerable<string> keys)
    {
        foreach (var key in keys)
        {
            group.TryAdd(key, NewGroup());
            group = (Group)group[key];
        }

        return group;
    }

    private static string Print(object value, string indent, bool isRoot = false)
    {
        if (value is string text)
        {
            return text;
        }

        var inner = indent + "  ";
        var (open, close) = value is Group ? ("{", "}") : ("[", "]");
        var parts = value is Group group
            ? group.Select(pair => $"{Quote(pair.Key)}: {Print(pair.Value, inner)}").ToList()
            : ((List<object>)value).ConvertAll(item => Print(item, inner));
        var line = string.Join(", ", parts);
        var isListOfGroups = value is List<object> and [Group, ..];
        if (isRoot || isListOfGroups || line.Contains('\n') || line.Length > LongestLine)
        {
            var lines = string.Join($",\n{inner}", parts);
            return $"{open}\n{inner}{lines}\n{indent}{close}";
        }

        var pad = value is Group && parts.Count > 0 ? " " : "";
        return $"{open}{pad}{line}{pad}{close}";
    }

    // The rings that stay come after the new ones.
    private void CopyInputs(int newRings)
    {
        var keptRings = choices.KeptRings.ToList();
        foreach (var (key, written) in InOrderOfWriting())
        {
            if (key.Input.Set != choices.Model.Rings)
            {
                Put(key.Input, key.Item, written);
            }
            else if (keptRings.Contains(key.Item))
            {
                Put(key.Input, newRings + keptRings.IndexOf(key.Item) + 1, written);
            }
        }
    }

    private void PutShell(Shell shell)
    {
        var model = choices.Model;
        foreach (var (index, course) in shell.Courses.Index())
        {
            Put(model.Plate, index + 1, WithMark(model.Plate, course.Plate.Written));
        }

        for (var ring = 1; ring <= shell.Places.Count; ring++)
        {
            var place = new Written(PlaceText(choices, shell.Places[ring - 1]), _tank.File.Whole);
            Put(model.Place, ring, WithMark(model.Place, place));
            if (!choices.AreSectionsChecked)
            {
                continue;
            }

            foreach (var (input, stocked) in shell.Section!.Inputs)
            {
                Put(input, ring, WithMark(input, stocked.Written));
            }
        }
    }

    // A list may be given and empty, or end in items that give nothing.
    private void CompleteLists()
    {
        foreach (var input in choices.Study.Catalogue.Model.Inputs)
        {
            if (input.IsSet && input != choices.Model.Rings && _tank.Values.Get(input) >= 0)
            {
                ItemsOf(input, (int)_tank.Values.Get(input));
            }
        }
    }

    private IEnumerable<Entry> InOrderOfWriting()
    {
        var entries = new List<Entry>();
        foreach (var (key, written) in _tank.Written)
        {
            entries.Add(new Entry(key, written));
        }

        return entries.OrderBy(entry => entry.Written.At.File == _tank.File ? entry.Written.At.Start : int.MaxValue);
    }

    private void WriteHeading()
    {
        var heading = _tank.Heading;
        var standards = choices.Study.Selection.Standards;
        var topics = standards.SelectMany(chosen => chosen.Topics).Select(topic => topic.Name).Distinct();
        var handOvers = NewGroup();
        foreach (var (part, reference) in heading.CheckedElsewhere)
        {
            handOvers[part.Text] = Quote(reference);
        }

        (string Key, object? Value)[] fields =
        [
            ("format", NumberText.Of(heading.Format)),
            ("name", Quote(_tank.Name)),
            ("project", heading.Project is { } project ? Quote(project) : null),
            ("notes", heading.Notes.Count > 0 ? Quoted(heading.Notes) : null),
            ("standards", Quoted(standards.Select(chosen => chosen.Standard.Id))),
            ("topics", choices.Study.Selection.Remit.IsWhole ? null : Quoted(topics)),
            ("units", choices.Study.StatedUnits is { } units ? Quote(units.ToString().ToLowerInvariant()) : null),
            ("decimal_mark", _mark == DecimalMark.Unstated ? null : Quote(_mark.ToString().ToLowerInvariant())),
            ("pins", heading.Pins.Count > 0 ? TankEditor.PinsJson(heading.Pins, "  ") : null),
            (TankHeading.HandOverKey, handOvers.Count > 0 ? handOvers : null),
        ];
        foreach (var (key, value) in fields.Where(field => field.Value is not null))
        {
            _root[key] = value!;
        }
    }

    // A stock list has decimal points, and commas only between thousands.
    private Written WithMark(Definition input, Written written)
    {
        if (!input.Type.IsNumeric || written.IsNumber)
        {
            return written;
        }

        var text = written.Text.Replace(",", "");
        return written with { Text = _mark == DecimalMark.Comma ? WithDecimalComma(text) : text };
    }

    private List<object> ItemsOf(Definition list, int count)
    {
        var keys = list.Name.Split('.');
        var group = Within(_root, keys[..^1]);
        group.TryAdd(keys[^1], new List<object>());
        var items = (List<object>)group[keys[^1]];
        while (items.Count < count)
        {
            items.Add(NewGroup());
        }

        return items;
    }

    private void Put(Definition input, int item, Written written)
    {
        var group = _root;
        var path = input.Name;
        if (input.Set is { } list)
        {
            group = (Group)ItemsOf(list, item)[item - 1];
            path = path[(list.Name.Length + 1)..];
        }

        var keys = path.Split('.');
        var isBare = written.IsNumber || (input.Type.Kind == TypeKind.Boolean && written.Text is "true" or "false");
        Within(group, keys[..^1])[keys[^1]] = isBare ? written.Text : Quote(written.Text);
    }

    private sealed record Entry(InputKey Key, Written Written);
}
