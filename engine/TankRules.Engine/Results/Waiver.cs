namespace TankRules.Engine.Results;

/// <summary>Why a result stays out of the verdict. None of them ever covers a failure.</summary>
internal enum Ground
{
    /// <summary>A gap whose condition does not hold for this tank.</summary>
    DoesNotMatter,

    /// <summary>A gap that another topic of the run fills.</summary>
    CoveredByTopic,

    /// <summary>The tank file hands it to others.</summary>
    CheckedElsewhere,

    /// <summary>It came after the tank file's release, lacks an input, and is not asked for.</summary>
    NotAskedFor,

    /// <summary>A headline value, in a run on the rules of a release that did not need it.</summary>
    EarlierRelease,
}

/// <param name="By">The reference, or the topic.</param>
internal sealed record Waiver(Ground Ground, string? By = null)
{
    public string Name =>
        Ground switch
        {
            Ground.DoesNotMatter => "does-not-matter",
            Ground.CoveredByTopic => "covered-by-topic",
            Ground.CheckedElsewhere => "checked-elsewhere",
            Ground.NotAskedFor => "not-asked-for",
            _ => "earlier-release",
        };

    /// <summary>Neither this run nor anyone else is known to check it.</summary>
    public bool LeavesUnchecked => Ground is not (Ground.CoveredByTopic or Ground.CheckedElsewhere);
}
