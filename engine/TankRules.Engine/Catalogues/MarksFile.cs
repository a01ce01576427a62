using Newtonsoft.Json;
using TankRules.Engine.Results;
using TankRules.Engine.Tanks;
using TankRules.Language;
using TankRules.Language.Text;

namespace TankRules.Engine.Catalogues;

/// <summary>The file in a user's rule folder that holds their marks.</summary>
internal static class MarksFile
{
    public const string Name = "marks.json";

    private static readonly string[] Keys = ["standard", "rule", "by", "date", "sha256"];

    /// <summary>Throws at the first fault.</summary>
    public static List<Mark> Read(SourceFile file)
    {
        var marks = new List<Mark>();
        JsonTokens.Read(file.Whole, tokens =>
        {
            Expect(tokens, JsonToken.StartObject, "an object in { }");
            while (tokens.Next() == JsonToken.PropertyName)
            {
                var key = tokens.Text;
                var at = tokens.Place;
                tokens.Next();
                if (key == "marks")
                {
                    Expect(tokens, JsonToken.StartArray, "a list in [ ]");
                    while (tokens.Next() != JsonToken.EndArray)
                    {
                        marks.Add(ReadMark(tokens));
                    }
                }
                else if (key != "format" || tokens.Text != NumberText.Of(Formats.Marks))
                {
                    throw CatalogueFaults.UnknownKeyOfMarks(at);
                }
            }
        });
        return marks;
    }

    public static string Write(IEnumerable<Mark> marks)
    {
        var ordered = marks
            .OrderBy(mark => mark.StandardId, StringComparer.Ordinal)
            .ThenBy(mark => mark.Rule, StringComparer.Ordinal);
        using var text = new StringWriter { NewLine = "\n" };
        JsonWriting.Write(text, json =>
            json.Field("format", Formats.Marks).List("marks", ordered, mark => WriteMark(json, mark))
        );
        return text.ToString();
    }

    private static void WriteMark(JsonWriter json, Mark mark) =>
        json.Object(() =>
            json.Field("standard", mark.StandardId)
                .Field("rule", mark.Rule)
                .Field("by", mark.By)
                .Field("date", mark.DateText)
                .Field("sha256", mark.Hash)
        );

    private static Mark ReadMark(JsonTokens tokens)
    {
        Expect(tokens, JsonToken.StartObject, "a mark in { }");
        var start = tokens.Place;
        var fields = new Dictionary<string, Mention>(StringComparer.Ordinal);
        while (tokens.Next() == JsonToken.PropertyName)
        {
            var key = tokens.Text;
            var at = tokens.Place;
            if (
                tokens.Next() != JsonToken.String
                || string.IsNullOrWhiteSpace(tokens.Text)
                || !Keys.Contains(key)
                || !fields.TryAdd(key, new(tokens.Text, tokens.Place))
            )
            {
                throw Incomplete(at);
            }
        }

        if (fields.Count < Keys.Length)
        {
            throw Incomplete(start);
        }

        var date = Mark.ParseDate(fields["date"].Text)
            ?? throw CatalogueFaults.MalformedMarks(fields["date"].At!, "a date like 2026-03-31");
        var rule = fields["rule"];
        return new Mark(fields["standard"].Text, rule.Text, fields["by"].Text, date, fields["sha256"].Text, rule.At);

        static BadInputException Incomplete(Span at) => CatalogueFaults.IncompleteMark(at, Keys);
    }

    private static void Expect(JsonTokens tokens, JsonToken kind, string what)
    {
        if (tokens.Kind != kind)
        {
            throw CatalogueFaults.MalformedMarks(tokens.Place, what);
        }
    }
}
