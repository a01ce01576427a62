using Newtonsoft.Json.Linq;

namespace TankRules.Auditing.Verification;

/// <summary>Checks that each step's operands are the earlier results, and that its value, case and verdict follow from them.</summary>
internal sealed class StepAudit(RecordedStandard standard, Calculator calculator, Audit audit)
{
    private const string ByRecalculation = "recalculation gives";

    public void Check(RecordedStep step)
    {
        if (
            step.Id != step.Rule.IdOf(step.Item)
            || step.Item > 0 != step.Rule.Set is not null
            || step.Rule.IsInput != step.Origin is not null
            || !ReferenceEquals(standard.FindStep(step.Id), step)
        )
        {
            audit.Differs(
                standard.Id,
                step.Id,
                $"it is recorded twice, or is no step of the rule {step.Rule.Id} for item {step.Item}."
            );
            return;
        }

        var found = audit.Discrepancies.Count;
        try
        {
            Recalculate(step);
        }
        catch (RecalculationStopped stop)
        {
            (stop.IsFault ? audit.Discrepancies : audit.NotRecomputed).Add(
                new(standard.Id, step.Id, stop.Message + ".")
            );
        }

        if (audit.Discrepancies.Count == found)
        {
            CheckCitation(step);
        }

        CheckOperands(step);
    }

    private void Recalculate(RecordedStep step)
    {
        var recalculation = new Recalculation(standard, step, calculator);
        if (step.Origin == "given")
        {
            audit.GivenInputs++;
            Expect(
                step,
                new JObject
                {
                    ["verdict"] = null,
                    ["case"] = null,
                    ["uses"] = null,
                },
                "an input that is given has"
            );
            _ = standard.NumberOf(step.Value ?? throw VerifyFaults.Malformed(step.Json, "a value", "si_value"));
        }
        else if (
            step.Value is null
            && step.Json.Flag("abridged")
            && Amount.Gravity(step.Verdict) > Amount.Gravity(Amount.Pass)
            && step.Verdict != Amount.Fail
        )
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

    private void CheckFormula(RecordedStep step, Recalculation recalculation)
    {
        var result = recalculation.Run();
        audit.AbsentInputs.UnionWith(
            recalculation.TakenAsAbsent.Select(each =>
                (standard.Id, each.Input.Id, each.Item, each.Input.IdOf(each.Item))
            )
        );
        Expect(
            step,
            new JObject
            {
                ["si_value"] = Recordable(result.Value, step.Rule.Json.Text("type"), step.Value),
                ["verdict"] = step.Rule.IsCondition || result.Verdict != Amount.Pass ? result.Verdict : null,
                ["case"] = result.Case,
                ["utilisation"] = recalculation.Utilisation(result),
                ["origin"] =
                    !step.Rule.IsInput ? null
                    : !result.Value.IsDecided ? "missing"
                    : Inherits(step) ? "inherited"
                    : "default",
            },
            ByRecalculation
        );
        foreach (var unasked in recalculation.Unasked)
        {
            audit.Differs(
                standard.Id,
                step.Id,
                $"it records {Audit.Show(unasked)}, which its formula does not lead to."
            );
        }

        if (
            step.Json.OptionalList("readings").Objects().Select(reading => reading.Text("of")).Distinct().ToList()
            is [_, ..] sources
        )
        {
            var procedures = sources
                .Select(source => (standard.FindStep(source)?.Rule ?? standard.Rule(source)).Json.Text("procedure"))
                .Distinct();
            throw new RecalculationStopped(
                $"it takes an answer of the {string.Join(" and the ", procedures)} on trust",
                isFault: false
            );
        }

        audit.Recomputed++;
    }

    private void CheckArguments(RecordedStep step, Recalculation recalculation)
    {
        var arguments = step
            .Rule.Json.OptionalList("arguments")
            .Objects()
            .Select(each => (Name: each.Text("name"), Values: recalculation.Argument(each.Text("expression"))))
            .ToList();
        var undecided = Amount.Gravest([.. arguments.SelectMany(argument => argument.Values)]);
        var recorded = step.Json.OptionalList("arguments").Objects();
        JObject Expected((string Name, List<Amount> Values) argument, int i) =>
            new()
            {
                ["name"] = argument.Name,
                ["si_values"] = new JArray(
                    argument.Values.Select(
                        (value, j) =>
                            recorded.ElementAtOrDefault(i)?.List("si_values").ElementAtOrDefault(j) is var token
                                ? Recordable(
                                    value,
                                    token?.Type switch
                                    {
                                        JTokenType.String => "text",
                                        JTokenType.Boolean => "boolean",
                                        _ => "quantity",
                                    },
                                    token
                                )
                                : null
                    )
                ),
            };

        Expect(
            step,
            new JObject
            {
                ["si_value"] = undecided is null ? 1 : null,
                ["verdict"] = undecided?.Undecided,
                ["arguments"] = undecided is null ? new JArray(arguments.Select(Expected)) : null,
            },
            ByRecalculation
        );
        audit.Recomputed++;
    }

    // Its default is nothing but another input, which was given or is inherited in turn.
    private bool Inherits(RecordedStep step) =>
        step.Case >= 1
        && step.Case <= step.Rule.Cases.Count
        && step.Rule.Cases[(int)step.Case - 1].OptionalText("expression") is { } formula
        && step.Uses.Properties()
            .Select(used => standard.FindStep(used.Name))
            .Any(source =>
                source?.Place < step.Place
                && IsLoadOf(formula, source.Rule)
                && (source.Origin == "given" || Inherits(source))
            );

    private bool IsLoadOf(string formula, RecordedRule rule) =>
        calculator.Parse(formula) switch
        {
            NCalc.Identifier name => name.Name == rule.Id,
            NCalc.Function { Identifier.Name: "At" or "Whole" } call => call.Parameters is [NCalc.Identifier name, ..]
                && name.Name == rule.Id,
            _ => false,
        };

    private JToken? Recordable(Amount value, string type, JToken? recorded) =>
        !value.IsDecided
            ? null
            : type switch
            {
                "boolean" => value.IsTrue,
                "text" => recorded is { Type: JTokenType.String } && standard.Matches(recorded, value.Number)
                    ? recorded
                    : standard.TextOf(value.Number),
                _ => value.Number,
            };

    private void CheckCitation(RecordedStep step)
    {
        var citation = step.Rule.CitationOf(step.Case);
        var formula =
            step.Case >= 1 && step.Case <= step.Rule.Cases.Count
                ? step.Rule.Cases[(int)step.Case - 1]["formula"]
                : null;
        Expect(
            step,
            new JObject
            {
                ["clause"] = citation["clause"],
                ["source"] = citation["source"],
                ["formula"] = formula,
            },
            "its rule has"
        );
    }

    private void CheckOperands(RecordedStep step)
    {
        foreach (var (id, operand) in step.Uses)
        {
            if (standard.FindStep(id) is not { } source || source.Place >= step.Place)
            {
                audit.Differs(standard.Id, step.Id, $"it uses {id}, which is not among the steps before it.");
            }
            else
            {
                audit.Compare(
                    standard.Id,
                    step.Id,
                    new JObject { [id] = operand },
                    new JObject { [id] = source.Value },
                    "the earlier step has"
                );
            }
        }
    }

    private void Expect(RecordedStep step, JObject fields, string basis) =>
        audit.Compare(standard.Id, step.Id, step.Json, fields, basis, calculator.Agree);
}
