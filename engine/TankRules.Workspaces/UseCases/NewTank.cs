using TankRules.Authoring;
using TankRules.Engine.Catalogues;
using TankRules.Language.Units;

namespace TankRules.Workspaces;

internal sealed record NewTankRequest(IReadOnlyList<string> Standards)
{
    /// <summary>None for all.</summary>
    public IReadOnlyList<string> Topics { get; init; } = [];

    /// <summary>Also the inputs that are optional or have a default.</summary>
    public bool WithOptionalInputs { get; init; }

    public bool WithComments { get; init; }

    /// <summary>The schema to point editors to.</summary>
    public string? SchemaFile { get; init; }

    public UnitSystem Units { get; init; } = UnitSystem.Si;
}

/// <param name="Form">What to write for it: a unit, the choices.</param>
internal sealed record BlankInput(string Name, string Form, string Description);

internal sealed record NewTankResponse(string Text, IReadOnlyList<BlankInput> Inputs)
{
    /// <summary>Refuses a file that exists.</summary>
    public FileDraft ToNewFile(string path) =>
        Path.Exists(path) ? throw AuthoringFaults.AlreadyThere(path) : new FileDraft(path, Text, []);
}

/// <param name="InputFiles">The files that were read, which no output may overwrite.</param>
internal sealed record SchemaResponse(string Text, IEnumerable<string> InputFiles);

internal sealed partial class Workspace
{
    /// <summary>A tank file to fill in.</summary>
    public NewTankResponse NewTank(NewTankRequest request)
    {
        var standards = request.Standards.Select(Catalogue.Load).Distinct().ToList();
        if (standards.Count == 0)
        {
            throw AuthoringFaults.NoStandardToStartFrom();
        }

        var isChosen = Named.Topics(standards, request.Topics);
        var topics = standards.SelectMany(standard => standard.Topics).Where(topic => isChosen(topic.Name)).ToList();
        var needs = InputNeeds.Of(topics);
        var optional = request.WithOptionalInputs ? needs.Optional : needs.TakenAsZero;
        var tank = new BlankTank(Catalogue.Inputs, [.. needs.Needed, .. optional], request.Units);

        List<string> topicNames = request.Topics.Count == 0 ? [] : [.. topics.Select(topic => topic.Name).Distinct()];
        var text = tank.Write(
            standards.Select(standard => standard.Id),
            topicNames,
            request.SchemaFile,
            request.WithComments
        );
        var inputs = tank.Inputs.Select(input => new BlankInput(
            input.Name,
            tank.FormOf(input),
            BlankTank.Describe(input)
        ));
        return new NewTankResponse(text, [.. inputs]);
    }

    /// <summary>A JSON Schema of the tank file.</summary>
    public SchemaResponse Schema() => new(TankSchema.Write(Catalogue), Catalogue.InputFiles);
}
