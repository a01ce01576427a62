using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Units;

namespace TankRules.Language.Binding;

/// <summary>The messages of the binder.</summary>
internal static class BindingFaults
{
    public static void UnknownName(this DiagnosticBag bag, NameExpr name, IEnumerable<string> known) =>
        bag.Error(
            "TR2001",
            name.Span,
            $"'{name.Name}' is not defined.",
            bag.Suggest(
                name.Key,
                known.Where(other =>
                    other.Length > 1
                    || name.Key.Length > 1
                    || string.Equals(other, name.Key, StringComparison.OrdinalIgnoreCase)
                )
            )
                ?? (
                    UnitTable.Find(name.Name) is null
                        ? null
                        : $"A unit stands only straight after a number, as in 1 {name.Name}."
                )
        );

    public static void SidesDiffer(this DiagnosticBag bag, Bound side, Bound other) =>
        bag.Error(
            "TR2002",
            side.Syntax.Span,
            $"This side is {side.Type.Describe()}, but the other, {Show(other.Syntax)}, is {other.Type.Describe()}.",
            UnitHint(side.Syntax, other.Type) ?? UnitHint(other.Syntax, side.Type) ?? FactorHint(side.Type, other.Type)
        );

    public static void WrongResult(this DiagnosticBag bag, Definition rule, Bound formula, bool isEmpirical) =>
        bag.Error(
            "TR2003",
            formula.Syntax.Span,
            $"This formula gives {formula.Type.Describe()}, but '{rule.Syntax.Name.Name}' is {rule.Type.Describe()}.",
            isEmpirical ? "Under a 'with' line the formula must give a plain number: list each of its quantities there."
                : rule.Kind is RuleKind.Value or RuleKind.Function && rule.Syntax.Type is null
                    ? $"Declare its type after the name, as in ': {formula.Type}'."
                : rule.Type.Kind == TypeKind.Boolean ? "A condition compares, as in a <= b."
                : UnitHint(formula.Syntax, rule.Type) ?? FactorHint(formula.Type, rule.Type)
        );

    public static void Redeclared(this DiagnosticBag bag, NameExpr name, Span first) =>
        bag.Error(
            "TR2004",
            name.Span,
            $"'{name.Name}' is already declared, at {first}.",
            "To take its place, begin the line with 'replace'."
        );

    public static void NothingTo(this DiagnosticBag bag, string verb, NameExpr name, string? nearest) =>
        bag.Error(
            "TR2005",
            name.Span,
            $"There is no '{name.Name}' to {verb}.",
            nearest is not null ? $"Did you mean {nearest}?"
                : verb == "replace" ? "A new rule is declared without 'replace'."
                : null
        );

    public static void ReplacesDimension(this DiagnosticBag bag, NameExpr name, DeclaredType old, DeclaredType type) =>
        bag.Error(
            "TR2006",
            name.Span,
            $"'{name.Name}' is {old.Describe()}, and cannot be replaced by {type.Describe()}.",
            "Give the new quantity a name of its own."
        );

    public static void Cycle(this DiagnosticBag bag, IReadOnlyList<Definition> path) =>
        bag.Error(
            "TR2007",
            path[0].Syntax.Span,
            $"'{path[0].Syntax.Name.Name}' depends on itself: {PlainText.Shorten(string.Join(" → ", path), 500)}.",
            path.Any(rule => rule.Kind == RuleKind.Limit)
                ? "A limit cannot use what it governs."
                : "For a value that is found by repetition, use iterate or solve."
        );

    public static void NeedsItem(this DiagnosticBag bag, NameExpr name, Definition set, bool isTheSet) =>
        bag.Error(
            "TR2008",
            name.Span,
            isTheSet
                ? $"There is no current {set.ItemName} here."
                : $"'{name.Name}' has a value for each {set.ItemName}, and none is chosen here.",
            isTheSet
                ? $"Their number is count({name.Name})."
                : $"Write {name.Name}[1] or max({name.Name} for each {set.ItemName}), or declare the rule 'for each {set.ItemName}'."
        );

    public static void NotByItem(this DiagnosticBag bag, NameExpr name) =>
        bag.Error("TR2009", name.Span, $"'{name.Name}' has one value only, so it takes no [ ].");

    public static void WrongType(this DiagnosticBag bag, Expr formula, DeclaredType type, DeclaredType expected) =>
        bag.Error(
            "TR2010",
            formula.Span,
            $"This is {type.Describe()}, where {expected.Describe()} is needed.",
            UnitHint(formula, expected) ?? FactorHint(type, expected)
        );

    public static void BadExponent(this DiagnosticBag bag, Expr exponent, DeclaredType bottom) =>
        bag.Error(
            "TR2011",
            exponent.Span,
            $"The exponent of {bottom.Describe()} must be a constant, simple fraction.",
            "For an empirical formula, add a 'with' line."
        );

    public static void TemperatureMisused(this DiagnosticBag bag, Expr formula) =>
        bag.Error(
            "TR2012",
            formula.Span,
            "A temperature cannot be scaled, or added to another.",
            "Subtract a temperature to get a difference, write a difference as 10 delta_degC, or add a 'with' line."
        );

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
            $"'{name.Name}' takes {expected}{(orMore ? " or more" : "")} argument{(expected == 1 ? "" : "s")}, but is given {given}.",
            orMore ? $"Over a set, write {name.Name}(x for each course)." : null
        );

    public static void MustBe(this DiagnosticBag bag, Expr formula, string what) =>
        bag.Error("TR2014", formula.Span, $"{Show(formula)} must be {what}.");

    public static void UnknownChoice(this DiagnosticBag bag, TextExpr text, DeclaredType type) =>
        bag.Error("TR2015", text.Span, $"{text} is not {type}.", bag.Suggest(text.Text, type.Choices));

    public static void UnknownLibrary(this DiagnosticBag bag, Word name, IEnumerable<string> known) =>
        bag.Error("TR2016", name.Span, $"There is no library '{name.Text}'.", bag.Suggest(name.Text, known));

    public static void UnknownReference(this DiagnosticBag bag, Word id, IEnumerable<string> known) =>
        bag.Error(
            "TR2017",
            id.Span,
            $"There is no reference '{id.Text}'.",
            bag.Suggest(id.Text, known) ?? $"Declare it at the top level: reference {id.Text} \"Author, title, year\"."
        );

    public static void RaggedRow(this DiagnosticBag bag, Span row, int cells, int expected) =>
        bag.Error(
            "TR2018",
            row,
            $"This row has {cells} cells, where {expected} are needed.",
            "Mark an empty cell with -."
        );

    public static void BadCell(this DiagnosticBag bag, Word cell, string what) =>
        bag.Error("TR2019", cell.Span, $"This cell must be {what}.");

    public static void UnsortedKey(this DiagnosticBag bag, Word key, Word previous) =>
        bag.Error(
            "TR2020",
            key.Span,
            $"The table is not sorted: {key.Text} follows {previous.Text}.",
            "List the keys from the least to the greatest."
        );

    public static void KeyTwice(this DiagnosticBag bag, Word key) =>
        bag.Error("TR2021", key.Span, $"{key.Text} stands twice in this table.");

    public static void NotAmong(this DiagnosticBag bag, Span word, string what, IEnumerable<string> known) =>
        bag.Error(
            "TR2022",
            word,
            $"'{word.Text}' is not {what}.",
            bag.Suggest(word.Text, known) ?? (known.Any() ? $"Choose from {PlainText.List(known.Take(30))}." : null)
        );

    public static void MissingLines(this DiagnosticBag bag, Definition rule, IEnumerable<string> names) =>
        bag.Error("TR2023", rule.Syntax.Span, $"'{rule.Syntax.Name.Name}' needs a line for {PlainText.List(names)}.");

    public static void UntitledTopic(this DiagnosticBag bag, NameExpr name, IEnumerable<string> known) =>
        bag.Error(
            "TR2024",
            name.Span,
            $"The topic '{name.Name}' is new, and needs a title in quotes.",
            bag.Suggest(name.Name, known)
        );

    public static void MisplacedInput(this DiagnosticBag bag, Definition input, Definition outer) =>
        bag.Error(
            "TR2025",
            input.Syntax.Span,
            outer.IsSet
                ? $"A list cannot stand within the list '{outer.Name}'."
                : $"'{outer.Name}' is a value, so no input can stand within it."
        );

    public static void LoopForm(this DiagnosticBag bag, NameExpr name) =>
        bag.Error(
            "TR2026",
            name.Span,
            $"'{name.Name}' is not used in its form.",
            "Write "
                + name.Name switch
                {
                    "iterate" => "iterate(next(x) for x from x_0).",
                    "solve" => "solve(f(x) = y for x from a to b).",
                    _ => $"{name.Name}(x for each course).",
                }
        );

    public static void NameTaken(this DiagnosticBag bag, NameExpr name, Span first) =>
        bag.Error("TR2027", name.Span, $"'{name.Name}' is already in use, at {first}.");

    public static void ReservedName(this DiagnosticBag bag, NameExpr name) =>
        bag.Error("TR2028", name.Span, $"'{name.Name}' is a built-in name.", "Choose another.");

    public static void ReplacesOtherKind(this DiagnosticBag bag, RuleSyntax rule, RuleSyntax old) =>
        bag.Error(
            "TR2029",
            rule.Span,
            $"'{rule.Name.Name}' is another kind of rule, declared at {old.Span}.",
            "Remove it, and declare a rule with a new name."
        );

    public static void ReplacedTwice(this DiagnosticBag bag, NameExpr name, Span first) =>
        bag.Error("TR2030", name.Span, $"This edition already replaces '{name.Name}', at {first}.");

    public static void DeclaredDifferently(this DiagnosticBag bag, Span name, Span first) =>
        bag.Error(
            "TR2031",
            name,
            $"'{name.Text}' is declared differently at {first}.",
            "All standards share one set of inputs and references. Choose another name."
        );

    public static void WrongConversion(this DiagnosticBag bag, Conversion conversion, DeclaredType type) =>
        bag.Error(
            "TR2032",
            conversion.Name.Span,
            $"'{conversion.Name.Name}' is {type.Describe()}, but {conversion.Unit.Symbol} measures {conversion.Unit.Describe()}."
        );

    public static void WrongGiving(this DiagnosticBag bag, EmpiricalUnits with, Definition rule, Bound formula) =>
        bag.Error(
            "TR2033",
            with.Span,
            formula.Type.AgreesWith(DeclaredType.Number)
                ? $"'{rule.Syntax.Name.Name}' is {rule.Type.Describe()}, but {with.Result!.Symbol} measures {with.Result.Describe()}."
                : $"'giving' reads a plain number, but the formula gives {formula.Type.Describe()}."
        );

    public static void IncludesTooDeep(this DiagnosticBag bag, Word library) =>
        bag.Error("TR2034", library.Span, $"Libraries include one another more than {Limits.ExtendsChain} deep.");

    public static void UnitOrSymbol(this DiagnosticBag bag, NumberExpr number, string word) =>
        bag.Error(
            "TR2035",
            number.Span,
            $"In '{number}', {word} may be the unit or the symbol of that name.",
            "For the symbol, put spaces round the sign before it. For the unit, write the quantity in another, or rename the symbol."
        );

    public static void UnitHidesSymbol(this DiagnosticBag bag, NumberExpr number, string word) =>
        bag.Warning(
            "TR2036",
            number.Span,
            $"In '{number}', {word} is read as the unit, though a symbol of that name is in reach.",
            "For the symbol, put spaces round the sign before it. For the unit, write the quantity in another, or rename the symbol."
        );

    private static string Show(Expr formula) => $"'{PlainText.Shorten(formula.ToString())}'";

    private static string? UnitHint(Expr formula, DeclaredType expected) =>
        formula is NumberExpr { Unit: null } number && expected is { IsNumeric: true, IsPlainNumber: false }
            ? $"Give the number its unit, as in {number.Text} {expected.Unit.Symbol}."
            : null;

    private static string? FactorHint(DeclaredType type, DeclaredType expected)
    {
        if (!type.IsNumeric || !expected.IsNumeric)
        {
            return null;
        }

        return type.Unit.Dimension == expected.Unit.Dimension
            ? "A temperature is written in degC, a difference in delta_degC."
            : $"Is a factor missing that is {(expected.Unit.Dimension / type.Unit.Dimension).Describe()}? An empirical formula needs a 'with' line.";
    }
}
