using Newtonsoft.Json.Linq;

namespace TankRules.Auditing.Verification;

/// <summary>Checks that each result which a file sets aside could be, on the ground that it states.</summary>
internal sealed class WaiverAudit(JObject result, RecordedStandard standard, Audit audit)
{
    private readonly ILookup<string, JObject> _entries = standard
        .Json.OptionalList("set_aside")
        .Objects()
        .Concat(standard.Json.List("values").Objects())
        .ToLookup(entry => entry.Text("name"), StringComparer.Ordinal);

    /// <summary>A file says so only of a value that is undecided.</summary>
    public bool IsHeadline(string name) => _entries[name].Any(entry => entry.Flag("headline"));

    /// <param name="verdict">As its steps give it.</param>
    public bool SetsAside(string name, string verdict)
    {
        if (_entries[name].FirstOrDefault() is not { } entry || entry.OptionalText("set_aside") is not { } ground)
        {
            return false;
        }

        if (verdict is Amount.Pass or Amount.Fail || !Holds(ground, entry, verdict))
        {
            var text = $"it is set aside as {ground}, which the rest of the result does not bear out.";
            audit.Differs(standard.Id, name, $"{text} Its verdict is {verdict}.");
        }

        return true;
    }

    private static bool HandsOver(JObject tank, string? reference) =>
        tank.Optional("checked_elsewhere") is not null
        && tank.Fields("checked_elsewhere").Properties().Any(part => part.Value.AsText() == reference);

    private bool HasTopic(string topic) =>
        result.List("standards").Objects().Exists(other => other.List("topics").Texts().Contains(topic));

    private bool Holds(string ground, JObject entry, string verdict)
    {
        var tank = result.Fields("tank");
        var by = entry.OptionalText("by");
        return ground switch
        {
            "does-not-matter" => verdict == Amount.NotApplicable,
            "checked-elsewhere" => HandsOver(tank, reference: by),
            "covered-by-topic" => HasTopic(by?.Split(' ')[^1] ?? ""),
            "not-asked-for" => result.Flag("all_topics") && tank.Number("format") < Language.Formats.Tank,
            "earlier-release" => result.Optional("rules_release") is not null && entry.Flag("headline"),
            _ => false,
        };
    }
}
