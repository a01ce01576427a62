namespace TankRules.Benchmarks.Wind;

/// <summary>The wind topic of api650:2020 over tanks that have been read, by five evaluators that must agree.</summary>
internal static class WindBenchmark
{
    private const int Repeats = 20;

    public static IEnumerable<Row> Run()
    {
        var random = new Random(1);
        var tanks = Enumerable.Range(0, 500).Select(_ => WindTank.Draw(random)).ToArray();
        var tankRules = new WithTankRules(screensGaps: false);
        var screening = new WithTankRules(screensGaps: true);
        var ncalc = new WithNCalc();
        var rulesEngine = new WithRulesEngine();
        var inputs = Array.ConvertAll(tanks, tankRules.Read);
        var screenedInputs = Array.ConvertAll(tanks, screening.Read);
        Func<int, WindAnswer>[] evaluators =
        [
            i => tankRules.Check(inputs[i]),
            i => HandWritten.Check(tanks[i], tuned: false),
            i => HandWritten.Check(tanks[i], tuned: true),
            i => ncalc.Check(tanks[i]),
            i => rulesEngine.Check(tanks[i]),
            i => screening.Check(screenedInputs[i]),
        ];

        for (var i = 0; i < tanks.Length; i++)
        {
            var answers = Array.ConvertAll(evaluators, evaluate => evaluate(i));
            if (!Array.TrueForAll(answers, answers[0].Agrees))
            {
                throw new InvalidOperationException($"The evaluators differ on tank {i}: {string.Join(", ", answers)}");
            }
        }

        var times = Bench.Medians(41, Array.ConvertAll<Func<int, WindAnswer>, Action>(evaluators, evaluate => () =>
                {
                    for (var i = 0; i < Repeats * tanks.Length; i++)
                    {
                        evaluate(i % tanks.Length);
                    }
                }));
        yield return Row.AtMost("`wind` of 10,000 tanks, against hand-written C#", times[0], times[1], 1.5);
        yield return Row.Beside("The same with the conditions of its gaps, which the C# lacks", times[5], times[1]);
        yield return Row.Beside("Without them, against C# tuned to avoid `Math.Pow`", times[0], times[2]);
        yield return Row.Faster("The same, against NCalc", times[0], times[3], 15);
        yield return Row.Faster("The same, against RulesEngine", times[0], times[4], 10);
    }
}
