using Newtonsoft.Json;
using TankRules.Engine.Catalogues;
using TankRules.Engine.Files;
using TankRules.Engine.Quantities;
using TankRules.Engine.Tanks;
using TankRules.Language;
using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Text;
using TankRules.Language.Units;

namespace TankRules.Searches.Sizing;

/// <summary>
/// Reads a list of stock plates and ring sections. Its values are held to the same rules as a tank file's.
/// </summary>
internal sealed class StockReader(InputTree tree, SizingModel model, TextFiles files)
{
    private static readonly string[] Shipped = ["metric", "inch"];
    private static readonly string[] Keys = ["format", "name", "plates", "ring_step", "rings"];

    private readonly DiagnosticBag _faults = new();

    /// <param name="source">
    /// A shipped list, a file, or a list of plates; null for the shipped list that suits the tank.
    /// </param>
    public Stock Read(string? source, Study study)
    {
        var isInch = study.Tank.Written.TryGetValue(new(model.Plate, 1), out var plate)
            ? IsInch(plate.Text)
            : study.Units == UnitSystem.Us;
        source = source?.Trim() ?? Shipped[isInch ? 1 : 0];
        var stock = ReadSource(source, study.Tank);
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

    private Stock ReadSource(string source, Tank tank)
    {
        if (Shipped.Contains(source))
        {
            return ReadFile(ShippedPath(source));
        }

        if (File.Exists(source))
        {
            return ReadFile(source);
        }

        if (source is [>= '0' and <= '9', ..] && !source.EndsWith(".json", StringComparison.OrdinalIgnoreCase))
        {
            return ReadList(source, tank.Heading.DecimalMarkOr(tank.AssumedMark));
        }

        var isPath = source.AsSpan().ContainsAny(@"./\");
        return isPath ? ReadFile(source) : throw SizingFaults.UnknownStock(source, Shipped);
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

        string WithUnit(string text) => char.IsAsciiDigit(text[^1]) ? $"{text} {unit}".Trim() : text;

        var plates = texts.SelectMany(text => Plate(new Written(WithUnit(text), at)));
        return new Stock("your", InOrder([.. plates]), [], 0, Unit.None);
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
            case "ring_step":
                return ReadOne(tokens, key) is { } step ? WithRingStep(stock, step) : stock;
            default:
                _faults.UnknownStockKey(at, key, Keys);
                tokens.Skip();
                return stock;
        }
    }

    private Stock WithRingStep(Stock stock, Written step)
    {
        var usualUnit = model.Place.Type.Unit;
        var length = QuantityReader.Read(step.Text, usualUnit, DecimalMark.Point).Value;
        if (length is not > 0)
        {
            throw SizingFaults.BadRingStep(step.At);
        }

        return stock with
        {
            RingStep = length,
            RingStepUnit = Variable.UnitOf(step.Text) ?? usualUnit,
        };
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
            if (items.Count >= Stock.MostItems)
            {
                throw SizingFaults.TooMuchStock(tokens.Place);
            }

            items.AddRange(read());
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
        var range = model.Plate.Syntax.Range;
        if (parsed.Fault is null && !ValueReader.IsWithin(range, parsed.Value))
        {
            parsed = Parsed.Refused(new Phrase("is not {range}", TankFaults.Describe(range!)));
        }

        if (parsed.Fault is not null)
        {
            _faults.BadPlate(written, parsed);
            return [];
        }

        return [new StockValue(written, parsed.Value)];
    }

    private RingSection[] Section(JsonTokens tokens)
    {
        var draft = new TankDraft(tree, _faults);
        var rings = model.Rings.Name.Split('.').Aggregate(tree.Root, (node, key) => node.Children[key]);
        draft.Read(tokens, rings, "rings[…]", 1);

        var values = new InputValues(tree.Model);
        var reader = new ValueReader(values, DecimalMark.Point, _faults);
        var inputs = new Dictionary<Definition, StockValue>();
        foreach (var (key, written) in draft.Values)
        {
            if (key.Input == model.Place)
            {
                throw SizingFaults.SectionWithPlace(written.At, model.Place);
            }

            reader.Read(key, written);
            inputs[key.Input] = new StockValue(written, values.Get(key.Input, 1));
        }

        return [new RingSection(inputs)];
    }
}
