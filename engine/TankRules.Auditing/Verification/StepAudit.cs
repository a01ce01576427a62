using Newtonsoft.Json.Linq;

namespace TankRules.Auditing.Verification;

/// <summary>
/// Checks that each step's operands are the earlier results, and that its value, case and verdict follow from them.
/// </summary>
internal sealed class StepAudit(RecordedStandard standard, Calculator calculator, Audit audit)
{
    private const string ByRecalculation = "recalculation gives";

    public void Check(RecordedStep step)
    {
        if (!FitsItsRule(step) || !ReferenceEquals(standard.FindStep(step.Id), step))
        {
            Differs(step, $"it is recorded twice, or is no step of the rule {step.Rule.Id} for item {step.Item}.");
            return;
        }

        var foundBefore = audit.Discrepancies.Count;
        try
        {
            Recalculate(step);
        }
        catch (RecalculationStopped stop)
        {
            var findings = stop.IsFault ? audit.Discrepancies : audit.NotRecomputed;
            findings.Add(new(standard.Id, step.Id, stop.Message + "."));
        }

        if (audit.Discrepancies.Count == foundBefore)
        {
            CheckCitation(step);
        }

        CheckOperands(step);
    }

    private static bool FitsItsRule(RecordedStep step)
    {
        var hasItem = step.Item > 0;
        var hasSet = step.Rule.Set is not null;
        var hasOrigin = step.Origin is not null;
        return step.Id == step.Rule.IdOf(step.Item) && hasItem == hasSet && hasOrigin == step.Rule.IsInput;
    }

    private static bool IsAbridgedAndUndecided(RecordedStep step) =>
        step.Value is null
        && step.Json.Flag("abridged")
        && Amount.Gravity(step.Verdict) > Amount.Gravity(Amount.Pass)
        && step.Verdict != Amount.Fail;

    private static string TypeOf(JToken? recorded) =>
        recorded?.Type switch
        {
            JTokenType.String => "text",
            JTokenType.Boolean => "boolean",
            _ => "quantity",
        };

    private void Recalculate(RecordedStep step)
    {
        var recalculation = new Recalculation(standard, step, calculator);
        if (step.IsGiven)
        {
            CheckGiven(step);
        }
        else if (IsAbridgedAndUndecided(step))
        {
            throw new RecalculationStopped("it is undecided, and too long to have been recorded", isFault: false);
        }
        else if (step.Rule.Kind == "analysis")
        {
            CheckArguments(step, recalculation);
        }
        else
        {
            CheckFormula(step, recalculation);
        }
    }

    private void CheckGiven(RecordedStep step)
    {
        audit.GivenInputs++;
        var expected = new JObject
        {
            ["verdict"] = null,
            ["case"] = null,
            ["uses"] = null,
        };
        Expect(step, expected, "an input that is given has");

        // Reading the value refuses one that is malformed.
        var value = step.Value ?? throw VerifyFaults.Malformed(step.Json, "a value", "si_value");
        standard.NumberOf(value);
    }

    private void CheckFormula(RecordedStep step, Recalculation recalculation)
    {
        var result = recalculation.Run();
        foreach (var (input, item) in recalculation.TakenAsAbsent)
        {
            audit.AbsentInputs.Add(new AbsentInput(standard.Id, input.Id, item, input.IdOf(item)));
        }

        var expected = new JObject
        {
            ["si_value"] = Recordable(result.Value, step.Rule.Json.Text("type"), step.Value),
            ["verdict"] = step.Rule.IsCondition || result.Verdict != Amount.Pass ? result.Verdict : null,
            ["case"] = result.Case,
            ["utilisation"] = recalculation.Utilisation(result),
            ["origin"] = step.Rule.IsInput ? OriginOf(step, result.Value) : null,
        };
        Expect(step, expected, ByRecalculation);
        foreach (var unasked in recalculation.Unasked)
        {
            Differs(step, $"it records {Audit.Show(unasked)}, which its formula does not lead to.");
        }

        if (ProceduresReadBy(step) is [_, ..] procedures)
        {
            var names = string.Join(" and the ", procedures);
            throw new RecalculationStopped($"it takes an answer of the {names} on trust", isFault: false);
        }

        audit.Recomputed++;
    }

    private List<string> ProceduresReadBy(RecordedStep step)
    {
        var sources = step.Json.OptionalList("readings").Objects().ConvertAll(reading => reading.Text("of"));
        var rules = sources.Select(source => standard.FindStep(source)?.Rule ?? standard.Rule(source));
        return [.. rules.Select(rule => rule.Json.Text("procedure")).Distinct()];
    }

    private void CheckArguments(RecordedStep step, Recalculation recalculation)
    {
        var declared = step.Rule.Json.OptionalList("arguments").Objects();
        var arguments = declared.ConvertAll(each => new Argument(
            each.Text("name"),
            recalculation.Argument(each.Text("expression"))
        ));
        var undecided = Amount.Gravest([.. arguments.SelectMany(argument => argument.Values)]);
        var recorded = step.Json.OptionalList("arguments").Objects();
        var recordable = arguments.Select((argument, i) => Recordable(argument, recorded.ElementAtOrDefault(i)));
        var expected = new JObject
        {
            ["si_value"] = undecided is null ? 1 : null,
            ["verdict"] = undecided?.Undecided,
            ["arguments"] = undecided is null ? new JArray(recordable) : null,
        };
        Expect(step, expected, ByRecalculation);
        audit.Recomputed++;
    }

    /// <summary>Of an input that is not given.</summary>
    private string OriginOf(RecordedStep step, Amount value)
    {
        if (!value.IsDecided)
        {
            return "missing";
        }

        return Inherits(step) ? "inherited" : "default";
    }

    // Its default is nothing but another input, which was given or is inherited in turn.
    private bool Inherits(RecordedStep step)
    {
        if (step.Rule.CaseOf(step.Case)?.OptionalText("expression") is not { } formula)
        {
            return false;
        }

        var sources = step.Uses.Properties().Select(used => standard.FindStep(used.Name));
        return sources.Any(source =>
            source?.Place < step.Place && IsLoadOf(formula, source.Rule) && (source.IsGiven || Inherits(source))
        );
    }

    private bool IsLoadOf(string formula, RecordedRule rule) =>
        calculator.Parse(formula) switch
        {
            NCalc.Identifier name => name.Name == rule.Id,
            NCalc.Function { Identifier.Name: "At" or "Whole" } call => call.Parameters is [NCalc.Identifier name, ..]
                && name.Name == rule.Id,
            _ => false,
        };

    private JObject Recordable(Argument argument, JObject? recorded)
    {
        var values = new JArray();
        foreach (var (index, value) in argument.Values.Index())
        {
            var token = recorded?.List("si_values").ElementAtOrDefault(index);
            values.Add(Recordable(value, TypeOf(token), token)!);
        }

        return new JObject { ["name"] = argument.Name, ["si_values"] = values };
    }

    /// <summary>As a result file would have it. A text keeps the recorded spelling, where that matches.</summary>
    private JToken? Recordable(Amount value, string type, JToken? recorded)
    {
        if (!value.IsDecided)
        {
            return null;
        }

        return type switch
        {
            "boolean" => value.IsTrue,
            "text" when recorded is { Type: JTokenType.String } && standard.Matches(recorded, value.Number) => recorded,
            "text" => standard.TextOf(value.Number),
            _ => value.Number,
        };
    }

    private void CheckCitation(RecordedStep step)
    {
        var citation = step.Rule.CitationOf(step.Case);
        var expected = new JObject
        {
            ["clause"] = citation["clause"],
            ["source"] = citation["source"],
            ["formula"] = step.Rule.CaseOf(step.Case)?["formula"],
        };
        Expect(step, expected, "its rule has");
    }

    private void CheckOperands(RecordedStep step)
    {
        foreach (var (id, operand) in step.Uses)
        {
            if (standard.FindStep(id) is not { } source || source.Place >= step.Place)
            {
                Differs(step, $"it uses {id}, which is not among the steps before it.");
                continue;
            }

            var recorded = new JObject { [id] = operand };
            var expected = new JObject { [id] = source.Value };
            audit.Compare(standard.Id, step.Id, recorded, expected, "the earlier step has");
        }
    }

    private void Expect(RecordedStep step, JObject fields, string basis) =>
        audit.Compare(standard.Id, step.Id, step.Json, fields, basis, calculator.Agree);

    private void Differs(RecordedStep step, string text) => audit.Differs(standard.Id, step.Id, text);

    private sealed record Argument(string Name, List<Amount> Values);
}
