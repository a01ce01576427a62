using System.IO.Compression;
using System.Xml;
using TankRules.Batches.Inputs;
using TankRules.Engine.Files;

namespace TankRules.Batches.Registers.Workbooks;

/// <summary>What a part refers to.</summary>
/// <param name="Kind">The last word of its type.</param>
internal sealed record Relation(string? Id, string Kind, string Part);

/// <summary>The parts of an XLSX file, as streams of XML that are held to the limits on their size.</summary>
internal sealed class WorkbookFile : IDisposable
{
    private readonly string _path;
    private readonly ZipArchive _zip;

    public WorkbookFile(string path)
    {
        _path = path;
        var file = InputFile.Open(path);
        try
        {
            _zip = Guarded(() => new ZipArchive(file));
            if (Guarded(() => _zip.Entries.Sum(entry => (double)entry.Length)) > BatchLimits.UnpackedWorkbookBytes)
            {
                throw RegisterFaults.WorkbookTooLarge(path, "the workbook", BatchLimits.UnpackedWorkbookBytes);
            }
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    /// <summary>On the part's outermost element. The archive gives no more bytes than the entry declares.</summary>
    public PartReader Open(string part, int version, long mostBytes = BatchLimits.WorkbookPartBytes)
    {
        var entry = _zip.Entries.FirstOrDefault(entry => IsPart(entry, part))
            ?? throw RegisterFaults.NotAWorkbook(_path);
        if (entry.Length > mostBytes)
        {
            throw RegisterFaults.WorkbookTooLarge(_path, $"its part {part}", mostBytes);
        }

        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Prohibit,
            CloseInput = true,
            CheckCharacters = false,
            MaxCharactersInDocument = mostBytes,
        };
        var xml = XmlReader.Create(entry.Open(), settings);
        xml.MoveToContent();
        return new PartReader(xml, _path, version);
    }

    public List<Relation> RelationsOf(string part)
    {
        var folder = part[..(part.LastIndexOf('/') + 1)];
        using var xml = Open($"{folder}_rels/{part[folder.Length..]}.rels", PartReader.EveryVersion);
        string Target() => xml["Target"] is ['/', .. var rooted] ? rooted : folder + xml["Target"];
        return [.. xml.Within().Select(_ => new Relation(xml["Id"], xml["Type"]?.Split('/')[^1] ?? "", Target()))];
    }

    public T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception exception) when (IsDamage(exception))
        {
            throw RegisterFaults.NotAWorkbook(_path);
        }
        catch (Exception exception) when (FileFaults.IsFileError(exception))
        {
            throw FileFaults.Unreadable(_path, _path, exception);
        }
    }

    public void Dispose() => _zip.Dispose();

    private static bool IsPart(ZipArchiveEntry entry, string part) =>
        string.Equals(entry.FullName.Replace('\\', '/'), part, StringComparison.OrdinalIgnoreCase);

    private static bool IsDamage(Exception exception) =>
        exception
            is InvalidDataException
                or XmlException
                or FormatException
                or OverflowException
                or NotSupportedException;
}
