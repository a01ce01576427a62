namespace TankRules;

/// <summary>What one standard says of a tank.</summary>
public sealed class StandardResult
{
    internal StandardResult(Engine.Results.StandardResult result, Language.Units.UnitSystem units)
    {
        Id = result.Id;
        Title = result.Standard.Title;
        Outcome = result.Outcome.ToPublic();
        Checks = [.. result.Checks.Select(check => new CheckResult(check))];
        Limits = [.. result.Limits.Select(limit => new CheckResult(limit))];
        Values =
        [
            .. result.Topics.SelectMany(topic =>
                topic.Values.Select(value => new ValueResult(value, units, topic.IsOutsideScope))
            ),
        ];
    }

    /// <summary>With its edition, such as <c>api650:2020</c>.</summary>
    public string Id { get; }

    /// <summary>The standard's full title.</summary>
    public string Title { get; }

    /// <summary>Over its checks.</summary>
    public Outcome Outcome { get; }

    /// <summary>In the order of the rule files.</summary>
    public IReadOnlyList<CheckResult> Checks { get; }

    /// <summary>
    /// The bounds of its methods. One that fails puts the checks that it governs outside their scope.
    /// </summary>
    public IReadOnlyList<CheckResult> Limits { get; }

    /// <summary>In the order of the rule files. Those that do not apply to the tank are left out.</summary>
    public IReadOnlyList<ValueResult> Values { get; }

    /// <summary>The check with a name such as <c>wind.unstiffened_height</c>.</summary>
    /// <exception cref="KeyNotFoundException">It is not among <see cref="Checks"/>.</exception>
    public CheckResult GetCheck(string name) => Find(Checks, check => check.Name, name, "check");

    /// <summary>The value with a name such as <c>wind.transformed_height</c>.</summary>
    /// <exception cref="KeyNotFoundException">It is not among <see cref="Values"/>.</exception>
    public ValueResult GetValue(string name) => Find(Values, value => value.Name, name, "value");

    private T Find<T>(IReadOnlyList<T> results, Func<T, string> nameOf, string name, string kind)
    {
        ArgumentNullException.ThrowIfNull(name);
        if (results.FirstOrDefault(result => nameOf(result) == name) is { } found)
        {
            return found;
        }

        var guess = Language.Text.Spelling.Suggest(name, results.Select(nameOf));
        throw new KeyNotFoundException($"The result of {Id} has no {kind} '{name}'. {guess}".TrimEnd());
    }
}
