using TankRules.Engine.Catalogues;
using TankRules.Engine.Files;
using TankRules.Engine.Results;
using TankRules.Engine.Tanks;
using TankRules.Language.Binding;
using TankRules.Language.Text;

namespace TankRules.Tests.Support;

/// <summary>One topic, <c>t</c>, over a small model of its own, without the shipped rules.</summary>
internal sealed class Sandbox
{
    public const string Model = """
        model sandbox
        input x "A number"
        input y "Another"
        input absent "Never given"
        input length : m "A length"
        input heat : degC "A temperature"
        input kind : one of "open", "dome" "A choice"
          default "dome"
        input plates : list of plate "Plates"
          default none
        input plates.w : mm "Thickness"

        """;

    public const string Tank =
        """{ "x": 3, "y": 4, "length": "2 m", "heat": "20 degC", "plates": [ { "w": "12 mm" }, { "w": "8 mm" }, { "w": "7 mm" } ] }""";

    public Sandbox(string rules)
    {
        using var folder = new TempFolder();
        folder.Write("model.rules", Model);
        folder.Write(
            "s.rules",
            $"standard s\n  title \"S\"\ntopic t \"T\"\n  given w = plates.w\n  {rules.ReplaceLineEndings("\n  ")}\n"
        );
        var diagnostics = new DiagnosticBag();
        Catalogue = new Catalogue([new RuleFolder(folder.Root, IsShipped: false)], diagnostics);
        diagnostics.ThrowIfErrors();
        Standard = Catalogue.Load("s");
    }

    public Catalogue Catalogue { get; }

    public Standard Standard { get; }

    public static Tank Read(Catalogue catalogue, string json, params string[] settings)
    {
        var diagnostics = new DiagnosticBag();
        var tank = new TankReader(catalogue.Inputs, TextFiles.Unicode).Read(
            new SourceFile("tank.json", json),
            [.. settings.Select(Settings.FromOption)],
            diagnostics
        );
        diagnostics.ThrowIfErrors();
        return tank;
    }

    /// <summary>The rule's result, once a kernel has been seen to give the same.</summary>
    public RuleResult Result(string name, params string[] settings)
    {
        var tank = Read(Catalogue, Tank, settings);
        Kernels.AssertSameAsTraced(Standard, [tank]);
        return RuleResult.Of(Standard.Find("t." + name), new Checker(Catalogue).TracerFor(tank, Standard));
    }

    public double[] Values(string name, params string[] settings) =>
        [.. Result(name, settings).Steps.Select(step => step.Value)];
}
