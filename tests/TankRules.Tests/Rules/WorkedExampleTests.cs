using TankRules.Authoring.Examples;

namespace TankRules.Tests.Rules;

[Parallelizable(ParallelScope.All)]
internal sealed class WorkedExampleTests
{
    private static IEnumerable<TestCaseData> Examples =>
        from id in Project.Catalogue.StandardIds
        from topic in Project.Catalogue.Load(id).Topics
        from example in topic.Examples.Index()
        select new TestCaseData(id, topic.Name, example.Index).SetArgDisplayNames(
            id,
            topic.Name,
            $"{example.Index + 1}: {example.Item.Title}"
        );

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
}
