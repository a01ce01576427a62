using System.Text;
using TankRules.Engine.Files;

namespace TankRules.Batches.Inputs;

internal static class InputFile
{
    /// <summary>An input is read more than once, which a pipe does not allow.</summary>
    public static FileStream Open(string path)
    {
        var file = Guarded(path, () =>
            new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0)
        );
        if (!file.CanSeek)
        {
            file.Dispose();
            throw BatchFaults.NotAFile(path);
        }

        return file;
    }

    /// <summary>Names the file in whatever goes wrong while it is read.</summary>
    public static T Guarded<T>(string path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (DecoderFallbackException)
        {
            throw BatchFaults.BrokenUnicode(path);
        }
        catch (Exception exception) when (FileFaults.IsFileError(exception))
        {
            throw FileFaults.Unreadable(path, path, exception);
        }
    }
}
