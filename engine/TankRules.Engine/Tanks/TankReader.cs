using TankRules.Engine.Files;
using TankRules.Engine.Quantities;
using TankRules.Language.Evaluation;
using TankRules.Language.Text;

namespace TankRules.Engine.Tanks;

/// <summary>Reads tank files against the declared inputs. It may be shared between threads.</summary>
/// <param name="mark">For a file that states none of its own.</param>
internal sealed class TankReader(InputTree tree, TextFiles files, DecimalMark mark = DecimalMark.Unstated)
{
    public InputTree Tree => tree;

    /// <summary>Takes the path of each file that a tank names, as it is read.</summary>
    public Action<string>? OnNamedFile { get; init; }

    /// <summary>The tank stands only if no error was added. Text that is not JSON throws at once.</summary>
    public Tank Read(string path, IReadOnlyList<Span> settings, DiagnosticBag diagnostics)
    {
        var file = files.Read(path);
        return Read(file, settings, diagnostics) with { ReadFile = FilesBeside(path) };
    }

    /// <summary>Reads the files that the tanks of a file name.</summary>
    public Func<string, SourceFile> FilesBeside(string path)
    {
        var folder = Path.GetDirectoryName(Path.GetFullPath(path))!;
        return name =>
        {
            var named = Confined.Resolve(folder, name.Replace('\\', '/')) ?? throw FileFaults.OutsideFolder(name);
            OnNamedFile?.Invoke(named);
            return files.Read(named, name);
        };
    }

    public Tank Read(SourceFile file, IReadOnlyList<Span> settings, DiagnosticBag diagnostics)
    {
        var draft = new TankDraft(tree, new DiagnosticBag());
        draft.ReadDocument(file.Whole);
        return Read(draft, file, settings, diagnostics);
    }

    /// <summary>
    /// Finishes a tank whose values have been gathered from <paramref name="file"/>, in whatever form it has.
    /// </summary>
    public Tank Read(TankDraft draft, SourceFile file, IReadOnlyList<Span> settings, DiagnosticBag diagnostics)
    {
        var faults = draft.Diagnostics;
        foreach (var setting in settings)
        {
            Settings.Apply(draft, setting, faults);
        }

        var values = Convert(draft, file, faults);
        diagnostics.AddRange(faults.All);
        return new Tank(
            file,
            draft.Heading.Value,
            values,
            draft.Values,
            [.. settings.Select(setting => setting.Text.Trim())],
            faults.All
        )
        {
            AssumedMark = mark,
            CodePage = files.CodePage,
        };
    }

    private InputValues Convert(TankDraft draft, SourceFile file, DiagnosticBag faults)
    {
        var values = new InputValues(tree.Model);
        var reader = new ValueReader(values, draft.Heading.Value.DecimalMarkOr(mark), faults);
        foreach (var (list, (count, _)) in draft.Lists)
        {
            values.Set(list, 0, count);
        }

        foreach (var (key, written) in draft.Values)
        {
            reader.Read(key, written);
        }

        Plausibility.Report(tree.Model, values, PlaceOf, faults);
        return values;

        Span PlaceOf(InputKey? key) =>
            key is not { } known
                ? new Span(file, 0, 0)
                : draft.Values.GetValueOrDefault(known)?.At
                    ?? draft.Lists.GetValueOrDefault(known.Input.Set ?? known.Input).At
                    ?? new Span(file, 0, 0);
    }
}
