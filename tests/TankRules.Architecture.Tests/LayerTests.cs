using System.Reflection;
using System.Runtime.CompilerServices;
using ArchUnitNET.Fluent;
using ArchUnitNET.Fluent.Syntax.Elements.Types;
using static ArchUnitNET.Fluent.ArchRuleDefinition;

namespace TankRules.Tests.Structure;

internal sealed class LayerTests
{
    // The types that do a use case's work, as against the data that it returns.
    private const string Workers =
        @"^TankRules\.(Engine|Searches|Auditing|Authoring|Batches)\.(\w+\.)?"
        + "(Catalogue|Job|Checker|TankReader|TankEditor|Sizer|LimitSearch|Sweep|Verifier|FileAudit|Linter|ExampleRunner|Batch|Merge)$";

    private static IEnumerable<string> All => Layers.Beneath.Keys;

    [Test]
    public void Every_project_has_its_place()
    {
        var built = Directory.GetFiles(AppContext.BaseDirectory, "*.dll").Select(Path.GetFileNameWithoutExtension);
        var product = built.Where(name =>
            name.StartsWith("TankRules", StringComparison.OrdinalIgnoreCase)
            && !name.EndsWith(".Tests", StringComparison.Ordinal)
        );

        Assert.That(product, Is.EquivalentTo(All.Select(Layers.AssemblyNameOf)));
    }

    // The launcher compiles the command's sources again, so the two have types of the same names.
    [TestCaseSource(nameof(All))]
    public void A_project_uses_only_those_beneath_it(string layer)
    {
        string[] own = layer is "Cli" or "Launcher" ? ["Cli", "Launcher"] : [layer];
        var others = All.Except(own).Except(Layers.Beneath[layer]);

        AssertHolds(In(layer).Should().NotDependOnAny(In([.. others])));
    }

    [TestCaseSource(nameof(All))]
    public void A_project_shows_its_internals_only_to_those_that_may_use_it(string layer)
    {
        var friends = Layers
            .Load(layer)
            .GetCustomAttributes<InternalsVisibleToAttribute>()
            .Select(friend => friend.AssemblyName);
        var above = All.Where(other => Layers.Beneath[other].Contains(layer)).Select(Layers.AssemblyNameOf);

        Assert.That(
            friends.Where(name =>
                !name.EndsWith("Tests", StringComparison.Ordinal)
                && !name.EndsWith("Benchmarks", StringComparison.Ordinal)
            ),
            Is.EquivalentTo(above)
        );
    }

    [Test]
    public void A_shell_leaves_the_work_to_the_workspace()
    {
        var workers = Types().That().HaveFullNameMatching(Workers);

        Assert.That(workers.GetObjects(Layers.Product).Count(), Is.EqualTo(14), "A worker has been renamed.");
        AssertHolds(In(Layers.Shells).Should().NotDependOnAny(workers));
    }

    [Test]
    public void Nothing_beneath_the_shells_knows_the_console() =>
        AssertUnused(@"^System\.(Console|CommandLine\..+)$", by: [.. All.Except(["Cli", "Launcher", "Scripting"])]);

    [Test]
    public void The_language_and_the_solver_open_no_file() =>
        AssertUnused(@"^System\.IO\.(File|Directory)", by: ["Language", "Mechanics"]);

    [TestCase("Sprache", "Language")]
    [TestCase("NCalc", "Auditing")]
    [TestCase("Scriban", "Reports")]
    [TestCase("SpreadCheetah", "Batches")]
    [TestCase(@"Microsoft\.CodeAnalysis\.CSharp", "Scripting")]
    public void A_library_stays_within_its_project(string library, string layer) =>
        AssertUnused($@"^{library}\.", by: [.. All.Except([layer])]);

    [Test]
    public void The_rules_would_see_a_breach()
    {
        Assert.That(In("Engine").Should().NotDependOnAny(In("Language")).HasNoViolations(Layers.Product), Is.False);
        Assert.That(
            In("Workspaces")
                .Should()
                .NotDependOnAnyTypesThat()
                .HaveFullNameMatching(Workers)
                .HasNoViolations(Layers.Product),
            Is.False
        );
    }

    private static GivenTypesConjunction In(params string[] layers) =>
        Types().That().ResideInAssemblyMatching($"^({string.Join('|', layers.Select(Layers.AssemblyNameOf))})(,|$)");

    private static void AssertUnused(string fullName, string[] by)
    {
        Assert.That(Types(true).That().HaveFullNameMatching(fullName).GetObjects(Layers.Product), Is.Not.Empty);
        AssertHolds(In(by).Should().NotDependOnAnyTypesThat().HaveFullNameMatching(fullName));
    }

    private static void AssertHolds(IArchRule rule)
    {
        var breaches = rule.Evaluate(Layers.Product).Where(result => !result.Passed);
        Assert.That(breaches.Select(breach => breach.Description), Is.Empty);
    }
}
