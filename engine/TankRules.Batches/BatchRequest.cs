using TankRules.Batches.Shards;
using TankRules.Engine.Quantities;
using TankRules.Language.Text;
using TankRules.Language.Units;

namespace TankRules.Batches;

/// <summary>What a batch reads, and what it checks.</summary>
/// <param name="Inputs">Registers, files of JSON Lines, tank files and folders of them.</param>
internal record BatchRequest(IReadOnlyList<string> Inputs)
{
    public IReadOnlyList<string> Standards { get; init; } = [];
    public IReadOnlyList<string> Topics { get; init; } = [];
    public IReadOnlyList<Span> Settings { get; init; } = [];
    public IReadOnlyList<string> Shown { get; init; } = [];
    public UnitSystem? Units { get; init; }
    public DecimalMark Mark { get; init; }

    public string? BaseTank { get; init; }
    public string? Sheet { get; init; }
    public IReadOnlyList<string> IgnoredColumns { get; init; } = [];

    public int Jobs { get; init; } = Environment.ProcessorCount;
    public Shard? Shard { get; init; }
    public bool Resumes { get; init; }
    public string? ReportFolder { get; init; }

    /// <summary>
    /// The options that bear on the results, as they were written. Runs that differ in them share no work.
    /// </summary>
    public IReadOnlyList<string> StatedOptions { get; init; } = [];
}
