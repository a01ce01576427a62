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
            $"{PlainText.List(standards, "or")}: there is no value, check or input '{PlainText.Shorten(name)}'.",
            Spelling.Suggest(name, known) ?? "'tankrules rules show ID' lists the names."
        );

    public static BadInputException Ambiguous(string name, Standard standard, IEnumerable<string> names) =>
        new(
            "TR7121",
            $"'{name}' stands for more than one thing in {standard.Id}.",
            $"Write {PlainText.List(names, "or")}."
        );

    public static BadInputException NoSuchItem(string name, Definition rule, int? count) =>
        new(
            "TR7122",
            rule.Set is not { } set ? $"There is no {name}: {rule.Name} has one value."
                : count is null ? $"There is no {name}: the number of items of {set.Name} is undecided."
                : $"There is no {name}: {rule.Name} has a value for each {set.ItemName}, and there {(count == 1 ? "is 1" : $"are {count}")}.",
            rule.Set is null ? null : "Results are counted from [1], and paths of the tank file from [0]."
        );

    public static BadInputException BadDepth(string depth) =>
        new("TR7123", $"--depth must be a whole number from 0, not '{PlainText.Shorten(depth)}'.");
}
