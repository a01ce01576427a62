using Newtonsoft.Json;
using TankRules.Language.Text;

namespace TankRules.Engine.Tanks;

/// <summary>Changes one top-level key of a tank file, and leaves every other character as it is.</summary>
internal sealed class TankEditor
{
    private readonly Dictionary<string, Span> _values = new(StringComparer.OrdinalIgnoreCase);
    private readonly string _text;
    private readonly string _indent;
    private int _opening;

    public TankEditor(SourceFile tank)
    {
        string? indent = null;
        JsonTokens.Read(tank.Whole, tokens =>
        {
            _opening = tokens.Place.End;
            while (tokens.Next() == JsonToken.PropertyName)
            {
                var key = tokens.Text.Trim();
                var beginsLine = tokens.Place.Line > tank.LineAt(_opening - 1);
                indent ??= beginsLine
                    ? string.Concat(tank.TextOfLine(tokens.Place.Line).TakeWhile(char.IsWhiteSpace))
                    : "  ";
                tokens.Next();
                var first = tokens.Place;
                tokens.Skip();
                _values[key] = first.Through(tokens.Place);
            }
        });
        _text = tank.Text;
        _indent = indent ?? "  ";
    }

    public string WithFormat(int format) => With("format", NumberText.Of(format));

    public string WithPins(IEnumerable<Pin> pins) => With("pins", PinsJson(pins, _indent), "standards", "format");

    /// <summary>The value of the key <c>pins</c>.</summary>
    public static string PinsJson(IEnumerable<Pin> pins, string indent)
    {
        string Object(IEnumerable<(string Key, string Value)> fields, string outer)
        {
            var lines = fields.Select(field => $"\n{outer}{indent}{JsonConvert.ToString(field.Key)}: {field.Value}");
            return "{" + string.Join(',', lines) + "\n" + outer + "}";
        }

        string OfStandard(IEnumerable<Pin> own) =>
            own.FirstOrDefault(pin => pin.Topic is null) is { } whole
                ? JsonConvert.ToString(whole.Hash)
                : Object(own.Select(pin => (pin.Topic!.Text, JsonConvert.ToString(pin.Hash))), indent + indent);

        var standards = pins.GroupBy(pin => pin.Standard.Text);
        return Object(standards.Select(standard => (standard.Key, OfStandard(standard))), indent);
    }

    /// <param name="after">A new key follows the first of these that the file has, or else comes first.</param>
    private string With(string key, string json, params string[] after)
    {
        if (_values.TryGetValue(key, out var old))
        {
            return _text[..old.Start] + json + _text[old.End..];
        }

        var field = $"\n{_indent}\"{key}\": {json}";
        return after.Select(_values.GetValueOrDefault).FirstOrDefault(value => value is not null) is { } before
            ? _text.Insert(before.End, "," + field)
            : _text.Insert(_opening, field + (_values.Count > 0 ? "," : "\n"));
    }
}
