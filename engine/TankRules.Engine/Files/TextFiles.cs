using System.Security.Cryptography;
using System.Text;
using TankRules.Language;
using TankRules.Language.Text;

namespace TankRules.Engine.Files;

/// <summary>Reads text files as people save them.</summary>
/// <param name="legacy">
/// The code page of files that are not Unicode. It cannot be told from their bytes, so without it they are refused.
/// </param>
internal sealed class TextFiles(Encoding? legacy = null)
{
    private static readonly UTF8Encoding Utf8 = new(false, throwOnInvalidBytes: true);

    public static TextFiles Unicode { get; } = new();

    /// <summary>As the user named it.</summary>
    public string? CodePage { get; private init; }

    /// <summary>These are read in place of their files.</summary>
    public Buffers Buffers { get; private init; } = Buffers.None;

    public static TextFiles WithCodePage(string name) =>
        new(FindEncoding(name) ?? throw FileFaults.UnknownEncoding(name)) { CodePage = name };

    /// <summary>SHA-256 of the text in UTF-8 with LF line endings, so that it is the same in every checkout.</summary>
    public static string Hash(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));

    /// <summary>
    /// The Unicode encoding that a file's first bytes point to, and the length of its byte-order mark.
    /// </summary>
    public static (Encoding Encoding, int Mark) Detect(ReadOnlySpan<byte> bytes) =>
        bytes switch
        {
            [0xEF, 0xBB, 0xBF, ..] => (Utf8, 3),
            [0xFF, 0xFE, 0, 0, ..] => (new UTF32Encoding(false, false, true), 4),
            [0xFF, 0xFE, ..] => (new UnicodeEncoding(false, false, true), 2),
            [0xFE, 0xFF, ..] => (new UnicodeEncoding(true, false, true), 2),
            [not 0, 0, ..] => (new UnicodeEncoding(false, false, true), 0),
            [0, not 0, ..] => (new UnicodeEncoding(true, false, true), 0),
            _ => (Utf8, 0),
        };

    public TextFiles With(Buffers buffers) => new(legacy) { CodePage = CodePage, Buffers = buffers };

    public bool Exists(string path) => File.Exists(path) || Buffers.TextOf(path) is not null;

    /// <param name="shownAs">The name in messages, if not the path.</param>
    public SourceFile Read(string path, string? shownAs = null)
    {
        var name = shownAs ?? path;
        return Buffers.TextOf(path) is { } unsaved
            ? Buffers.AsFile(name, unsaved)
            : Decode(name, ReadBytes(path, name));
    }

    /// <param name="firstLine">Where the bytes stand in their file.</param>
    public SourceFile Decode(string name, ReadOnlySpan<byte> bytes, int firstLine = 1)
    {
        var (encoding, mark) = Detect(bytes);
        try
        {
            return new SourceFile(name, encoding.GetString(bytes[mark..]), firstLine);
        }
        catch (DecoderFallbackException) when (legacy is not null && encoding == Utf8 && mark == 0)
        {
            return new SourceFile(name, legacy.GetString(bytes), firstLine);
        }
        catch (DecoderFallbackException)
        {
            var damaged = new SourceFile(name, Encoding.UTF8.GetString(bytes[mark..]), firstLine);
            var at = Math.Max(0, damaged.Text.IndexOf('\uFFFD'));
            throw FileFaults.NotUnicode(new Span(damaged, at, Math.Min(at + 1, damaged.Text.Length)));
        }
    }

    /// <summary>The text in the encoding, and with the line endings, of a file that has been read.</summary>
    public byte[] EncodeLike(string path, string text)
    {
        if (!File.Exists(path) && Buffers.TextOf(path) is not null)
        {
            return Utf8.GetBytes(text);
        }

        var bytes = ReadBytes(path, path);
        var (encoding, mark) = Detect(bytes);
        if (legacy is not null && encoding == Utf8 && !System.Text.Unicode.Utf8.IsValid(bytes))
        {
            encoding = legacy;
        }

        var hasCarriageReturns = encoding.GetString(bytes[mark..]).Contains("\r\n", StringComparison.Ordinal);
        return [.. bytes[..mark], .. encoding.GetBytes(hasCarriageReturns ? text.Replace("\n", "\r\n") : text)];
    }

    private static Encoding? FindEncoding(string name)
    {
        var provider = CodePagesEncodingProvider.Instance;
        var isNumber = int.TryParse(name, out var number) && number is > 0 and <= ushort.MaxValue;
        if ((isNumber ? provider.GetEncoding(number) : provider.GetEncoding(name)) is { } codePage)
        {
            return codePage;
        }

        return Encoding
            .GetEncodings()
            .FirstOrDefault(known => string.Equals(known.Name, name, StringComparison.OrdinalIgnoreCase))
            ?.GetEncoding();
    }

    // A pipe has no length, so the limit is held while reading.
    private static ReadOnlySpan<byte> ReadBytes(string path, string name)
    {
        try
        {
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
            var hasLength = stream.CanSeek && stream.Length is > 0 and < Limits.FileBytes;
            var buffer = new byte[(hasLength ? stream.Length : Limits.FileBytes) + 1];
            var length = stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);
            if (length == buffer.Length)
            {
                throw FileFaults.TooLarge(name);
            }

            return buffer.AsSpan(0, length);
        }
        catch (Exception exception) when (FileFaults.IsFileError(exception))
        {
            throw FileFaults.Unreadable(name, path, exception);
        }
    }
}
