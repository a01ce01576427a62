namespace TankRules;

/// <summary>How the report of a <see cref="TankResult"/> looks.</summary>
public sealed class ReportOptions
{
    /// <summary>
    /// A folder of templates that take the place of the shipped ones of the same name. It is read for each report.
    /// </summary>
    public string? TemplateFolder { get; init; }

    /// <summary>
    /// Without it, a PDF is on A4, or on Letter for US units, and HTML leaves the choice to whoever prints it.
    /// </summary>
    public Paper? Paper { get; init; }
}

/// <summary>The paper of a printed report.</summary>
public enum Paper
{
    /// <summary>210 by 297 mm.</summary>
    A4 = 0,

    /// <summary>8.5 by 11 in.</summary>
    Letter = 1,
}
