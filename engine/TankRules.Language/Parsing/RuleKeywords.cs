using TankRules.Language.Syntax;

namespace TankRules.Language.Parsing;

/// <summary>The words that may begin a line under each kind of rule, beside those of a citation.</summary>
internal static class RuleKeywords
{
    public static string[] Of(RuleKind kind, int format) =>
        format < 2 ? OfFirstFormat(kind) : [.. OfFirstFormat(kind), .. OfSecondFormat(kind)];

    public static bool MayRepeat(string word) =>
        word is "=" or "|" or "default" or "note" or "erratum" or "matters" or "relieved";

    // In format 1 these are ordinary names, with which a condition may begin.
    public static string[] OfSecondFormat(RuleKind kind) =>
        kind switch
        {
            RuleKind.Input => ["safe", "if", "loose"],
            RuleKind.Value or RuleKind.Function => ["loose"],
            RuleKind.Check => ["relieved"],
            RuleKind.NotCovered => ["matters", "covered"],
            _ => [],
        };

    private static string[] OfFirstFormat(RuleKind kind) =>
        kind switch
        {
            RuleKind.Input => ["range", "usual", "default", "stated", "damage"],
            RuleKind.Value => ["=", "with", "applies", "headline"],
            RuleKind.Function => ["=", "with", "script"],
            RuleKind.Table => ["rows", "columns", "|"],
            RuleKind.Items => ["="],
            RuleKind.Check => ["with", "applies", "utilisation"],
            RuleKind.Limit => ["with", "applies", "governs"],
            RuleKind.Require or RuleKind.Expect => ["applies", "at"],
            RuleKind.Figure => ["kind", "applies"],
            RuleKind.Analysis => ["solver"],
            _ => [],
        };
}
