namespace TankRules.Tests.Searches;

/// <summary>A user's standard, <c>own</c>, with one topic over the shipped model.</summary>
internal static class OwnStandard
{
    /// <summary>Returns the options that choose it.</summary>
    public static string[] Write(TempFolder folder, string rules)
    {
        folder.Write(
            "rules/own.rules",
            $"""
            standard own
              title "Own"
            topic own "Own"
              given t = shell.courses.thickness
              given V = site.wind.gust_speed
              {rules.ReplaceLineEndings("\n  ")}

            """
        );
        return ["--rules", folder.PathOf("rules"), "--standard", "own", "--only", "own"];
    }
}
