using System.Security.Cryptography;
using System.Text;

namespace TankRules.Scripting;

/// <summary>
/// Compiled scripts, in a folder that only the user can enter. Whatever goes wrong here costs a compilation and nothing
/// else.
/// </summary>
internal sealed class ScriptCache(string folder)
{
    private const UnixFileMode PrivateFile = UnixFileMode.UserRead | UnixFileMode.UserWrite;
    private const UnixFileMode PrivateFolder = PrivateFile | UnixFileMode.UserExecute;
    private const UnixFileMode OpenToOthers =
        UnixFileMode.GroupRead
        | UnixFileMode.GroupWrite
        | UnixFileMode.GroupExecute
        | UnixFileMode.OtherRead
        | UnixFileMode.OtherWrite
        | UnixFileMode.OtherExecute;

    /// <summary>
    /// Null when there is no such folder. One that others can enter is not trusted: its files are code.
    /// </summary>
    public static ScriptCache? OfUser() =>
        Attempt(() =>
        {
            if (Root() is not { } root)
            {
                return null;
            }

            var path = Path.Combine(root, "scripts");
            var folder = OperatingSystem.IsWindows()
                ? Directory.CreateDirectory(path)
                : Directory.CreateDirectory(path, PrivateFolder);
            return IsPrivate(folder) ? new ScriptCache(path) : null;
        });

    /// <summary>Null when the entry is absent or damaged.</summary>
    public ScriptImage? Read(string key) =>
        Attempt(() =>
        {
            var bytes = File.ReadAllBytes(Path.Combine(folder, key));
            if (bytes.Length < SHA256.HashSizeInBytes)
            {
                return null;
            }

            var body = bytes[SHA256.HashSizeInBytes..];
            if (!bytes.AsSpan().StartsWith(Checksum(key, body)))
            {
                return null;
            }

            var end = sizeof(int) + BitConverter.ToInt32(body);
            return new ScriptImage(body[sizeof(int)..end], body[end..]);
        });

    /// <summary>Beside its place first, so that another run reads the whole entry or none.</summary>
    public void Write(string key, ScriptImage image) =>
        Attempt(() =>
        {
            byte[] body = [.. BitConverter.GetBytes(image.Code.Length), .. image.Code, .. image.Symbols];
            var draft = Path.Combine(folder, $"{Guid.NewGuid():N}.part");
            var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
            if (!OperatingSystem.IsWindows())
            {
                options.UnixCreateMode = PrivateFile;
            }

            try
            {
                using (var stream = new FileStream(draft, options))
                {
                    stream.Write([.. Checksum(key, body), .. body]);
                }

                File.Move(draft, Path.Combine(folder, key), overwrite: true);
                return image;
            }
            finally
            {
                File.Delete(draft);
            }
        });

    private static byte[] Checksum(string key, byte[] body) =>
        SHA256.HashData([.. Encoding.ASCII.GetBytes(key), .. body]);

    private static bool IsPrivate(DirectoryInfo folder) =>
        folder.LinkTarget is null && (OperatingSystem.IsWindows() || (folder.UnixFileMode & OpenToOthers) == 0);

    private static string? Root() =>
        Absolute(Environment.GetEnvironmentVariable("TANKRULES_CACHE"))
        ?? Absolute(Path.Combine(UserCaches(), "tankrules"));

    private static string UserCaches()
    {
        if (OperatingSystem.IsWindows())
        {
            return Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData);
        }

        var home = Environment.GetFolderPath(
            Environment.SpecialFolder.UserProfile,
            Environment.SpecialFolderOption.DoNotVerify
        );
        var usual = Path.Combine(home, OperatingSystem.IsMacOS() ? "Library/Caches" : ".cache");
        return Absolute(Environment.GetEnvironmentVariable("XDG_CACHE_HOME")) ?? usual;
    }

    private static string? Absolute(string? path) => path is not null && Path.IsPathFullyQualified(path) ? path : null;

    private static T? Attempt<T>(Func<T?> work)
        where T : class
    {
        try
        {
            return work();
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
