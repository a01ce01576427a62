namespace TankRules.Reports.Templating;

/// <summary>"check" stands for check.html.sbn, which is set into page.html.sbn, and for check.md.sbn.</summary>
internal static class TemplateNames
{
    public const string Check = "check";
    public const string RuleBook = "rulebook";
    public const string Comparison = "compare";
    public const string Sweep = "sweep";
    public const string Overview = "overview";

    /// <summary>The frame of every HTML document.</summary>
    public const string Page = "page.html";
}
