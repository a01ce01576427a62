using TankRules.Tests.Specialists;

namespace TankRules.Tests.Verdicts;

/// <summary>A company's standard with a gap, a headline and a default, and a tank that passes it.</summary>
internal static class Yard
{
    public const string Reference = "calculation C-102 rev. B";
    public const string HandOver = "checked_elsewhere.bolts=" + Reference;

    private const string Rules = """
        format 2
        standard yard
          title "Yard"
        input yard.lift : kN "Lift"
        input yard.load : kN "Load"
          range from 0 kN to 100 kN
        input yard.spans : count "Spans"
        input yard.wear : mm "Wear"
          default 0 mm
        input yard.margin "Margin"
          default 2
          safe default
        input yard.heat : degC "Heat"
          if absent "ambient"
        input yard.crack : mm "Crack"
          damage
        not covered paint "Paint"
        topic frame "Frame"
          value share : kN "Load on a span"
            standing derived
            headline
            = yard.load / yard.spans
          check carried "The load is carried"
            standing derived
            yard.margin * yard.load <= 20 kN - yard.wear * 1 kN/mm
          check cool "The frame is cool"
            standing derived
            (yard.heat or else 20 degC) <= 90 degC
            utilisation none
          not covered bolts "Bolts"
            standing derived
            matters when yard.lift > 5 kN "The frame would lift without its bolts."
            covered by bolting
        topic deck "Deck"
          check light "The deck is light"
            standing derived
            yard.load <= 50 kN
        """;

    private const string Bolting = """
        format 2
        standard bolting
          title "Bolting"
        topic bolting "Bolting"
          check held "The bolts hold"
            standing derived
            yard.lift <= 8 kN
        """;

    public static Workshop Open()
    {
        var workshop = new Workshop();
        workshop.Folder.Write("yard.rules", Rules);
        workshop.Folder.Write("bolting.rules", Bolting);
        workshop.Folder.Write(
            "tank.json",
            """{ "format": 2, "standards": ["yard"], "yard": { "lift": "1 kN", "load": "6 kN", "spans": 2 } }"""
        );
        return workshop;
    }

    public static Ran Check(this Workshop workshop, params string[] settings) =>
        workshop.Run(["check", "./tank.json", .. Set(settings)]);

    public static string[] Set(params string[] settings) =>
        [.. settings.SelectMany(setting => new[] { "--set", setting })];
}
