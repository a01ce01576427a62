namespace TankRules.Searches;

/// <summary>The values of a variable that a search has tried, and whether the tank passes at each.</summary>
internal sealed class Samples(Study study, Variable variable)
{
    private readonly Dictionary<double, bool> _passes = [];
    private readonly Dictionary<double, Trial> _analysed = [];

    public int Count => _passes.Count;

    public bool AnyPasses => _passes.ContainsValue(true);

    /// <summary>A solver has run for some value.</summary>
    public bool AreCostly => _analysed.Count > 0;

    public bool Has(double value) => _passes.ContainsKey(value);

    /// <summary>Of a value that has been tried.</summary>
    public bool Passed(double value) => _passes[value];

    public double[] InOrder() => [.. _passes.Keys.Order()];

    /// <summary>A trial for which a solver ran is kept, so that it need not run again.</summary>
    public Trial At(double value) => _analysed.GetValueOrDefault(value) ?? variable.At(value);

    /// <summary>Whether the tank passes. Each value is evaluated once.</summary>
    public bool Try(double value)
    {
        if (_passes.TryGetValue(value, out var known))
        {
            return known;
        }

        study.Report(() => $"Trying {variable.Show(value)}");
        var trial = variable.At(value);
        var passes = variable.IsAllowed(value) && trial.Passes();
        _passes[value] = passes;
        if (trial.HasAnalysed)
        {
            _analysed[value] = trial;
        }

        return passes;
    }
}
