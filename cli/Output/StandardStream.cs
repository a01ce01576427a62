using Microsoft.Win32.SafeHandles;

namespace TankRules.Cli.Output;

/// <summary>Standard output or error, with a say in what happens when it cannot be written.</summary>
internal sealed class StandardStream(Stream inner, Action<Exception> onFailure) : Stream
{
    public override bool CanRead => false;
    public override bool CanSeek => false;
    public override bool CanWrite => true;
    public override long Length => throw new NotSupportedException();
    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    public static Stream Output() =>
        new StandardStream(OpenPipe() ?? Console.OpenStandardOutput(), cause => throw CommandFaults.OutputLost(cause));

    /// <summary>With nowhere left to complain, the exit code alone tells.</summary>
    public static Stream Error() => new StandardStream(Console.OpenStandardError(), _ => { });

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        try
        {
            inner.Write(buffer);
        }
        catch (Exception cause) when (cause is IOException or UnauthorizedAccessException)
        {
            onFailure(cause);
        }
    }

    public override void Flush() { }

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    // The console's own stream takes a closed pipe for success, so a long run would go on for nobody.
    private static FileStream? OpenPipe() =>
        !OperatingSystem.IsWindows()
        && Console.IsOutputRedirected
        && new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0)
            is { CanSeek: false } pipe
            ? pipe
            : null;
}
