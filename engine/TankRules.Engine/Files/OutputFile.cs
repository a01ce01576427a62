using System.Text;

namespace TankRules.Engine.Files;

/// <summary>Writes a file whole or not at all: beside its place first, then moved into it.</summary>
internal static class OutputFile
{
    /// <param name="inputs">Files that the run read, which it must never overwrite.</param>
    public static void Write(string path, string text, IEnumerable<string> inputs) =>
        Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)), inputs);

    public static void CreateFolder(string path) => Guarded(path, () => Directory.CreateDirectory(path));

    /// <summary>Names the file in whatever goes wrong while it is written.</summary>
    public static T Guarded<T>(string path, Func<T> write)
    {
        try
        {
            return write();
        }
        catch (Exception exception) when (FileFaults.IsFileError(exception))
        {
            throw FileFaults.Unwritable(path, exception);
        }
    }

    public static void Write(string path, Action<Stream> write, IEnumerable<string> inputs)
    {
        string? draft = null;
        try
        {
            if (IsDevice(path))
            {
                using var device = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
                write(device);
                return;
            }

            var target = Confined.RealPath(path) ?? path;
            if (File.Exists(target) && inputs.Any(input => Confined.AreSame(target, input)))
            {
                throw FileFaults.WouldOverwriteInput(path);
            }

            draft = Path.Combine(Path.GetDirectoryName(target) ?? "", $".tankrules-{Guid.NewGuid():N}.part");
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write))
            {
                write(stream);
            }

            File.Move(draft, target, overwrite: true);
        }
        catch (Exception exception) when (FileFaults.IsFileError(exception))
        {
            throw FileFaults.Unwritable(path, exception);
        }
        finally
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }
        }
    }

    // Moving a file onto /dev/null or /dev/stdout would take the device's place.
    private static bool IsDevice(string path) =>
        new[] { Path.GetFullPath(path), Confined.RealPath(path) }.Any(name =>
            Path.GetDirectoryName(name) is "/dev" or "/dev/fd"
        );
}
