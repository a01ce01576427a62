namespace TankRules.Batches;

/// <summary>Bounds, well above real use. The number of tanks has none, but in an overview or a workbook.</summary>
internal static class BatchLimits
{
    public const long UnpackedWorkbookBytes = 512L << 20;

    /// <summary>
    /// The parts of a workbook that are held in memory: its texts, its formats, and its list of sheets.
    /// </summary>
    public const long WorkbookPartBytes = 64L << 20;
    public const int Columns = 16_384;
    public const int RowsAboveHeader = 50;
    public const int LinesInCell = 200;
    public const int MergedRanges = 100_000;
    public const int FolderDepth = 32;
    public const int OverviewTanks = 10_000;
    public const int WorkbookTanks = 1_048_575;
    public const int Shards = 1000;
    public const int Jobs = 1024;
}
