using TankRules.Auditing.Comparing;
using TankRules.Engine.Catalogues;
using TankRules.Engine.Files;
using TankRules.Engine.Results;
using TankRules.Engine.Tanks;
using TankRules.Language.Text;
using TankRules.Reports.Checks;
using TankRules.Reports.Documents;
using TankRules.Reports.RuleBooks;
using TankRules.Workspaces.Documents;

namespace TankRules.Tests.Reports;

/// <summary>Documents that are built and not yet written.</summary>
internal static class SampleDocuments
{
    public static Document Check(Catalogue catalogue, string tankFile, string[] standards, params string[] settings) =>
        CheckReport.Of(Result(catalogue, tankFile, standards, settings));

    public static Document Comparison(string tankFile, string[] standards, params string[] settings)
    {
        var result = Result(Project.Catalogue, tankFile, standards, settings);
        return ComparisonDocument.Of(SideBySide.Of(result, new RowChoice([], All: true)));
    }

    public static Document Book(Catalogue catalogue, string id)
    {
        var standard = catalogue.Load(id);
        return RuleBook.Of(standard, standard.Topics, catalogue.HashOf(standard.Id));
    }

    private static CheckResult Result(Catalogue catalogue, string tankFile, string[] standards, string[] settings)
    {
        var diagnostics = new DiagnosticBag();
        var reader = new TankReader(catalogue.Inputs, TextFiles.Unicode);
        var tank = reader.Read(
            TextFiles.Unicode.Read(tankFile),
            [.. settings.Select(Settings.FromOption)],
            diagnostics
        );
        var selection = Selection.Of(catalogue, tank.Heading, standards, [], diagnostics);
        diagnostics.ThrowIfErrors();
        return new Checker(catalogue).Check(tank, selection.For(tank.Values));
    }
}
