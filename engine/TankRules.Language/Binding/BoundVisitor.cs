using System.Diagnostics;
using TankRules.Language.Tracing;

namespace TankRules.Language.Binding;

/// <summary>
/// A stage that must handle every kind of bound node. A new kind gets a method here and in
/// <see cref="ITermVisitor{T}"/>, and the compiler finds the rest.
/// </summary>
internal interface IBoundVisitor<T>
{
    T Visit(Load load);
    T Visit(Apply apply);
    T Visit(Constant constant);
    T Visit(Local local);
    T Visit(Guarded guarded);
    T Visit(Converted converted);
    T Visit(Logical logic);
    T Visit(Comparison comparison);
    T Visit(Conditional choice);
    T Visit(Provided provided);
    T Visit(Fallback fallback);
    T Visit(Aggregate aggregate);
    T Visit(Iteration iteration);
    T Visit(Root root);
    T Visit(Call call);
    T Visit(Lookup lookup);
    T Visit(Reading reading);
    T Visit(ScriptCall script);
}

/// <summary>
/// The same for a stage that makes or reads the trace: each node comes with the term that it is the node of.
/// </summary>
internal interface ITermVisitor<T>
{
    T Visit(Load load, Term term);
    T Visit(Apply apply, Term term);
    T Visit(Constant constant, Term term);
    T Visit(Local local, Term term);
    T Visit(Guarded guarded, Term term);
    T Visit(Converted converted, Term term);
    T Visit(Logical logic, Term term);
    T Visit(Comparison comparison, Term term);
    T Visit(Conditional choice, Term term);
    T Visit(Provided provided, Term term);
    T Visit(Fallback fallback, Term term);
    T Visit(Aggregate aggregate, Term term);
    T Visit(Iteration iteration, Term term);
    T Visit(Root root, Term term);
    T Visit(Call call, Term term);
    T Visit(Lookup lookup, Term term);
    T Visit(Reading reading, Term term);
    T Visit(ScriptCall script, Term term);
}

/// <summary>
/// Switches, since generic virtual methods are slow in native code. A test holds them to every kind of node.
/// </summary>
internal static class BoundVisitor
{
    public static T Accept<T>(this Bound node, IBoundVisitor<T> visitor) =>
        node switch
        {
            Load load => visitor.Visit(load),
            Apply apply => visitor.Visit(apply),
            Constant constant => visitor.Visit(constant),
            Local local => visitor.Visit(local),
            Guarded guarded => visitor.Visit(guarded),
            Converted converted => visitor.Visit(converted),
            Logical logic => visitor.Visit(logic),
            Comparison comparison => visitor.Visit(comparison),
            Conditional choice => visitor.Visit(choice),
            Provided provided => visitor.Visit(provided),
            Fallback fallback => visitor.Visit(fallback),
            Aggregate aggregate => visitor.Visit(aggregate),
            Iteration iteration => visitor.Visit(iteration),
            Root root => visitor.Visit(root),
            Call call => visitor.Visit(call),
            Lookup lookup => visitor.Visit(lookup),
            Reading reading => visitor.Visit(reading),
            ScriptCall script => visitor.Visit(script),
            _ => throw Missing(node),
        };

    public static T Accept<T>(this Term term, ITermVisitor<T> visitor) =>
        term.Node switch
        {
            Load load => visitor.Visit(load, term),
            Apply apply => visitor.Visit(apply, term),
            Constant constant => visitor.Visit(constant, term),
            Local local => visitor.Visit(local, term),
            Guarded guarded => visitor.Visit(guarded, term),
            Converted converted => visitor.Visit(converted, term),
            Logical logic => visitor.Visit(logic, term),
            Comparison comparison => visitor.Visit(comparison, term),
            Conditional choice => visitor.Visit(choice, term),
            Provided provided => visitor.Visit(provided, term),
            Fallback fallback => visitor.Visit(fallback, term),
            Aggregate aggregate => visitor.Visit(aggregate, term),
            Iteration iteration => visitor.Visit(iteration, term),
            Root root => visitor.Visit(root, term),
            Call call => visitor.Visit(call, term),
            Lookup lookup => visitor.Visit(lookup, term),
            Reading reading => visitor.Visit(reading, term),
            ScriptCall script => visitor.Visit(script, term),
            _ => throw Missing(term.Node),
        };

    private static UnreachableException Missing(Bound node) =>
        new($"{node.GetType().Name} is missing from this switch.");
}
