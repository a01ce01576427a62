using TankRules.Engine.Catalogues;
using TankRules.Engine.Files;
using TankRules.Engine.Tanks;
using TankRules.Language.Procedures;
using TankRules.Language.Text;
using TankRules.Searches;
using TankRules.Searches.Sizing;

namespace TankRules.Tests.Searches;

internal static class Studies
{
    /// <summary>What <c>size</c> would choose from, with the shipped stock.</summary>
    public static Choices ChoicesOf(Catalogue catalogue, Tank tank, string standard, string topic)
    {
        var study = new Study(
            catalogue,
            tank,
            Selection.Of(catalogue, tank.Heading, [standard], [topic], new DiagnosticBag()),
            null,
            ProcedureContext.Plain
        );
        var model = new SizingModel(catalogue.Model);
        return new Choices(
            study,
            model,
            new StockReader(catalogue.Inputs, model, TextFiles.Unicode).Read(null, study),
            keepsRings: false
        );
    }
}
