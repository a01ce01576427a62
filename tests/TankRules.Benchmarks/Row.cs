namespace TankRules.Benchmarks;

/// <param name="IsMet">Null for a figure that has no target.</param>
internal sealed record Row(string Work, string Measured, string Target = "", bool? IsMet = null)
{
    public static Row AtMost(string work, TimeSpan ours, TimeSpan theirs, double ratio) =>
        Beside(work, ours, theirs) with
        {
            Target = $"at most {ratio} times",
            IsMet = ours / theirs <= ratio,
        };

    public static Row Faster(string work, TimeSpan ours, TimeSpan theirs, double ratio) =>
        new(
            work,
            $"{theirs / ours:0.0#} times faster ({Show(ours)} against {Show(theirs)})",
            $"at least {ratio} times",
            theirs / ours >= ratio
        );

    public static Row Beside(string work, TimeSpan ours, TimeSpan theirs) =>
        new(work, $"{ours / theirs:0.0#} times ({Show(ours)} against {Show(theirs)})");

    public static Row Memory(string work, long bytes, int megabytes) =>
        new(work, $"{bytes / 1e6:0} MB", $"under {megabytes} MB", bytes < megabytes * 1e6);

    public override string ToString() =>
        $"| {Work} | {Measured} | {Target} | {IsMet switch { true => "yes", false => "**no**", null => "" }} |";

    private static string Show(TimeSpan time) =>
        time.TotalSeconds >= 1 ? $"{time.TotalSeconds:0.00} s" : $"{time.TotalMilliseconds:G3} ms";
}
