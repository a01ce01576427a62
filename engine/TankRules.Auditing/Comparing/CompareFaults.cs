using TankRules.Language.Text;

namespace TankRules.Auditing.Comparing;

/// <summary>The messages about what is to be compared.</summary>
internal static class CompareFaults
{
    public static BadInputException TooFewStandards(IEnumerable<string> chosen) =>
        new(
            "TR7140",
            new Phrase(
                "A comparison needs two standards or more, and only {chosen:and} is chosen.",
                chosen.DefaultIfEmpty("none")
            ),
            "Pass --standard once for each, as in --standard api650:2007 --standard api650:2020."
        );

    public static BadInputException UnknownResult(string name, IEnumerable<string> known) =>
        new(
            "TR7141",
            new Phrase("None of the chosen standards and topics has a result '{name:max60}'.", name),
            Spelling.Suggest(name, known) ?? "--all shows every result, by its name."
        );
}
