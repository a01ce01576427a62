using TankRules.Language;
using TankRules.Language.Text;

namespace TankRules.Engine.Files;

/// <summary>The messages about files as such.</summary>
internal static class FileFaults
{
    public static bool IsFileError(Exception exception) =>
        exception is IOException or UnauthorizedAccessException or ArgumentException { ParamName: "path" };

    public static BadInputException Unreadable(string name, string path, Exception cause) =>
        new("TR0001", new Phrase("Cannot read '{name}': {why}", name, Why(cause, path)));

    public static BadInputException TooLarge(string name) =>
        new("TR0002", new Phrase("'{name}' is larger than {limit} MiB.", name, Limits.FileBytes >> 20));

    public static BadInputException NotUnicode(Span at) =>
        new(
            "TR0003",
            at,
            "This file is not in UTF-8 or UTF-16.",
            "Save it as UTF-8, or name its code page, as in --encoding windows-1252."
        );

    public static BadInputException UnknownEncoding(string name) =>
        new("TR0004", new Phrase("'{name}' is not a code page.", name), "Write it like windows-1251 or 1251.");

    public static BadInputException Unwritable(string path, Exception cause)
    {
        var why = cause is DirectoryNotFoundException ? "its folder does not exist." : Why(cause, path);
        return new("TR0005", new Phrase("Cannot write '{path}': {why}", path, why));
    }

    public static BadInputException WouldOverwriteInput(string path) =>
        new(
            "TR0006",
            new Phrase("'{path}' is an input of this run, and is not overwritten.", path),
            "Choose another name."
        );

    public static BadInputException OutsideFolder(string name) =>
        new(
            "TR0007",
            new Phrase("'{name}' lies outside the folder of the file that names it.", name),
            "Move it into that folder."
        );

    private static Phrase Why(Exception cause, string path) =>
        cause switch
        {
            _ when Directory.Exists(path) => "it is a folder.",
            FileNotFoundException or DirectoryNotFoundException => "there is no such file.",
            UnauthorizedAccessException => "permission is denied.",
            ArgumentException => "that is not a file name.",
            _ => new Phrase("{cause}.", cause.Message.Split(" : '")[0].TrimEnd('.')),
        };
}
