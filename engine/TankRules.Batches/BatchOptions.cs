using TankRules.Engine.Catalogues;
using TankRules.Language.Procedures;

namespace TankRules.Batches;

/// <summary>A request, with the rules and the context in which it runs.</summary>
internal sealed record BatchOptions : BatchRequest
{
    public BatchOptions(Catalogue catalogue, BatchRequest request)
        : base(request) => Catalogue = catalogue;

    public Catalogue Catalogue { get; }

    public ProcedureContext Context { get; init; } = ProcedureContext.Plain;
}
