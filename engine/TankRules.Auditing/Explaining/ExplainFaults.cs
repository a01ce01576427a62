using TankRules.Language.Binding;
using TankRules.Language.Text;

namespace TankRules.Auditing.Explaining;

/// <summary>The messages about what is to be explained.</summary>
internal static class ExplainFaults
{
    public static BadInputException UnknownResult(
        string name,
        IEnumerable<string> standards,
        IEnumerable<string> known
    ) =>
        new(
            "TR7120",
            new Phrase("{standards:or}: there is no value, check or input '{name:max60}'.", standards, name),
            Spelling.Suggest(name, known) ?? "'tankrules rules show ID' lists the names."
        );

    public static BadInputException Ambiguous(string name, Standard standard, IEnumerable<string> names) =>
        new(
            "TR7121",
            new Phrase("'{name}' stands for more than one thing in {standard}.", name, standard.Id),
            new Fix("Write {names:or}.", names)
        );

    public static BadInputException NoSuchItem(string name, Definition rule, int? count) =>
        new(
            "TR7122",
            rule.Set switch
            {
                null => new Phrase("There is no {name}: {rule} has one value.", name, rule.Name),
                var set when count is null => new Phrase(
                    "There is no {name}: the number of items of {set} is undecided.",
                    name,
                    set.Name
                ),
                var set => new Phrase(
                    "There is no {name}: {rule} has a value for each {item}, and there {count:is|are} {count}.",
                    name,
                    rule.Name,
                    set.ItemName!,
                    count
                ),
            },
            rule.Set is null ? null : "Results are counted from [1], and paths of the tank file from [0]."
        );

    public static BadInputException BadDepth(string depth) =>
        new("TR7123", new Phrase("--depth must be a whole number from 0, not '{depth:max60}'.", depth));
}
