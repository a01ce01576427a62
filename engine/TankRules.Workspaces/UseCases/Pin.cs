using TankRules.Engine.Catalogues;
using TankRules.Engine.Tanks;
using TankRules.Language.Binding;
using TankRules.Language.Text;

namespace TankRules.Workspaces;

/// <param name="Standards">In place of the tank file's.</param>
/// <param name="Output">Null for the tank file itself.</param>
internal sealed record PinRequest(TankSource Tank, IReadOnlyList<string> Standards, string? Output = null);

internal sealed record PinResponse(IReadOnlyList<Pin> Pins, FileDraft File);

internal sealed partial class Workspace
{
    /// <summary>The tank file with the hash of each topic of its standards.</summary>
    public PinResponse Pin(PinRequest request)
    {
        var diagnostics = new DiagnosticBag();
        var tank = request.Tank.Read(Catalogue, diagnostics);
        var selection = Selection.Of(Catalogue, tank.Heading with { Pins = [] }, request.Standards, [], diagnostics);
        diagnostics.ThrowIfErrors();

        var pins = selection.Standards.SelectMany(chosen => PinsOf(chosen.Standard)).ToList();
        bool IsRenewed(Pin old) => pins.Exists(pin => pin.Standard.Text == Catalogue.FindId(old.Standard.Text));
        var kept = tank.Heading.Pins.Where(old => !IsRenewed(old));
        var text = new TankEditor(tank.File).WithPins([.. kept, .. pins]);
        return new PinResponse(pins, Rewritten(tank, text, request.Output));
    }

    private IEnumerable<Pin> PinsOf(Standard standard) =>
        standard.Topics.Select(topic => new Pin(
            new(standard.Id),
            new(topic.Name),
            Catalogue.HashOf(standard.Id, topic)
        ));

    /// <summary>In the encoding and with the line endings of the tank's own file.</summary>
    private FileDraft Rewritten(Tank tank, string text, string? output)
    {
        var content = Rules.Files.EncodeLike(tank.File.Path, text);
        return new FileDraft(output ?? tank.File.Path, content, Catalogue.InputFiles.Concat(tank.NamedFiles));
    }
}
