using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Xml.Linq;
using Newtonsoft.Json.Linq;

namespace TankRules.Tests;

internal sealed class PackageTests
{
    // Read without loading, so that TankRules.Scripting does not bring Roslyn into this process.
    [Test]
    public void Only_the_library_has_public_types()
    {
        var layers = Directory
            .GetFiles(
                AppContext.BaseDirectory,
                "tankrules*.dll",
                new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive }
            )
            .Where(path => !path.EndsWith("Tests.dll", StringComparison.Ordinal))
            .ToList();

        Assert.That(layers, Has.Count.AtLeast(6));
        Assert.That(layers.SelectMany(PublicTypes), Is.Empty);
    }

    [Test]
    public void The_library_package_names_every_package_that_its_layers_use()
    {
        var library = Project.PathOf("engine/TankRules.Library/TankRules.Library.csproj");
        var layers = References(library, "ProjectReference")
            .Select(path => Path.Combine(Path.GetDirectoryName(library), path))
            .ToList();

        Assert.That(
            layers.SelectMany(layer => References(layer, "PackageReference")).Distinct(),
            Is.Not.Empty.And.SubsetOf(References(library, "PackageReference"))
        );
    }

    [Test]
    public void Every_package_that_ships_with_the_command_has_its_notice()
    {
        var manifest = JObject.Parse(File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "tankrules.deps.json")));
        var shipped = manifest["libraries"]
            .Children<JProperty>()
            .Where(library => (string)library.Value["type"] == "package")
            .Select(library => library.Name.Split('/')[0]);

        Assert.That(
            shipped,
            Does.Contain("Sprache")
                .And.SubsetOf(
                    File.ReadAllText(Project.PathOf("cli/THIRD-PARTY-NOTICES.txt")).Split(' ', ',', ';', '\n')
                )
        );
    }

    [Test]
    public void The_version_is_the_one_that_results_state() =>
        Assert.That(
            Tool.RunIn(Project.Root, "--version").Out.Trim(),
            Is.EqualTo(Engine.Results.CheckResult.ToolVersion)
        );

    private static List<string> References(string project, string kind) =>
        [.. XDocument.Load(project).Descendants(kind).Attributes("Include").Select(name => name.Value)];

    private static List<string> PublicTypes(string path)
    {
        using var file = new PEReader(File.OpenRead(path));
        var metadata = file.GetMetadataReader();
        return
        [
            .. metadata
                .TypeDefinitions.Select(metadata.GetTypeDefinition)
                .Where(type => (type.Attributes & TypeAttributes.VisibilityMask) == TypeAttributes.Public)
                .Select(type => $"{metadata.GetString(type.Namespace)}.{metadata.GetString(type.Name)}"),
        ];
    }
}
