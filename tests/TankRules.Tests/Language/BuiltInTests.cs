using System.Text.RegularExpressions;
using System.Xml.Linq;
using TankRules.Auditing.Verification;
using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Functions;
using TankRules.Language.Units;
using TankRules.Reports.Formulas;
using TankRules.Searches.Intervals;
using TankRules.Tests.Auditing;

namespace TankRules.Tests.Language;

/// <summary>
/// Every entry of the tables of built-ins, in every stage. A new entry is tested with no new code here.
/// </summary>
[Parallelizable(ParallelScope.All)]
internal sealed class BuiltInTests
{
    // Zero, halves, whole numbers and the ends of domains are where arithmetic and bounds go wrong.
    private static readonly double[] Samples = [-700.5, -2.5, -1, -0.3, 0, 0.5, 1, 2, 3.7, 800];

    private static IEnumerable<string> Functions => Operations.ByName.Keys;

    private static IEnumerable<string> OverSets => Aggregations.All.Select(entry => entry.Name);

    /// <summary>Each entry's name, with a formula of it in x and y.</summary>
    private static IEnumerable<TestCaseData> Entries =>
        [
            .. Operations.ByName.Values.Select(entry => Case(entry.Name, Applied(entry, "x", "y", "1"))),
            .. Aggregations.All.Select(entry => Case(entry.Name, Gathered(entry, "x", "y"))),
            .. Constants.All.Select(entry => Case(entry.Name, $"if {entry.Name} = {entry.Name} then x else y")),
        ];

    [TestCaseSource(nameof(Functions))]
    public void The_second_evaluator_has_its_own_arithmetic_for(string name) =>
        AssertAllAgree(name, (a, b, c) => Applied(Operations.ByName[name], a, b, c));

    [TestCaseSource(nameof(OverSets))]
    public void The_second_evaluator_has_its_own_loop_for(string name) =>
        AssertAllAgree(name, (a, b, _) => Gathered(Aggregations.Find(name), a, b));

    [TestCaseSource(nameof(Entries))]
    public void Its_bounds_hold_its_values(string name, string formula)
    {
        var sandbox = new Sandbox($"value v \"V\"\n  = {formula}");
        var standard = sandbox.Standard;
        var rule = standard.Find("t.v");
        var x = standard.Find("x");
        var y = standard.Find("y");
        var compiler = new IntervalCompiler(standard, [x, y]);
        var inputs = Sandbox.Read(sandbox.Catalogue, Sandbox.Tank).Values;
        var random = new Random(1);
        for (var trial = 0; trial < 400; trial++)
        {
            var box = new Box { [x] = RandomRange(random), [y] = RandomRange(random) };
            var frame = new IntervalFrame(compiler, new Frame(standard, inputs), box);

            // Asking for a verdict is what grants the frame its steps.
            frame.IsMet(rule);
            var bounds = frame.Value(rule);
            for (var point = 0; point < 12; point++)
            {
                inputs.Set(x, 0, RandomPoint(box[x], random));
                inputs.Set(y, 0, RandomPoint(box[y], random));
                var value = new Frame(standard, inputs).Value(rule);
                if (double.IsNaN(value) ? bounds.IsSure : !Holds(bounds, value))
                {
                    Assert.Fail(
                        $"The shape of '{name}' is wrong: {formula} is {value} at x = {inputs.Get(x)}, y = {inputs.Get(y)}, "
                            + $"but is bounded by {bounds.Low} to {bounds.High}{(bounds.IsSure ? ", and never undecided" : "")}."
                    );
                }
            }
        }
    }

    [TestCaseSource(nameof(Entries))]
    public void It_is_typeset_in_symbols_and_in_numbers(string name, string formula)
    {
        var step = new Sandbox($"value v \"V\"\n  = {formula}").Result("v", "x=0.625", "y=0.75").Steps[0];
        var symbols = new Typesetter(step.Rule).Of(step.Rule.Syntax.Cases[0].Formula);
        var numbers = new Substitution(step.Rule, UnitSystem.Si).Of(step.Working.Formula);

        Assert.That(symbols.ToString(), Does.Match(@"\bx\b"), name);
        Assert.That(numbers.ToString(), Does.Match(@"\d").And.Not.Match(@"\bx\b"), name);
        foreach (var piece in new[] { symbols, numbers })
        {
            Assert.That(XElement.Parse(piece.ToHtml().Replace("<wbr>", "")).Descendants("math"), Is.Not.Empty, name);
        }
    }

    [Test]
    public void Each_is_listed_in_the_manual()
    {
        var manual = File.ReadAllText(Project.PathOf("docs/language.md"));
        var rows = string.Join(
            '\n',
            manual.Split('\n').Where(line => line.StartsWith("| `", StringComparison.Ordinal))
        );
        var listed = Regex.Matches(rows, "`[^`]+`").SelectMany(code => code.Value.Split('`', ' ', '('));
        var names = Functions.Concat(SpecialForms.LoopNames).Concat(Constants.All.Select(entry => entry.Name));
        Assert.That(names.Except(listed), Is.Empty, "These are missing from the tables of docs/language.md.");
    }

    private static TestCaseData Case(string name, string formula) =>
        new TestCaseData(name, formula).SetArgDisplayNames(formula);

    private static string Applied(Operation entry, params string[] operands) =>
        entry.Look == Look.Infix
            ? $"{operands[0]} {entry.Name} {operands[1]}"
            : $"{entry.Name}({string.Join(", ", operands.Take(entry.Folds ? 3 : entry.Arity))})";

    private static string Gathered(Aggregation entry, string factor, string least)
    {
        var term = entry.Terms is TermRule.Conditions or TermRule.Counted ? $"i * {factor} > 1" : $"i * {factor}";
        var loop = $"{entry.Name}({term} for i from 0 to 3 where i > {least})";
        return entry.Terms == TermRule.Conditions ? $"if {loop} then 1 else 0" : loop;
    }

    /// <summary>The closures, a kernel and NCalc, at every pair of samples.</summary>
    private static void AssertAllAgree(string name, Func<string, string, string, string> write)
    {
        var operands = Samples.Select(sample => FormattableString.Invariant($"({sample})")).ToList();
        var formulas = operands.SelectMany(a => operands.Select(b => write(a, b, "1"))).Distinct();
        var rules = string.Concat(formulas.Select((formula, i) => $"value v{i} \"V\"\n  = {formula}\n"));
        var sandbox = new Sandbox(rules);
        Kernels.AssertSameAsTraced(sandbox.Standard, [Sandbox.Read(sandbox.Catalogue, Sandbox.Tank)]);

        var result = Specimen.ResultOf(rules);
        var advice = $"Auditing/Verification must state '{name}' afresh, and agree.";
        Audit audit = null;
        Assert.That(() => audit = new Verifier().Verify(result), Throws.Nothing, advice);
        Assert.That(audit.Discrepancies.Concat(audit.NotRecomputed), Is.Empty, advice);
        Assert.That(audit.Recomputed, Is.AtLeast(Samples.Length));
    }

    private static Interval RandomRange(Random random)
    {
        double Draw() => random.Next(2) == 0 ? Samples[random.Next(Samples.Length)] : 8 * random.NextDouble() - 4;
        var end = Draw();
        return Interval.Between(end, random.Next(5) == 0 ? end : Draw(), isSure: true);
    }

    private static double RandomPoint(Interval range, Random random) =>
        random.Next(5) switch
        {
            0 => range.Low,
            1 => range.High,
            2 => Math.Clamp(Samples[random.Next(Samples.Length)], range.Low, range.High),
            _ => Math.Min(range.Low + random.NextDouble() * (range.High - range.Low), range.High),
        };

    private static bool Holds(Interval bounds, double value)
    {
        var rounding = 1e-12 * Math.Abs(value);
        return bounds.Low <= value + rounding && value - rounding <= bounds.High;
    }

    private sealed class Box : Dictionary<Definition, Interval>, IVariedInputs
    {
        public Interval? Given(Definition input, int item, out ulong variables)
        {
            variables = 1;
            return TryGetValue(input, out var range) ? range : null;
        }
    }
}
