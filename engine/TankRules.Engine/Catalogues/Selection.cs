using TankRules.Engine.Results;
using TankRules.Engine.Tanks;
using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Text;

namespace TankRules.Engine.Catalogues;

/// <summary>A name from the command line or, with its place, from a file.</summary>
internal sealed record Mention(string Text, Span? At = null);

/// <param name="RequestedAs">What the user wrote, which may lack the edition.</param>
internal sealed record Chosen(Standard Standard, string RequestedAs, IReadOnlyList<Topic> Topics);

/// <summary>The standards and topics of a run.</summary>
/// <param name="Gaps">What was asked for and cannot be checked. A run with a gap is never a pass.</param>
internal sealed record Selection(IReadOnlyList<Chosen> Standards, IReadOnlyList<string> Gaps, Remit Remit)
{
    public UncheckedDamage UncheckedDamage { get; } =
        new(
            Standards.Take(1).SelectMany(chosen => chosen.Standard.Model.Inputs),
            Standards.SelectMany(chosen => chosen.Topics)
        );

    /// <summary>What a reader of the result should know of the rule files.</summary>
    public IReadOnlyList<Diagnostic> RuleWarnings { get; init; } = [];

    /// <summary>The options, where given, take the place of the tank file's lists.</summary>
    public static Selection Of(
        Catalogue catalogue,
        TankHeading tank,
        IReadOnlyList<string> standardOptions,
        IReadOnlyList<string> topicOptions,
        DiagnosticBag diagnostics
    )
    {
        var standards = MentionsOf(standardOptions) ?? tank.Standards;
        var topics = MentionsOf(topicOptions) ?? tank.Topics;
        if (standards.Count == 0)
        {
            diagnostics.NoStandard();
        }

        var loading = new DiagnosticBag();
        var chosen = Load(catalogue, standards, topics, loading);
        diagnostics.AddRange(loading.All.Where(fault => fault.Severity == Severity.Error));
        if (tank.Pins.Count > 0 && !diagnostics.HasErrors)
        {
            Pins.Enforce(catalogue, tank, chosen, usesOwnStandards: standardOptions.Count == 0, diagnostics);
        }

        var idleTopics = topics
            .Where(wanted => !chosen.Exists(each => each.Topics.Any(topic => Names(wanted, topic.Name))))
            .ToList();
        ReportUnknown(idleTopics, catalogue, diagnostics);

        // An option narrows the file's other list without complaint.
        if (standardOptions.Count > 0 && topicOptions.Count == 0)
        {
            idleTopics.Clear();
        }

        if (topicOptions.Count > 0 && standardOptions.Count == 0)
        {
            chosen.RemoveAll(each => each.Topics.Count == 0);
        }

        var idleStandards = chosen.Where(each => each.Topics.Count == 0);
        List<string> gaps =
        [
            .. idleStandards.Select(each => $"{each.Standard.Id} has none of the chosen topics."),
            .. idleTopics.Select(wanted => $"None of the chosen standards has the topic {wanted.Text}."),
        ];
        var warnings = catalogue.Faults.Concat(loading.All).Where(fault => !fault.IsForLintOnly);
        return new Selection(chosen, gaps, new Remit(catalogue, tank, chosen, isWhole: topics.Count == 0))
        {
            RuleWarnings = [.. warnings, .. StrayFiles(catalogue, chosen)],
        };
    }

    /// <summary>With a gap for the damage that the tank records and nothing checks.</summary>
    public Selection For(InputValues values)
    {
        if (!UncheckedDamage.IsIn(values))
        {
            return this;
        }

        var damage = UncheckedDamage.GivenIn(values).Where(Remit.AnswersFor);
        var gaps = damage.Select(input => $"{input.Name} records damage that no check takes into account.");
        return this with { Gaps = [.. Gaps.Union(gaps)] };
    }

    private static IReadOnlyList<Mention>? MentionsOf(IReadOnlyList<string> options) =>
        options.Count == 0 ? null : [.. options.Select(name => new Mention(name))];

    private static List<Chosen> Load(
        Catalogue catalogue,
        IReadOnlyList<Mention> standards,
        IReadOnlyList<Mention> topics,
        DiagnosticBag diagnostics
    )
    {
        bool IsWanted(Topic topic) => topics.Count == 0 || topics.Any(wanted => Names(wanted, topic.Name));

        var chosen = new List<Chosen>();
        foreach (var name in standards)
        {
            var standard = catalogue.TryLoad(name.Text, name.At, diagnostics);
            if (standard is not null && !chosen.Exists(other => other.Standard.Id == standard.Id))
            {
                chosen.Add(new Chosen(standard, name.Text, [.. standard.Topics.Where(IsWanted)]));
            }
        }

        return chosen;
    }

    private static void ReportUnknown(List<Mention> topics, Catalogue catalogue, DiagnosticBag diagnostics)
    {
        if (topics.Count == 0)
        {
            return;
        }

        var known = catalogue.Files.SelectMany(file => file.TopicNames).Distinct().ToList();
        foreach (var wanted in topics.Where(wanted => !known.Exists(name => Names(wanted, name))))
        {
            diagnostics.UnknownTopic(wanted, known);
        }
    }

    // A misspelt id makes a standard of its own, whose checks would be dropped unseen.
    private static IEnumerable<Diagnostic> StrayFiles(Catalogue catalogue, List<Chosen> chosen)
    {
        if (!catalogue.HasUserFolders)
        {
            return [];
        }

        var inUse = chosen.SelectMany(each => each.Standard.Lineage.Append(each.Standard.Id)).ToHashSet();
        return catalogue
            .StandardIds.Where(id => !inUse.Contains(id))
            .Select(catalogue.FilesOf)
            .Where(files =>
                !files[0].Folder.IsShipped && files.All(file => file.Parse(new DiagnosticBag()).Title is null)
            )
            .SelectMany(files => files.Select(file => CatalogueFaults.StrayFile(file.Header)));
    }

    private static bool Names(Mention wanted, string topic) =>
        string.Equals(wanted.Text.Trim(), topic, StringComparison.OrdinalIgnoreCase);
}
