using System.Globalization;
using CsCheck;
using TankRules.Language.Evaluation;
using TankRules.Language.Parsing;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Units;

namespace TankRules.Tests.Language;

internal sealed class PropertyTests
{
    private static readonly Gen<Expr> Number = Gen.Int[1, 999]
        .Select(n => (Expr)new NumberExpr(n / 100.0, NumberText.Exact(n / 100.0)));
    private static readonly Gen<Expr> Name = Gen.OneOf("x", "y").Select(name => (Expr)new NameExpr(name));

    private static readonly Gen<Expr> Quantity = Gen.OneOf("m", "kN/m2", "degC", "%")
        .Select(unit => (Expr)new NumberExpr(2, "2", UnitParser.Parse(unit)));

    private static readonly Gen<Expr> Arithmetical = Gen.Recursive<Expr>(
        (depth, inner) =>
            depth > 4
                ? Gen.OneOf<Expr>(Number, Name)
                : Gen.Frequency(
                    (1, Gen.OneOf<Expr>(Number, Name)),
                    (
                        5,
                        Gen.Select(Gen.OneOf("+", "-", "*", "/", "^"), inner, inner, (op, a, b) =>
                            (Expr)new BinaryExpr(op, a, b)
                        )
                    ),
                    (1, inner.Select(a => (Expr)new UnaryExpr("-", a))),
                    (
                        2,
                        Gen.Select(Gen.OneOf("sqrt", "abs", "exp", "atan"), inner, (name, a) =>
                            (Expr)new CallExpr(new NameExpr(name), [a])
                        )
                    ),
                    (
                        1,
                        Gen.Select(Gen.OneOf("min", "max"), inner, inner, (name, a, b) =>
                            (Expr)new CallExpr(new NameExpr(name), [a, b])
                        )
                    ),
                    (
                        1,
                        Gen.Select(Gen.OneOf("<", ">="), Name, Number, inner, inner, (op, a, b, c, d) =>
                            (Expr)new ConditionalExpr(new ComparisonExpr([a, b], [op]), c, d)
                        )
                    )
                )
    );

    private static readonly Gen<Expr> AnyFormula = Gen.Recursive<Expr>(
        (depth, inner) =>
            depth > 3
                ? Gen.OneOf<Expr>(Number, Name, Quantity)
                : Gen.Frequency(
                    (1, Gen.OneOf<Expr>(Number, Name, Quantity, Gen.Const<Expr>(new TextExpr("a \"b\" \\")))),
                    (
                        6,
                        Gen.Select(
                            Gen.OneOf("+", "-", "*", "/", "^", "and", "or", "or else"),
                            inner,
                            inner,
                            (op, a, b) => (Expr)new BinaryExpr(op, a, b)
                        )
                    ),
                    (
                        2,
                        Gen.Select(Gen.OneOf("-", "not"), inner.Where(a => a is not NumberExpr), (op, a) =>
                            (Expr)new UnaryExpr(op, a)
                        )
                    ),
                    (
                        1,
                        Gen.Select(inner, inner, inner, (a, b, c) => (Expr)new ComparisonExpr([a, b, c], ["<=", "!="]))
                    ),
                    (1, Gen.Select(inner, inner, inner, (a, b, c) => (Expr)new ConditionalExpr(a, b, c))),
                    (1, inner.Select(a => (Expr)new IndexExpr(new NameExpr("t"), a))),
                    (1, Gen.Select(inner, inner, (a, b) => (Expr)new CallExpr(new NameExpr("f"), [a, b]))),
                    (
                        1,
                        Gen.Select(inner, inner, inner, inner, (a, b, c, d) =>
                            (Expr)new LoopExpr(new NameExpr("sum"), a, new Generator(new NameExpr("j"), null, b, c, d))
                        )
                    )
                )
    );

    [Test]
    public void A_printed_formula_parses_back_to_the_same_tree()
    {
        foreach (var formula in Take(AnyFormula, 2000))
        {
            var file = new SourceFile("f", $"library l\nvalue v \"V\"\n  = {formula}\n");
            var diagnostics = new DiagnosticBag();
            var parsed = RuleFileParser.Parse(file, diagnostics);
            Assert.That(diagnostics.All, Is.Empty);
            Assert.That(
                Tree(((RuleSyntax)parsed.Members[0]).Cases[0].Formula),
                Is.EqualTo(Tree(formula)),
                formula.ToString()
            );
        }
    }

    [Test]
    public void Closures_and_kernels_agree_with_NCalc()
    {
        var formulas = Take(Arithmetical, 500);
        var sandbox = new Sandbox(string.Concat(formulas.Select((formula, i) => $"value v{i} \"V\"\n  = {formula}\n")));
        var tank = Sandbox.Read(sandbox.Catalogue, """{ "x": 1.375, "y": 2.625 }""");
        Kernels.AssertSameAsTraced(sandbox.Standard, [tank]);

        var frame = new Frame(sandbox.Standard, tank.Values);
        var decided = 0;
        foreach (var (i, formula) in formulas.Index())
        {
            var ours = frame.Value(sandbox.Standard.Find($"t.v{i}"));
            if (double.IsNaN(ours))
            {
                Assert.That(
                    Parts(formula).Select(ByNCalc),
                    Has.Some.Matches<double>(part => !double.IsFinite(part)),
                    formula.ToString()
                );
                continue;
            }

            decided++;
            Assert.That(
                ours,
                Is.EqualTo(ByNCalc(formula)).Within(1e-9 * Math.Max(1, Math.Abs(ours))),
                formula.ToString()
            );
        }

        Assert.That(decided, Is.GreaterThan(250));
    }

    private static List<Expr> Take(Gen<Expr> formulas, int count)
    {
        var random = new PCG(1, 2026);
        return [.. Enumerable.Range(0, count).Select(_ => formulas.Generate(random, null, out var _))];
    }

    private static string Tree(Expr formula) =>
        formula switch
        {
            BinaryExpr binary => binary.Operator,
            UnaryExpr unary => "unary " + unary.Operator,
            ComparisonExpr comparison => string.Concat(comparison.Operators),
            _ => formula.Children.Any() ? formula.GetType().Name : formula.ToString(),
        } + $"({string.Join(", ", formula.Children.Select(Tree))})";

    private static IEnumerable<Expr> Parts(Expr formula) =>
        (
            formula switch
            {
                CallExpr call => call.Arguments,
                ConditionalExpr choice => [choice.WhenTrue, choice.WhenFalse],
                _ => formula.Children,
            }
        )
            .SelectMany(Parts)
            .Append(formula);

    private static double ByNCalc(Expr formula)
    {
        var expression = new NCalc.Expression(ForNCalc(formula), CultureInfo.InvariantCulture);
        expression.Parameters["x"] = 1.375;
        expression.Parameters["y"] = 2.625;
        return Convert.ToDouble(expression.Evaluate(), CultureInfo.InvariantCulture);
    }

    private static string ForNCalc(Expr formula) =>
        formula switch
        {
            NumberExpr number => number.Value.ToString("0.00", CultureInfo.InvariantCulture),
            BinaryExpr { Operator: "^" } power => $"Pow({ForNCalc(power.Left)}, {ForNCalc(power.Right)})",
            BinaryExpr binary => $"({ForNCalc(binary.Left)} {binary.Operator} {ForNCalc(binary.Right)})",
            UnaryExpr negation => $"(0.0 - {ForNCalc(negation.Operand)})",
            CallExpr call =>
                $"{char.ToUpperInvariant(call.Function.Name[0])}{call.Function.Name[1..]}({string.Join(", ", call.Arguments.Select(ForNCalc))})",
            ConditionalExpr choice =>
                $"if({choice.Condition}, {ForNCalc(choice.WhenTrue)}, {ForNCalc(choice.WhenFalse)})",
            _ => formula.ToString(),
        };
}
