using Newtonsoft.Json;
using TankRules.Engine.Quantities;
using TankRules.Engine.Tanks;
using TankRules.Language.Binding;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Units;
using Group = System.Collections.Generic.OrderedDictionary<string, object>;

namespace TankRules.Searches.Sizing;

/// <summary>Writes the tank with its new shell, the settings and the chosen standards, so that <c>check</c> needs no options.</summary>
/// <param name="mark">For a tank file that states none of its own.</param>
internal sealed class SizedTankWriter(Choices choices, DecimalMark mark)
{
    private const int LongestLine = 170;

    private readonly Tank _tank = choices.Study.Tank;
    private readonly DecimalMark _mark = choices.Study.Tank.Heading.DecimalMarkOr(mark);

    // A value is its JSON text, a group, or a list of either.
    private readonly Group _root = new(StringComparer.Ordinal);

    /// <summary>In metres where the step is metric, and else in the step's own unit, in which it is a round number.</summary>
    public static string PlaceText(Choices choices, double place)
    {
        var step = choices.Stock.RingStepUnit;
        var usual = choices.Model.Place.Type.Unit;
        var unit = step.In(UnitSystem.Si) == step ? usual : step;
        return $"{Variable.Digits(unit.FromSi(place))} {unit.Symbol}";
    }

    public string Write(Shell shell)
    {
        var model = choices.Model;
        var rings = shell.Places.Count;
        WriteHeading();
        foreach (var (key, written) in InOrderOfWriting())
        {
            var kept = key.Input.Set == model.Rings ? choices.KeptRings.ToList().IndexOf(key.Item) : -1;
            if (key.Input.Set != model.Rings || kept >= 0)
            {
                Put(key.Input, kept < 0 ? key.Item : rings + kept + 1, written);
            }
        }

        foreach (var (index, course) in shell.Courses.Index())
        {
            Put(model.Plate, index + 1, WithMark(model.Plate, course.Plate.Written));
        }

        for (var ring = 1; ring <= rings; ring++)
        {
            Put(
                model.Place,
                ring,
                WithMark(model.Place, new Written(PlaceText(choices, shell.Places[ring - 1]), _tank.File.Whole))
            );
            foreach (var input in choices.AreSectionsChecked ? shell.Section!.Inputs.Keys : [])
            {
                Put(input, ring, WithMark(input, shell.Section!.Inputs[input].Written));
            }
        }

        // A list may be given and empty, or end in items that give nothing.
        foreach (
            var list in choices.Study.Catalogue.Model.Inputs.Where(input =>
                input.IsSet && input != model.Rings && _tank.Values.Get(input) >= 0
            )
        )
        {
            ItemsOf(list, (int)_tank.Values.Get(list));
        }

        return Print(_root, "", isRoot: true) + "\n";
    }

    private static string Quote(string text) => JsonConvert.ToString(text);

    private static string WithDecimalComma(string text) =>
        string.Concat(
            text.Select((c, i) => c == '.' && i + 1 < text.Length && char.IsAsciiDigit(text[i + 1]) ? ',' : c)
        );

    private static List<object> Quoted(IEnumerable<string> texts) => [.. texts.Select(Quote)];

    private static Group Within(Group group, IEnumerable<string> keys) =>
        keys.Aggregate(group, (outer, key) =>
            (Group)(outer.TryGetValue(key, out var inner) ? inner : outer[key] = new Group(StringComparer.Ordinal))
        );

    private static string Print(object value, string indent, bool isRoot = false)
    {
        if (value is string text)
        {
            return text;
        }

        var inner = indent + "  ";
        var (open, close, parts) = value is Group group
            ? ("{", "}", group.Select(pair => $"{Quote(pair.Key)}: {Print(pair.Value, inner)}").ToList())
            : ("[", "]", ((List<object>)value).ConvertAll(item => Print(item, inner)));
        var line = string.Join(", ", parts);
        var pad = value is Group && parts.Count > 0 ? " " : "";
        return isRoot || line.Contains('\n') || line.Length > LongestLine || value is List<object> and [Group, ..]
            ? $"{open}\n{inner}{string.Join($",\n{inner}", parts)}\n{indent}{close}"
            : $"{open}{pad}{line}{pad}{close}";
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
        var isNarrowed = !choices.Study.Selection.Remit.IsWhole;
        var handOvers = new Group(StringComparer.Ordinal);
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
            (
                "topics",
                isNarrowed
                    ? Quoted(standards.SelectMany(chosen => chosen.Topics).Select(topic => topic.Name).Distinct())
                    : null
            ),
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
        var text = written.Text.Replace(",", "");
        return !input.Type.IsNumeric || written.IsNumber
            ? written
            : written with
            {
                Text = _mark == DecimalMark.Comma ? WithDecimalComma(text) : text,
            };
    }

    private List<object> ItemsOf(Definition list, int count)
    {
        var keys = list.Name.Split('.');
        var group = Within(_root, keys[..^1]);
        var items =
            (List<object>)(group.TryGetValue(keys[^1], out var found) ? found : group[keys[^1]] = new List<object>());
        while (items.Count < count)
        {
            items.Add(new Group(StringComparer.Ordinal));
        }

        return items;
    }

    private void Put(Definition input, int item, Written written)
    {
        var (group, path) = input.Set is { } list
            ? ((Group)ItemsOf(list, item)[item - 1], input.Name[(list.Name.Length + 1)..])
            : (_root, input.Name);
        var keys = path.Split('.');
        var isBare = written.IsNumber || (input.Type.Kind == TypeKind.Boolean && written.Text is "true" or "false");
        Within(group, keys[..^1])[keys[^1]] = isBare ? written.Text : Quote(written.Text);
    }

    private sealed record Entry(InputKey Key, Written Written);
}
