using TankRules.Engine.Results;

namespace TankRules.Batches.Outputs;

/// <summary>
/// The pages of a batch: each tank's report, and the overview. A batch says what they show, and not how.
/// </summary>
internal interface IBatchPages
{
    /// <summary>Texts that change whenever the same results would give other pages.</summary>
    IEnumerable<string> Appearance { get; }

    /// <summary>Any thread may call it.</summary>
    void WriteReport(CheckResult result, string path, CancellationToken cancellation);

    /// <param name="folder">That of the file, from which its links start.</param>
    TankList OpenOverview(Stream stream, string folder, Destination destination);
}
