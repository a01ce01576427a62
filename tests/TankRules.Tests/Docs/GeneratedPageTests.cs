using TankRules.Engine.Releases;

namespace TankRules.Tests.Docs;

[Category("GeneratedDocs")]
internal sealed class GeneratedPageTests
{
    [Test]
    public void The_page_of_coverage_follows_the_rules() =>
        Snapshot.Matches("docs/coverage.md", CoveragePage.Write(Project.Catalogue));

    [Test]
    public void The_page_of_the_tank_file_follows_the_inputs() =>
        Snapshot.Matches("docs/tank-file.md", TankFilePage.Write(Project.Catalogue));

    [Test]
    public void The_page_of_corrections_follows_their_list() =>
        Snapshot.Matches("docs/corrections.md", CorrectionsPage.Write(Release.Earlier[0]));

    [Test]
    public void The_page_of_diagnostics_follows_the_source() =>
        Snapshot.Matches("docs/diagnostics.md", DiagnosticsPage.Write());
}
