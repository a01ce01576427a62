using System.ComponentModel;
using System.Diagnostics;
using TankRules.Language.Text;

namespace TankRules.Reports.Documents;

/// <summary>An installed Chromium, Chrome or Edge, which prints HTML to PDF.</summary>
internal sealed record Browser(string Executable)
{
    public const string Variable = "TANKRULES_BROWSER";

    // Whatever a template says, the printed page loads no file and runs no script.
    private const string Policy =
        "<!doctype html><meta charset=\"utf-8\"><meta http-equiv=\"Content-Security-Policy\" "
        + "content=\"default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:\">";

    private static readonly string[] Commands =
    [
        "chromium",
        "chromium-browser",
        "google-chrome",
        "google-chrome-stable",
        "microsoft-edge",
        "chrome.exe",
        "msedge.exe",
    ];

    private static readonly string[] Switches =
    [
        "--headless",
        "--disable-gpu",
        "--no-first-run",
        "--disable-extensions",
        "--disable-background-networking",
        "--disable-component-update",
        "--host-resolver-rules=MAP * ~NOTFOUND",
        "--no-pdf-header-footer",
        "--generate-pdf-document-outline",
    ];

    public static Browser Find()
    {
        if (Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } named)
        {
            return File.Exists(named) ? new Browser(named) : throw ReportFaults.NoSuchBrowser(named);
        }

        var installed = UsualPlaces().FirstOrDefault(File.Exists) ?? throw ReportFaults.NoBrowser();
        return new Browser(installed);
    }

    public byte[] Print(string html, CancellationToken cancellation)
    {
        var folder = Directory.CreateTempSubdirectory("tankrules-").FullName;
        try
        {
            var page = Path.Combine(folder, "report.html");
            var pdf = Path.Combine(folder, "report.pdf");

            // The entity leaves text as it was, and keeps a template from sending the browser to another page.
            var defused = html.Replace("http-equiv", "http&#45;equiv", StringComparison.OrdinalIgnoreCase);
            File.WriteAllText(page, Policy + defused);

            string[] arguments =
            [
                .. Switches,
                $"--user-data-dir={Path.Combine(folder, "profile")}",
                $"--print-to-pdf={pdf}",
                new Uri(page).AbsoluteUri,
            ];
            var complaint = Run(arguments, cancellation);
            if (!File.Exists(pdf))
            {
                throw ReportFaults.PrintingFailed(Executable, complaint);
            }

            return SteadyPdf.Of(File.ReadAllBytes(pdf));
        }
        finally
        {
            Clear(folder);
        }
    }

    private static IEnumerable<string> UsualPlaces() =>
        [
            .. Commands.SelectMany(OnThePath),
            .. Under("ProgramFiles"),
            .. Under("ProgramFiles(x86)"),
            .. Under("LocalAppData"),
            "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
            "/Applications/Chromium.app/Contents/MacOS/Chromium",
            "/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge",
        ];

    private static IEnumerable<string> OnThePath(string command)
    {
        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        return folders.Where(Path.IsPathFullyQualified).Select(folder => Path.Combine(folder, command));
    }

    private static string[] Under(string variable) =>
        Environment.GetEnvironmentVariable(variable) is { Length: > 0 } folder
            ?
            [
                Path.Combine(folder, @"Google\Chrome\Application\chrome.exe"),
                Path.Combine(folder, @"Microsoft\Edge\Application\msedge.exe"),
            ]
            : [];

    private static void Clear(string folder)
    {
        try
        {
            Directory.Delete(folder, recursive: true);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            // A child process of the browser may still hold a file of its profile. That is no reason to lose the PDF.
        }
    }

    /// <summary>Returns the browser's last words.</summary>
    private string Run(string[] arguments, CancellationToken cancellation)
    {
        // Chromium refuses to start its sandbox as root, as in most containers.
        var isRoot = Environment.IsPrivilegedProcess && OperatingSystem.IsLinux();
        var start = new ProcessStartInfo(Executable, isRoot ? ["--no-sandbox", .. arguments] : arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        try
        {
            using var process = Process.Start(start)!;
            string? lastWords = null;
            process.ErrorDataReceived += (_, line) =>
                lastWords = string.IsNullOrWhiteSpace(line.Data) ? lastWords : line.Data;
            process.BeginErrorReadLine();
            process.BeginOutputReadLine();
            using var stop = cancellation.Register(() => process.Kill(entireProcessTree: true));
            if (!process.WaitForExit(TimeSpan.FromMinutes(ReportLimits.PrintingMinutes)))
            {
                process.Kill(entireProcessTree: true);
                throw ReportFaults.PrintingFailed(
                    Executable,
                    $"it had not finished after {ReportLimits.PrintingMinutes} minutes."
                );
            }

            cancellation.ThrowIfCancellationRequested();
            return lastWords is null
                ? $"it ended with exit code {process.ExitCode}."
                : PlainText.Shorten(lastWords, 300);
        }
        catch (Win32Exception)
        {
            return "it cannot be started.";
        }
    }
}
