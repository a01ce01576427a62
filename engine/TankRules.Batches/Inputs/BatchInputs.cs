using TankRules.Batches.Registers;
using TankRules.Engine.Files;
using TankRules.Language.Text;

namespace TankRules.Batches.Inputs;

/// <summary>
/// The tanks of a run, in order. What is wrong with an input as a whole is found here, before any tank is checked.
/// </summary>
internal sealed class BatchInputs
{
    private readonly List<IEnumerable<Entry>> _parts = [];
    private readonly List<string> _files = [];
    private readonly RegisterOptions _registers;
    private readonly DiagnosticBag _diagnostics;

    /// <param name="outputs">Left out of the folders that are searched.</param>
    public BatchInputs(
        IEnumerable<string> paths,
        RegisterOptions registers,
        IReadOnlyList<string> outputs,
        DiagnosticBag diagnostics
    )
    {
        _registers = registers;
        _diagnostics = diagnostics;
        foreach (var path in paths)
        {
            try
            {
                var first = _parts.Count;
                Add(path, outputs);
                if (!_parts.Skip(first).Any(part => part.Any()))
                {
                    diagnostics.NoTanks(path);
                }
            }
            catch (BadInputException fault)
            {
                diagnostics.AddRange(fault.Diagnostics);
            }
        }
    }

    public IReadOnlyList<string> Files => _files;

    /// <summary>Streamed from the files each time.</summary>
    public IEnumerable<Entry> Entries => _parts.SelectMany(part => part);

    private static string KindOf(string path) => Path.GetExtension(path).ToLowerInvariant();

    private void Add(string path, IReadOnlyList<string> outputs)
    {
        var isRegister = !Directory.Exists(path) && KindOf(path) is ".csv" or ".tsv" or ".txt" or ".xlsx" or ".xlsm";
        if (!isRegister && _registers.Base is not null)
        {
            throw BatchFaults.BaseWithoutRegister(path);
        }

        if (Directory.Exists(path))
        {
            AddFolder(path, outputs);
            return;
        }

        InputFile.Open(path).Dispose();
        _files.Add(path);
        switch (KindOf(path))
        {
            case ".json":
                _parts.Add([new FileEntry(path)]);
                break;
            case ".jsonl" or ".ndjson":
                _parts.Add(JsonLineEntry.In(path));
                break;
            case ".xlsx" or ".xlsm":
                var sheets = RegisterFiles.InWorkbook(path, _registers, _diagnostics);
                _parts.AddRange(sheets.Select(register => register.Entries));
                break;
            case ".csv" or ".tsv" or ".txt":
                _parts.Add(RegisterFiles.InCsv(path, _registers, _diagnostics).Entries);
                break;
            default:
                throw BatchFaults.UnknownInputKind(path);
        }
    }

    // In the same order on every machine, for the shards to agree.
    private void AddFolder(string folder, IReadOnlyList<string> outputs)
    {
        var options = new EnumerationOptions
        {
            RecurseSubdirectories = true,
            MaxRecursionDepth = BatchLimits.FolderDepth,
            IgnoreInaccessible = false,
        };
        var found = InputFile.Guarded(folder, () =>
            Directory
                .EnumerateFiles(folder, "*", options)
                .OrderBy(path => path.Replace('\\', '/'), StringComparer.Ordinal)
                .ToList()
        );
        var tanks = found.Where(path => KindOf(path) == ".json").DistinctBy(path => Confined.RealPath(path)).ToList();
        _files.AddRange(tanks);
        _parts.Add(tanks.Select(path => new FileEntry(path)));
        var others = found.FindAll(path =>
            KindOf(path) is ".csv" or ".xlsx" or ".jsonl" && !outputs.Any(output => Confined.AreSame(path, output))
        );
        if (others.Count > 0)
        {
            _diagnostics.LeftInFolder(folder, others);
        }
    }
}
