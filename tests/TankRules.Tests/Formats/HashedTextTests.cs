using TankRules.Engine.Catalogues;
using TankRules.Language.Binding;

namespace TankRules.Tests.Formats;

/// <summary>
/// Users keep hashes for years, so the files in hashes-1 and hashes-2 must never be rewritten. Their hashes are those
/// that the program gave before it had this printer: release 1 for format 1. A new form of the language gets a folder
/// of its own.
/// </summary>
[TestFixture("hashes-1")]
[TestFixture("hashes-2")]
internal sealed class HashedTextTests(string folder)
{
    private readonly string _samples = Project.PathOf($"tests/TankRules.Tests/Formats/{folder}");
    private Standard _standard;

    private IEnumerable<Definition> Rules =>
        _standard.Definitions.Where(rule => rule.Syntax.Span.File == _standard.Files[0]);

    [OneTimeSetUp]
    public void Load() => _standard = Catalogue.Open([_samples]).Load("golden:1");

    [Test]
    public void The_hashed_text_has_not_changed() =>
        Assert.That(string.Concat(Rules.Select(rule => HashedText.Of(rule) + "\n\n")), Is.EqualTo(Read("text.txt")));

    [Test]
    public void No_hash_has_changed()
    {
        var lines = Read("hashes.txt").Split('\n', StringSplitOptions.RemoveEmptyEntries);
        var names = lines.Select(line => line.Split("  ")[1]);
        Assert.That(names.Select(name => $"{HashOf(name)}  {name}"), Is.EqualTo(lines));
    }

    private string HashOf(string name) =>
        name.Split(' ') switch
        {
            ["standard"] => Fingerprints.Of(_standard),
            ["topic", var topic] => Fingerprints.Of(_standard.Topics.Single(each => each.Name == topic)),
            _ => Fingerprints.Of(_standard.Find(name)),
        };

    private string Read(string file) => File.ReadAllText(Path.Combine(_samples, file)).ReplaceLineEndings("\n");
}
