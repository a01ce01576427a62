using System.Security.Cryptography;
using System.Text;
using TankRules.Batches.Inputs;
using TankRules.Engine.Files;
using TankRules.Engine.Results;

namespace TankRules.Batches;

/// <summary>The hashes by which runs, and the work within them, are told apart.</summary>
internal static class Digest
{
    public static string Of(IEnumerable<string?> parts)
    {
        var text = new StringBuilder();
        foreach (var part in parts)
        {
            text.Append(part?.Length ?? -1).Append(':').Append(part);
        }

        return TextFiles.Hash(text.ToString());
    }

    public static string OfFile(string path)
    {
        using var file = InputFile.Open(path);
        return InputFile.Guarded(path, () => Convert.ToHexStringLower(SHA256.HashData(file)));
    }

    /// <summary>Covers all but the tanks themselves, and no path, so that it is the same on every machine.</summary>
    public static string OfSetup(BatchOptions options) =>
        Of([
            CheckResult.ToolVersion,
            options.BaseTank is { } path ? OfFile(path) : null,
            Of(options.Catalogue.Files.Select(file => TextFiles.Hash(file.Source.Text)).Order(StringComparer.Ordinal)),
            Of(options.Standards.Select(name => options.Catalogue.HashOf(options.Catalogue.FindId(name)!))),
            .. options.StatedOptions,
        ]);
}
