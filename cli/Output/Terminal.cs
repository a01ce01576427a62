using System.Text;
using TankRules.Language.Text;
using TankRules.Workspaces;

namespace TankRules.Cli.Output;

/// <summary>The values are ANSI codes.</summary>
internal enum Style
{
    Plain = 0,
    Strong = 1,
    Faint = 2,
    Bad = 31,
    Good = 32,
    Doubtful = 33,
}

internal readonly record struct Styled(string Text, Style Style = Style.Plain)
{
    public static implicit operator Styled(string text) => new(text);

    public static implicit operator Styled((string Text, Style Style) piece) => new(piece.Text, piece.Style);
}

/// <summary>Results go to <see cref="Out"/>; diagnostics and progress to <see cref="Error"/>.</summary>
/// <param name="ShowsProgress">Standard error is a terminal, where a line can be rewritten.</param>
internal sealed record Terminal(TextWriter Out, TextWriter Error, bool HasColour = false, bool ShowsProgress = false)
    : IProgress<Notice>
{
    private const string EraseLine = "\r\e[K";

    private readonly Lock _progress = new();
    private bool _hasProgressLine;

    /// <summary>Cancelled by Ctrl-C.</summary>
    public CancellationToken Interruption { get; init; }

    /// <summary>
    /// Set by the launcher: ends this run, and starts it again in the full program. Nothing may have been written yet.
    /// </summary>
    public Action? HandOver { get; set; }

    public static Terminal OfProcess()
    {
        var utf8 = new UTF8Encoding(false);
        if (OperatingSystem.IsWindows() && !Console.IsOutputRedirected)
        {
            Console.OutputEncoding = utf8;
        }

        var isCapable = Environment.GetEnvironmentVariable("TERM") != "dumb";
        return new Terminal(
            new StreamWriter(StandardStream.Output(), utf8, 1 << 16)
            {
                NewLine = "\n",
                AutoFlush = !Console.IsOutputRedirected,
            },
            new StreamWriter(StandardStream.Error(), utf8) { NewLine = "\n", AutoFlush = true },
            HasColour: isCapable
                && !Console.IsOutputRedirected
                && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR")),
            ShowsProgress: isCapable && !Console.IsErrorRedirected
        );
    }

    /// <summary>One line of results. Whatever a terminal would obey is taken out of the text.</summary>
    public void Line(params IEnumerable<Styled> pieces)
    {
        EndProgress();
        Out.WriteLine(string.Concat(pieces.Select(Render)).TrimEnd());
    }

    /// <summary>How far a long run has come, in a line that the next one replaces. Any thread may call it.</summary>
    public void Progress(string line)
    {
        lock (_progress)
        {
            if (ShowsProgress)
            {
                Error.Write(EraseLine + PlainText.Shorten(PlainText.Of(line)));
                _hasProgressLine = true;
            }
        }
    }

    public void EndProgress()
    {
        lock (_progress)
        {
            if (_hasProgressLine)
            {
                Error.Write(EraseLine);
                _hasProgressLine = false;
            }
        }
    }

    public void Report(Notice value)
    {
        switch (value)
        {
            case Notice.Stage stage:
                Progress(stage.Line);
                break;
            case Notice.ProcedureStarting:
                HandOver?.Invoke();
                break;
            case Notice.EarlyWarnings early:
                // A later hand-over would repeat them.
                HandOver?.Invoke();
                Report(early.Warnings);
                break;
        }
    }

    public void Report(IEnumerable<Diagnostic> diagnostics)
    {
        EndProgress();
        foreach (var diagnostic in diagnostics)
        {
            Error.WriteLine(Phrasebook.English.InFull(diagnostic));
        }
    }

    private string Render(Styled piece)
    {
        var text = PlainText.Of(piece.Text);
        return HasColour && piece.Style != Style.Plain ? $"\e[{(int)piece.Style}m{text}\e[0m" : text;
    }
}
