namespace TankRules.Auditing.Verification;

/// <summary>Bounds, well above real use, that keep a damaged result file from exhausting time or memory.</summary>
internal static class VerifyLimits
{
    public const int FileBytes = 256 * 1024 * 1024;
    public const int JsonNesting = 32;
    public const int ExpressionLength = 200_000;
    public const int ExpressionNesting = 500;
    public const int Depth = 20_000;
    public const int OperationsPerStep = 5_000_000;
    public const int Items = 100_000;
}
