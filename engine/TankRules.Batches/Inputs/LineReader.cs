using System.Text;
using TankRules.Engine.Files;
using TankRules.Language;
using TankRules.Language.Text;

namespace TankRules.Batches.Inputs;

/// <param name="Bytes">Without the line ending; null for a line that is longer than a tank file may be.</param>
internal readonly record struct Line(int Number, byte[]? Bytes)
{
    public SourceFile Decode(string path, TextFiles files)
    {
        if (Bytes is null)
        {
            throw new BadInputException([BatchFaults.LineTooLong(path, Number)]);
        }

        return files.Decode(path, Bytes, Number);
    }
}

/// <summary>
/// Streams the lines of a file of any size, with any line ending. UTF-16 comes as UTF-8; all else as it stands.
/// </summary>
internal sealed class LineReader : IDisposable
{
    private readonly string _path;
    private readonly Stream _stream;
    private byte[] _buffer = new byte[1 << 16];
    private int _start;
    private int _end;
    private int _number;
    private bool _followsReturn;

    private LineReader(string path)
    {
        _path = path;
        var file = InputFile.Open(path);
        var read = file.ReadAtLeast(_buffer.AsSpan(0, 4), 4, throwOnEndOfStream: false);
        var (encoding, mark) = TextFiles.Detect(_buffer.AsSpan(0, read));
        file.Position = mark;
        _stream = encoding is UTF8Encoding ? file : Encoding.CreateTranscodingStream(file, encoding, Encoding.UTF8);
    }

    public static IEnumerable<Line> Read(string path)
    {
        using var reader = InputFile.Guarded(path, () => new LineReader(path));
        while (reader.Next() is { } line)
        {
            yield return line;
        }
    }

    public void Dispose() => _stream.Dispose();

    private Line? Next()
    {
        if (_followsReturn && (_start < _end || Fill()) && _buffer[_start] == '\n')
        {
            _start++;
        }

        var isTooLong = false;
        int length;
        while ((length = _buffer.AsSpan(_start, _end - _start).IndexOfAny((byte)'\n', (byte)'\r')) < 0)
        {
            if (_end - _start > Limits.FileBytes)
            {
                isTooLong = true;
                _start = _end;
            }

            if (!Fill())
            {
                break;
            }
        }

        var hasEnding = length >= 0;
        if (!hasEnding && _start == _end && !isTooLong)
        {
            return null;
        }

        var bytes = _buffer.AsSpan(_start, hasEnding ? length : _end - _start);
        _followsReturn = hasEnding && _buffer[_start + length] == '\r';
        _start += hasEnding ? length + 1 : bytes.Length;
        return new Line(++_number, isTooLong || bytes.Length > Limits.FileBytes ? null : bytes.ToArray());
    }

    private bool Fill()
    {
        var kept = _buffer.AsSpan(_start, _end - _start);
        if (kept.Length > _buffer.Length / 2)
        {
            _buffer = new byte[2 * _buffer.Length];
        }

        kept.CopyTo(_buffer);
        _start = 0;
        _end = kept.Length;
        var count = InputFile.Guarded(_path, () => _stream.Read(_buffer, _end, _buffer.Length - _end));
        _end += count;
        return count > 0;
    }
}
