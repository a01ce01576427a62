using TankRules.Authoring.Examples;
using TankRules.Language.Syntax;

namespace TankRules.Tests.Rules;

[Parallelizable(ParallelScope.All)]
internal sealed class WorkedExampleTests
{
    private static IEnumerable<TestCaseData> Examples =>
        from id in Project.Catalogue.StandardIds
        from topic in Project.Catalogue.Load(id).Topics
        from example in topic.Examples.Index()
        select CaseOf(id, topic.Name, example.Index, example.Item);

    [TestCaseSource(nameof(Examples))]
    public void The_example_gives_its_figures(string id, string topicName, int index)
    {
        var standard = Project.Catalogue.Load(id);
        var topic = standard.Topics.Single(topic => topic.Name == topicName);
        var result = new ExampleRunner(Project.Catalogue).Run(standard, topic, topic.Examples[index]);
        Assert.That(result.Faults, Is.Empty);
        Assert.That(result.Expectations, Is.Not.Empty);
        Assert.That(result.Expectations.Where(comparison => !comparison.IsMet), Is.Empty);
    }

    // The examples that run a solver lie in files that say so.
    private static TestCaseData CaseOf(string id, string topic, int index, ExampleSyntax example)
    {
        var test = new TestCaseData(id, topic, index).SetArgDisplayNames(id, topic, $"{index + 1}: {example.Title}");
        return example.Span.File.Path.Contains("analysis") ? test.SetCategory("Slow") : test;
    }
}
