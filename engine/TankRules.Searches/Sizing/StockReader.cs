using Newtonsoft.Json;
using TankRules.Engine.Catalogues;
using TankRules.Engine.Files;
using TankRules.Engine.Quantities;
using TankRules.Engine.Tanks;
using TankRules.Language;
using TankRules.Language.Evaluation;
using TankRules.Language.Text;
using TankRules.Language.Units;

namespace TankRules.Searches.Sizing;

/// <summary>Reads a list of stock plates and ring sections. Its values are held to the same rules as a tank file's.</summary>
internal sealed class StockReader(InputTree tree, SizingModel model, TextFiles files)
{
    private static readonly string[] Shipped = ["metric", "inch"];
    private static readonly string[] Keys = ["format", "name", "plates", "ring_step", "rings"];

    private readonly DiagnosticBag _faults = new();

    /// <param name="source">A shipped list, a file, or a list of plates; null for the shipped list that suits the tank.</param>
    public Stock Read(string? source, Study study)
    {
        var isInch = study.Tank.Written.TryGetValue(new(model.Plate, 1), out var plate)
            ? IsInch(plate.Text)
            : study.Units == UnitSystem.Us;
        source = source?.Trim() ?? Shipped[isInch ? 1 : 0];
        var stock =
            Shipped.Contains(source) ? ReadFile(ShippedPath(source))
            : source is [>= '0' and <= '9', ..]
            && !File.Exists(source)
            && !source.EndsWith(".json", StringComparison.OrdinalIgnoreCase)
                ? ReadList(
                    source,
                    study.Tank.Heading.DecimalMark is not DecimalMark.Unstated and var stated
                        ? stated
                        : study.Tank.AssumedMark
                )
            : File.Exists(source) || source.AsSpan().ContainsAny(@"./\") ? ReadFile(source)
            : throw SizingFaults.UnknownStock(source, Shipped);
        _faults.ThrowIfErrors();
        if (stock.Plates.Count == 0)
        {
            throw SizingFaults.NoPlates(source);
        }

        var usual =
            stock.Sections.Count > 0 && stock.RingStep > 0
                ? stock
                : ReadFile(ShippedPath(Shipped[IsInch(stock.Plates[0].Text) ? 1 : 0]));
        _faults.ThrowIfErrors();
        var steps = stock.RingStep > 0 ? stock : usual;
        return stock with
        {
            Sections = stock.Sections.Count > 0 ? stock.Sections : usual.Sections,
            RingStep = steps.RingStep,
            RingStepUnit = steps.RingStepUnit,
        };
    }

    private static string ShippedPath(string name) => Path.Combine(RuleFolder.Shipped.Path, "stock", name + ".json");

    private static bool IsInch(string quantity) => Variable.UnitOf(quantity)?.Symbol is "in" or "inch" or "inches";

    private static List<StockValue> InOrder(List<StockValue> plates)
    {
        var sorted = plates.OrderBy(plate => plate.Value).ToList();
        return [.. sorted.Where((plate, i) => i == 0 || !Arithmetic.Close(plate.Value, sorted[i - 1].Value))];
    }

    // "6, 8, 10 mm": a plate without a unit takes that of the last.
    private Stock ReadList(string list, DecimalMark mark)
    {
        var texts = PlateList.Split(list, mark);
        var at = new SourceFile("--plates", list).Whole;
        var unit = Variable.UnitOf(texts[^1])?.Symbol;
        if (texts.Length > Stock.MostItems)
        {
            throw SizingFaults.TooMuchStock(at);
        }

        return new Stock(
            "your",
            InOrder([
                .. texts.SelectMany(text =>
                    Plate(new Written(char.IsAsciiDigit(text[^1]) ? $"{text} {unit}".Trim() : text, at))
                ),
            ]),
            [],
            0,
            Unit.None
        );
    }

    private Stock ReadFile(string path)
    {
        var file = files.Read(path);
        var stock = new Stock(Path.GetFileNameWithoutExtension(path), [], [], 0, Unit.None) { File = path };
        JsonTokens.Read(file.Whole, tokens =>
        {
            var seen = new Dictionary<string, Span>();
            if (tokens.Kind != JsonToken.StartObject)
            {
                _faults.WrongShape(tokens, "A stock list", "an object in { }, with a list of \"plates\"");
                return;
            }

            while (tokens.Next() == JsonToken.PropertyName)
            {
                var key = tokens.Text;
                var at = tokens.Place;
                tokens.Next();
                if (!seen.TryAdd(key, at))
                {
                    _faults.DuplicateKey(at, key, seen[key]);
                }

                stock = ReadKey(stock, key, at, tokens);
            }
        });
        return stock;
    }

    private Stock ReadKey(Stock stock, string key, Span at, JsonTokens tokens)
    {
        switch (key)
        {
            case "format":
                return tokens.Text == NumberText.Of(Formats.Stock)
                    ? stock
                    : throw SizingFaults.OtherFormat(tokens.Place);
            case "name":
                return stock with { Name = ReadOne(tokens, key)?.Text ?? stock.Name };
            case "plates":
                return stock with { Plates = InOrder(ReadItems(tokens, key, () => Plate(ReadOne(tokens, "A plate")))) };
            case "rings":
                return stock with { Sections = ReadItems(tokens, key, () => Section(tokens)) };
            case "ring_step" when ReadOne(tokens, key) is { } step:
                var parsed = QuantityReader.Read(step.Text, model.Place.Type.Unit, DecimalMark.Point);
                return parsed.Value > 0
                    ? stock with
                    {
                        RingStep = parsed.Value,
                        RingStepUnit = Variable.UnitOf(step.Text) ?? model.Place.Type.Unit,
                    }
                    : throw SizingFaults.BadRingStep(step.At);
            case "ring_step":
                return stock;
            default:
                _faults.UnknownStockKey(at, key, Keys);
                tokens.Skip();
                return stock;
        }
    }

    private Written? ReadOne(JsonTokens tokens, string what)
    {
        if (tokens.Kind is JsonToken.String or JsonToken.Integer or JsonToken.Float)
        {
            return new Written(tokens.Text, tokens.Place, tokens.Kind != JsonToken.String);
        }

        _faults.WrongShape(tokens, what, "text");
        return null;
    }

    private List<T> ReadItems<T>(JsonTokens tokens, string key, Func<IEnumerable<T>> read)
    {
        var items = new List<T>();
        if (tokens.Kind != JsonToken.StartArray)
        {
            _faults.WrongShape(tokens, key, "a list in [ ]");
            return items;
        }

        while (tokens.Next() != JsonToken.EndArray)
        {
            items.AddRange(items.Count < Stock.MostItems ? read() : throw SizingFaults.TooMuchStock(tokens.Place));
        }

        return items;
    }

    private StockValue[] Plate(Written? written)
    {
        if (written is null)
        {
            return [];
        }

        var parsed = written.Text.Contains(',')
            ? Parsed.Refused("has a comma", "The plates of a stock file have decimal points.")
            : QuantityReader.Read(written.Text, model.Plate.Type.Unit, DecimalMark.Point);
        if (parsed.Fault is null && ValueReader.IsWithin(model.Plate.Syntax.Range, parsed.Value))
        {
            return [new StockValue(written, parsed.Value)];
        }

        _faults.BadPlate(
            written,
            parsed.Fault is null ? Parsed.Refused($"is not {TankFaults.Describe(model.Plate.Syntax.Range!)}") : parsed
        );
        return [];
    }

    private RingSection[] Section(JsonTokens tokens)
    {
        var draft = new TankDraft(tree, _faults);
        var values = new InputValues(tree.Model);
        draft.Read(
            tokens,
            model.Rings.Name.Split('.').Aggregate(tree.Root, (node, key) => node.Children[key]),
            "rings[…]",
            1
        );
        var reader = new ValueReader(values, DecimalMark.Point, _faults);
        var inputs = new Dictionary<Language.Binding.Definition, StockValue>();
        foreach (var (key, written) in draft.Values)
        {
            reader.Read(
                key,
                key.Input != model.Place ? written : throw SizingFaults.SectionWithPlace(written.At, model.Place)
            );
            inputs[key.Input] = new StockValue(written, values.Get(key.Input, 1));
        }

        return [new RingSection(inputs)];
    }
}
