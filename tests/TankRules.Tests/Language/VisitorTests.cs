using System.Reflection;
using System.Runtime.CompilerServices;
using TankRules.Language.Binding;
using TankRules.Language.Syntax;
using TankRules.Language.Tracing;

namespace TankRules.Tests.Language;

/// <summary>
/// Once a kind of node is in its visitors, the compiler demands it of every stage. These see that it is.
/// </summary>
internal sealed class VisitorTests
{
    private static IEnumerable<Type> Formulas => KindsOf<Expr>();

    private static IEnumerable<Type> Nodes => KindsOf<Bound>();

    [TestCaseSource(nameof(Formulas))]
    public void A_form_of_formula_has_a_method_of_its_own(Type kind) =>
        Assert.That(Blank<Expr>(kind).Accept(Echo.As<IExprVisitor<Type>>()), Is.EqualTo(kind));

    [TestCaseSource(nameof(Nodes))]
    public void A_bound_node_has_a_method_of_its_own(Type kind)
    {
        var node = Blank<Bound>(kind);
        Assert.That(node.Accept(Echo.As<IBoundVisitor<Type>>()), Is.EqualTo(kind));
        Assert.That(new Term(node, 0, []).Accept(Echo.As<ITermVisitor<Type>>()), Is.EqualTo(kind));
    }

    private static IEnumerable<Type> KindsOf<T>() =>
        typeof(T).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(T)) && !type.IsAbstract);

    private static T Blank<T>(Type kind) => (T)RuntimeHelpers.GetUninitializedObject(kind);

    /// <summary>A visitor that answers with the type of node that its method takes.</summary>
#pragma warning disable CA1852 // DispatchProxy derives from it.
    private class Echo : DispatchProxy
#pragma warning restore CA1852
    {
        public static T As<T>() => Create<T, Echo>();

        protected override object Invoke(MethodInfo method, object[] arguments) =>
            method.GetParameters()[0].ParameterType;
    }
}
