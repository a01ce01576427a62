using TankRules.Engine.Tanks;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Searches;
using TankRules.Searches.Sizing;

namespace TankRules.Workspaces;

internal sealed record SizeRequest(CheckRequest Check)
{
    /// <summary>The name of a shipped stock, a file, or a list of plates. Null for the usual one.</summary>
    public string? Plates { get; init; }

    /// <summary>The numbers of intermediate rings to try. None for the usual ones.</summary>
    public IReadOnlyList<int> Rings { get; init; } = [];

    public bool KeepsRings { get; init; }

    /// <summary>How many times as long as usual to search before giving up a proof.</summary>
    public int? Effort { get; init; }

    /// <summary>Where the sized tank is to be saved.</summary>
    public string? Output { get; init; }
}

/// <param name="Warnings">Those that the sized tank has, and the given one had not.</param>
/// <param name="SizedTank">Null where nothing passes, or no output is named.</param>
/// <param name="WarningsOnceSaved">About the files that the tank names and would leave behind.</param>
internal sealed record SizeResponse(
    SizeResult Result,
    IReadOnlyList<Diagnostic> Warnings,
    FileDraft? SizedTank,
    IReadOnlyList<Diagnostic> WarningsOnceSaved
);

internal sealed partial class Workspace
{
    public SizeResponse Size(
        SizeRequest request,
        IProgress<Notice>? progress = null,
        CancellationToken cancellation = default
    )
    {
        var rings = RingCountsOf(request);
        RequireCount(request.Effort, "--effort", 1, Sizer.MostEffort);
        var (study, inputFiles) = OpenStudy(request.Check, progress, cancellation);
        var tank = study.Tank;
        var choices = ChoicesOf(request, study, progress);

        var result = Sizer.Run(choices, rings, request.Effort ?? 1, tank.AssumedMark, request.Output);
        bool IsNew(Diagnostic warning) => tank.Warnings.All(known => known.Message != warning.Message);
        List<Diagnostic> warnings = [.. result.Confirmation?.Warnings.Where(IsNew) ?? []];
        if (result.Confirmation is not { } confirmation || request.Output is not { } output)
        {
            return new SizeResponse(result, warnings, null, []);
        }

        var read = choices.Stock.File is { } stockFile ? inputFiles.Append(stockFile) : inputFiles;
        return new SizeResponse(
            result,
            warnings,
            new FileDraft(output, confirmation.Tank.File.Text, read),
            FilesLeftBehind(tank, output)
        );
    }

    private static int[] RingCountsOf(SizeRequest request)
    {
        if (request.Rings.Count == 0)
        {
            return Sizer.UsualRings;
        }

        if (request.KeepsRings)
        {
            throw SizingFaults.RingsAndKeptRings();
        }

        foreach (var count in request.Rings)
        {
            RequireCount(count, "--rings", 0, Sizer.MostRings);
        }

        return [.. request.Rings];
    }

    private static Choices ChoicesOf(SizeRequest request, Study study, IProgress<Notice>? progress)
    {
        var catalogue = study.Catalogue;
        var model = new SizingModel(catalogue.Model);
        var stock = new StockReader(catalogue.Inputs, model, catalogue.Reader).Read(request.Plates, study);
        var choices = new Choices(study, model, stock, request.KeepsRings);
        if (!study.AnyCheckUses(model.Plate))
        {
            progress.Warn([SearchFaults.Unused(model.Plate)]);
        }

        progress.Warn(choices.Frozen().Select(input => SizingFaults.Frozen(input, study.Tank.Written[new(input, 0)])));
        return choices;
    }

    private static List<Diagnostic> FilesLeftBehind(Tank tank, string output)
    {
        static string? FolderOf(string path) => Path.GetDirectoryName(Path.GetFullPath(path));

        // A name that is no path is refused when the file is saved.
        if (output.Length == 0 || output.Contains('\0') || FolderOf(output) == FolderOf(tank.File.Path))
        {
            return [];
        }

        var named = tank.Written.Where(pair => pair.Key.Input.Type.Kind == TypeKind.File);
        return [.. named.Select(pair => SizingFaults.NamedFileLeftBehind(pair.Key, pair.Value))];
    }
}
