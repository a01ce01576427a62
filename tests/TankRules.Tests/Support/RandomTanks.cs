using CsCheck;
using Newtonsoft.Json.Linq;
using TankRules.Engine.Tanks;
using TankRules.Language.Text;

namespace TankRules.Tests.Support;

/// <summary>
/// The project's tanks with their numbers scaled and some inputs left out. A seed always gives the same tanks.
/// </summary>
internal static class RandomTanks
{
    private static readonly string[] Originals =
    [
        .. new[] { "examples", "rules/tanks" }
            .SelectMany(folder => Directory.GetFiles(Project.PathOf(folder), "*.json").Order(StringComparer.Ordinal))
            .Select(File.ReadAllText)
            .Where(text => text.Contains("\"courses\"") && !text.Contains("\"dents\"")),
    ];

    private static readonly Gen<string> Json = Gen.Select(Gen.OneOf(Originals), Gen.Double[0, 1].Array[500], Vary);

    public static List<Tank> Take(int count, ulong seed)
    {
        var random = new PCG(1, seed);
        var tanks = new List<Tank>();
        for (var tries = 0; tanks.Count < count; tries++)
        {
            Assert.That(tries, Is.LessThan(100 * count), "Too few of the varied tanks can be read.");
            try
            {
                tanks.Add(Sandbox.Read(Project.Catalogue, Json.Generate(random, null, out _)));
            }
            catch (BadInputException)
            {
                // Scaling made it impossible, as with liquid above the shell.
            }
        }

        return tanks;
    }

    private static string Vary(string json, double[] draws)
    {
        var tank = JObject.Parse(json);
        foreach (
            var (value, draw) in tank.Descendants()
                .OfType<JValue>()
                .Where(value => value.Path.Contains('.'))
                .ToList()
                .Zip(draws)
        )
        {
            if (draw is > 0.49 and < 0.5)
            {
                value.Value = null;
            }
            else if (
                value.Value is string text
                && text.Split(' ') is [var number, var unit]
                && double.TryParse(number, System.Globalization.CultureInfo.InvariantCulture, out var size)
            )
            {
                value.Value = $"{NumberText.Exact(size * (0.8 + 0.4 * draw))} {unit}";
            }
        }

        return tank.ToString();
    }
}
