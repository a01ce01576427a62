using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Units;

namespace TankRules.Language.Binding;

/// <summary>The messages of the binder about names, declarations and tables.</summary>
internal static class BindingFaults
{
    public static void UnknownName(this DiagnosticBag bag, NameExpr name, IEnumerable<string> known)
    {
        // Any one letter is a single edit away from any other, which makes it no likely guess.
        var candidates = known.Where(other =>
            other.Length > 1
            || name.Key.Length > 1
            || string.Equals(other, name.Key, StringComparison.OrdinalIgnoreCase)
        );
        var fix = bag.Suggest(name.Key, candidates)?.At(name.Span) ?? FixForStrayUnit(name);
        bag.Error("TR2001", name.Span, new Phrase("'{name}' is not defined.", name.Name), fix);
    }

    public static void Redeclared(this DiagnosticBag bag, NameExpr name, Span first) =>
        bag.Error(
            "TR2004",
            name.Span,
            new Phrase("'{name}' is already declared, at {first}.", name.Name, first),
            "To take its place, begin the line with 'replace'."
        );

    public static void NothingTo(this DiagnosticBag bag, string verb, NameExpr name, string? nearest)
    {
        var guess = nearest is null ? null : Fix.DidYouMean(name.Name, [nearest]).At(name.Span);
        bag.Error(
            "TR2005",
            name.Span,
            new Phrase("There is no '{name}' to {verb}.", name.Name, new Phrase(verb)),
            guess ?? (verb == "replace" ? FixForNeedlessReplace(name) : null)
        );
    }

    public static void Cycle(this DiagnosticBag bag, IReadOnlyList<Definition> path) =>
        bag.Error(
            "TR2007",
            path[0].Syntax.Span,
            new Phrase(
                "'{name}' depends on itself: {cycle:max500}.",
                path[0].Syntax.Name.Name,
                new Phrase("{path: → }", path)
            ),
            path.Any(rule => rule.Kind == RuleKind.Limit)
                ? "A limit cannot use what it governs."
                : "For a value that is found by repetition, use iterate or solve."
        );

    public static void NeedsItem(this DiagnosticBag bag, NameExpr name, Definition set, bool isTheSet) =>
        bag.Error(
            "TR2008",
            name.Span,
            isTheSet
                ? new Phrase("There is no current {item} here.", set.ItemName!)
                : new Phrase(
                    "'{name}' has a value for each {item}, and none is chosen here.",
                    name.Name,
                    set.ItemName!
                ),
            isTheSet
                ? new Fix("Their number is count({name}).", name.Name).Replacing(name.Span, "count(" + name.Name + ")")
                : new Fix(
                    "Write {name}[1] or max({name} for each {item}), or declare the rule 'for each {item}'.",
                    name.Name,
                    set.ItemName!
                )
        );

    public static void NotByItem(this DiagnosticBag bag, NameExpr name) =>
        bag.Error("TR2009", name.Span, new Phrase("'{name}' has one value only, so it takes no [ ].", name.Name));

    public static void ArgumentCount(
        this DiagnosticBag bag,
        NameExpr name,
        int expected,
        int given,
        bool orMore = false
    ) =>
        bag.Error(
            "TR2013",
            name.Span,
            new Phrase(
                orMore
                    ? "'{name}' takes {expected} or more {expected:argument|arguments}, but is given {given}."
                    : "'{name}' takes {expected} {expected:argument|arguments}, but is given {given}.",
                name.Name,
                expected,
                given
            ),
            orMore ? new Fix("Over a set, write {name}(x for each course).", name.Name) : null
        );

    public static void MustBe(this DiagnosticBag bag, Expr formula, Phrase what) =>
        bag.Error("TR2014", formula.Span, new Phrase("'{formula:max60}' must be {what}.", formula, what));

    public static void UnknownChoice(this DiagnosticBag bag, TextExpr text, DeclaredType type) =>
        bag.Error(
            "TR2015",
            text.Span,
            new Phrase("{text} is not {type}.", text, type),
            bag.Suggest(text.Text, type.Choices)?.Within(text.Span)
        );

    public static void UnknownLibrary(this DiagnosticBag bag, Word name, IEnumerable<string> known) =>
        bag.Error(
            "TR2016",
            name.Span,
            new Phrase("There is no library '{name}'.", name.Text),
            bag.Suggest(name.Text, known)?.At(name.Span)
        );

    public static void UnknownReference(this DiagnosticBag bag, Word id, IEnumerable<string> known) =>
        bag.Error(
            "TR2017",
            id.Span,
            new Phrase("There is no reference '{id}'.", id.Text),
            bag.Suggest(id.Text, known)?.At(id.Span)
                ?? new Fix("Declare it at the top level: reference {id} \"Author, title, year\".", id.Text)
        );

    public static void RaggedRow(this DiagnosticBag bag, Span row, int cells, int expected) =>
        bag.Error(
            "TR2018",
            row,
            new Phrase("This row has {cells} cells, where {expected} are needed.", cells, expected),
            "Mark an empty cell with -."
        );

    public static void BadCell(this DiagnosticBag bag, Word cell, Phrase what) =>
        bag.Error("TR2019", cell.Span, new Phrase("This cell must be {what}.", what));

    public static void UnsortedKey(this DiagnosticBag bag, Word key, Word previous) =>
        bag.Error(
            "TR2020",
            key.Span,
            new Phrase("The table is not sorted: {key} follows {previous}.", key.Text, previous.Text),
            "List the keys from the least to the greatest."
        );

    public static void KeyTwice(this DiagnosticBag bag, Word key) =>
        bag.Error("TR2021", key.Span, new Phrase("{key} stands twice in this table.", key.Text));

    public static void NotAmong(this DiagnosticBag bag, Span word, Phrase what, IEnumerable<string> known) =>
        bag.Error(
            "TR2022",
            word,
            new Phrase("'{word}' is not {what}.", word.Text, what),
            bag.Suggest(word.Text, known)?.At(word)
                ?? (known.Any() ? new Fix("Choose from {known:and}.", known.Take(30)) : null)
        );

    public static void MissingLines(this DiagnosticBag bag, Definition rule, IEnumerable<string> names) =>
        bag.Error(
            "TR2023",
            rule.Syntax.Span,
            new Phrase("'{name}' needs a line for {names:and}.", rule.Syntax.Name.Name, names)
        );

    public static void UntitledTopic(this DiagnosticBag bag, NameExpr name, IEnumerable<string> known) =>
        bag.Error(
            "TR2024",
            name.Span,
            new Phrase("The topic '{name}' is new, and needs a title in quotes.", name.Name),
            bag.Suggest(name.Name, known)?.At(name.Span)
        );

    public static void MisplacedInput(this DiagnosticBag bag, Definition input, Definition outer) =>
        bag.Error(
            "TR2025",
            input.Syntax.Span,
            outer.IsSet
                ? new Phrase("A list cannot stand within the list '{outer}'.", outer.Name)
                : new Phrase("'{outer}' is a value, so no input can stand within it.", outer.Name)
        );

    public static void LoopForm(this DiagnosticBag bag, NameExpr name) =>
        bag.Error(
            "TR2026",
            name.Span,
            new Phrase("'{name}' is not used in its form.", name.Name),
            name.Name switch
            {
                "iterate" => "Write iterate(next(x) for x from x_0).",
                "solve" => "Write solve(f(x) = y for x from a to b).",
                _ => new Fix("Write {name}(x for each course).", name.Name),
            }
        );

    public static void NameTaken(this DiagnosticBag bag, NameExpr name, Span first) =>
        bag.Error("TR2027", name.Span, new Phrase("'{name}' is already in use, at {first}.", name.Name, first));

    public static void ReservedName(this DiagnosticBag bag, NameExpr name) =>
        bag.Error("TR2028", name.Span, new Phrase("'{name}' is a built-in name.", name.Name), "Choose another.");

    public static void ReplacesOtherKind(this DiagnosticBag bag, RuleSyntax rule, RuleSyntax old) =>
        bag.Error(
            "TR2029",
            rule.Span,
            new Phrase("'{name}' is another kind of rule, declared at {first}.", rule.Name.Name, old.Span),
            "Remove it, and declare a rule with a new name."
        );

    public static void ReplacedTwice(this DiagnosticBag bag, NameExpr name, Span first) =>
        bag.Error(
            "TR2030",
            name.Span,
            new Phrase("This edition already replaces '{name}', at {first}.", name.Name, first)
        );

    public static void DeclaredDifferently(this DiagnosticBag bag, Span name, Span first) =>
        bag.Error(
            "TR2031",
            name,
            new Phrase("'{name}' is declared differently at {first}.", name.Text, first),
            "All standards share one set of inputs and references. Choose another name."
        );

    public static void IncludesTooDeep(this DiagnosticBag bag, Word library) =>
        bag.Error(
            "TR2034",
            library.Span,
            new Phrase("Libraries include one another more than {limit} deep.", Limits.ExtendsChain)
        );

    private static Fix? FixForStrayUnit(NameExpr name) =>
        UnitTable.Find(name.Name) is null
            ? null
            : new Fix("A unit stands only straight after a number, as in 1 {unit}.", name.Name);

    private static Fix FixForNeedlessReplace(NameExpr name)
    {
        var opening = name.Span is { } at ? new Span(at.File, at.File.StartOfLine(at.Line), at.Start) : null;
        return new Fix("A new rule is declared without 'replace'.").Replacing(opening?.Find("replace "), "");
    }
}
