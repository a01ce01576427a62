using Newtonsoft.Json.Linq;

namespace TankRules.Benchmarks;

internal static class Tanks
{
    /// <summary>
    /// The fixed-roof example with its shell cut into more courses, 14.4 m high and thinning from 16 mm to 8 mm.
    /// </summary>
    public static JObject WithCourses(int count)
    {
        var tank = JObject.Parse(File.ReadAllText(Bench.Example("fixed-roof.json")));
        tank["shell"]!["courses"] = new JArray(
            Enumerable
                .Range(0, count)
                .Select(course => new JObject
                {
                    ["height"] = $"{14.4 / count:0.######} m",
                    ["thickness"] = $"{16 - 9 * course / count} mm",
                })
        );
        return tank;
    }
}
