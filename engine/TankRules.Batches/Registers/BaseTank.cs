using TankRules.Engine.Files;
using TankRules.Engine.Quantities;
using TankRules.Engine.Tanks;
using TankRules.Language.Text;

namespace TankRules.Batches.Registers;

/// <summary>The tank file that gives whatever a register's row does not.</summary>
internal sealed class BaseTank
{
    private readonly TankDraft _draft;
    private readonly DecimalMark _mark;

    /// <summary>Throws for its own faults, which every row would repeat.</summary>
    public BaseTank(string path, InputTree tree, TextFiles files, DecimalMark mark)
    {
        Path = path;
        File = files.Read(path);
        _draft = new TankDraft(tree, new DiagnosticBag());
        _draft.ReadDocument(File.Whole);
        var stated = _draft.Heading.Value.DecimalMark;
        _mark = stated == DecimalMark.Unstated ? mark : stated;

        var faults = new DiagnosticBag();
        new TankReader(tree, files, mark).Read(File, [], faults);
        faults.ThrowIfErrors();
    }

    public string Path { get; }

    public SourceFile File { get; }

    public string Hash => field ??= TextFiles.Hash(File.Text);

    /// <summary>Its name is its own, and its decimal mark holds for its own values only.</summary>
    public void CopyTo(TankDraft draft)
    {
        foreach (var (key, written) in _draft.Values)
        {
            draft.Values[key] = written with { Mark = _mark };
        }

        foreach (var (list, size) in _draft.Lists)
        {
            draft.Lists[list] = size;
        }

        draft.Heading.Value = _draft.Heading.Value with { Name = null, DecimalMark = DecimalMark.Unstated };
    }
}
