using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Microsoft.Win32.SafeHandles;
using TankRules.Batches.Inputs;
using TankRules.Batches.Records;
using TankRules.Engine.Catalogues;
using TankRules.Engine.Files;
using TankRules.Engine.Tanks;
using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Text;
using TankRules.Language.Units;

namespace TankRules.Batches.Checking;

/// <summary>
/// The findings of finished tanks, by the hash of all that they came from. A line is a key, a checksum and JSON, and is
/// added as soon as its tank is done. One that is damaged, or of another build of the program, is never found, and its
/// tank is checked again. It may be shared between threads.
/// </summary>
internal sealed class Journal : IDisposable
{
    public const string Extension = ".journal";

    private const int KeyLength = 32;
    private const int ChecksumLength = 16;
    private const int HeadLength = KeyLength + 1 + ChecksumLength + 1;

    private readonly string _path;
    private readonly string _setup;
    private readonly SafeFileHandle _file;
    private readonly Dictionary<Guid, (long Offset, int Length)> _lines = [];
    private readonly Lock _writing = new();
    private long _end;

    /// <param name="setup">The hash of what all tanks share.</param>
    public Journal(string path, string setup)
    {
        _path = path;
        _setup = Digest.Of([setup, .. Installation.Builds, typeof(Journal).Module.ModuleVersionId.ToString()]);
        if (File.Exists(path))
        {
            FindLines();
        }

        _file = OutputFile.Guarded(path, () =>
            File.OpenHandle(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None)
        );
        _end = RandomAccess.GetLength(_file);

        // The last line may have been cut short.
        Append("\n"u8.ToArray());
    }

    public string KeyOf(Plan plan, InputValues values, TankHeading heading, UnitSystem units, TankReport? report)
    {
        var digest = Digest.Of([
            _setup,
            units.ToString(),
            $"{heading.Format} {plan.Selection.Remit.IsWhole} {plan.Catalogue.Release}",
            Digest.Of(heading.CheckedElsewhere.Select(handOver => handOver.ToString())),
            .. plan.Selection.Standards.Select(chosen => Describe(chosen, plan.Catalogue)),
            .. Given(plan.Catalogue.Model, values),
            .. ShownIn(report),
        ]);
        return digest[..KeyLength];
    }

    /// <summary>Null unless the files that the tank names, and its report, are still as they were.</summary>
    public StandardFindings[]? Find(string key, Func<string, SourceFile> readFile, TankReport? report)
    {
        if (!_lines.TryGetValue(Guid.Parse(key), out var place))
        {
            return null;
        }

        try
        {
            var line = new byte[place.Length];
            InputFile.Guarded(_path, () => RandomAccess.Read(_file, line, place.Offset));
            if (!line.AsSpan().StartsWith(HeadOf(key, line.AsSpan(HeadLength))))
            {
                return null;
            }

            return JsonLine.TryRead(line.AsMemory(HeadLength), json =>
                IsCurrent(json, readFile, report) ? RecordJson.ReadStandards(json) : null
            );
        }
        catch (BadInputException)
        {
            return null;
        }
    }

    /// <summary>
    /// An error may be the machine's, as when a script runs out of time, so a tank with one is not finished.
    /// </summary>
    public void Add(string key, StandardFindings[] standards, IReadOnlyList<SourceFile> files, TankReport? report)
    {
        if (standards.Any(standard => standard.Checks.Any(check => check.Verdict == Verdict.Error)))
        {
            return;
        }

        var body = JsonLine.Write(json =>
        {
            json.Objects("files", files, file =>
            {
                json.Field("name", file.Path);
                json.Field("sha256", TextFiles.Hash(file.Text));
            });
            json.Field("report_sha256", report is null ? null : Digest.OfFile(report.Path));
            RecordJson.WriteStandards(json, standards);
        });
        Append([.. HeadOf(key, body.AsSpan(..^1)), .. body]);
    }

    public void Dispose() => _file.Dispose();

    private static byte[] HeadOf(string key, ReadOnlySpan<byte> body)
    {
        var hash = SHA256.HashData([.. Encoding.ASCII.GetBytes(key), .. body]);
        var checksum = Convert.ToHexStringLower(hash)[..ChecksumLength];
        return Encoding.ASCII.GetBytes($"{key} {checksum} ");
    }

    private static bool IsCurrent(JsonElement json, Func<string, SourceFile> readFile, TankReport? report)
    {
        bool IsUnchanged(JsonElement file) => TextFiles.Hash(readFile(file.Text("name")).Text) == file.Text("sha256");

        if (json.List("files", IsUnchanged).Contains(false))
        {
            return false;
        }

        return report is null || Digest.OfFile(report.Path) == json.Text("report_sha256");
    }

    private static string Describe(Chosen chosen, Catalogue catalogue)
    {
        var id = chosen.Standard.Id;
        var topics = string.Join(' ', chosen.Topics.Select(topic => topic.Name));
        return $"{id} {catalogue.HashOf(id)} {topics}";
    }

    private static string?[] ShownIn(TankReport? report)
    {
        if (report is null)
        {
            return [];
        }

        var tank = report.Tank;
        var written = tank.Written.Values.Select(value => value.Text);
        return [tank.Name, tank.Heading.Project, tank.File.Path, tank.File.Text, .. tank.Heading.Notes, .. written];
    }

    private static IEnumerable<string> Given(Model model, InputValues values)
    {
        foreach (var input in model.Inputs)
        {
            var items = values.Of(input.Index);
            for (var item = 0; item < items.Length; item++)
            {
                if (!double.IsNaN(items[item]))
                {
                    var bits = BitConverter.DoubleToUInt64Bits(items[item]);
                    yield return $"{input.Name} {item} {bits} {values.TextOf(items[item])}";
                }
            }
        }
    }

    private void FindLines()
    {
        var offset = 0L;
        try
        {
            foreach (var line in LineReader.Read(_path).Select(line => line.Bytes ?? []))
            {
                if (line.Length > HeadLength && Guid.TryParse(line.AsSpan(0, KeyLength), out var key))
                {
                    _lines[key] = (offset, line.Length);
                }

                offset += line.Length + 1;
            }
        }
        catch (BadInputException)
        {
            // What cannot be read is done again.
        }
    }

    private void Append(byte[] bytes)
    {
        lock (_writing)
        {
            _end += OutputFile.Guarded(_path, () =>
            {
                RandomAccess.Write(_file, bytes, _end);
                return bytes.Length;
            });
        }
    }
}
