using Microsoft.Playwright;

namespace TankRules.Tests.InBrowser;

[Slow]
internal sealed class PageTests
{
    // A4 less its margins, in pixels. Letter is wider.
    private const int PrintedWidth = 657;
    private const float PatienceMilliseconds = 120_000;

    private static readonly string Faults = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "faults.js"));

    private TempFolder _folder;
    private IPlaywright _playwright;
    private IBrowser _browser;

    [OneTimeSetUp]
    public async Task StartBrowser()
    {
        var chromium = Installed.Chromium();
        _folder = new TempFolder();
        _playwright = await Playwright.CreateAsync();
        _browser = await _playwright.Chromium.LaunchAsync(new() { ExecutablePath = chromium });
    }

    [OneTimeTearDown]
    public async Task StopBrowser()
    {
        if (_browser is not null)
        {
            await _browser.DisposeAsync();
        }

        _playwright?.Dispose();
        _folder?.Dispose();
    }

    private static IEnumerable<string> Commands() =>
        [
            .. Directory
                .GetFiles(Path.Combine(AppContext.BaseDirectory, "examples"), "*.json")
                .Order()
                .Select(path => "check " + Path.GetFileName(path)),
            "check settlement/surveyed-tank.json --rules settlement --allow-scripts",
            "check fixed-roof.json --units us --standard en14015 --standard en1993-4-2 --standard en1998-4 --standard energoproekt --standard bs2654",
            "check open-top.json --standard zeybek-girders --standard zdravkov-girders --standard en1993-1-6 --only girders --only buckling",
            "compare compare/stability.json",
            "rules show en14015",
        ];

    [TestCaseSource(nameof(Commands))]
    public async Task A_report_opens_without_error_request_dead_link_or_clipping(string command)
    {
        var address = new Uri(await Installed.Report(_folder.PathOf("report.html"), command)).AbsoluteUri;
        await using var context = await Context(new() { Offline = true });
        var page = await context.NewPageAsync();
        var events = new List<string>();
        page.Console += (_, message) => events.Add(message.Text);
        page.PageError += (_, error) => events.Add(error);
        page.Request += (_, request) => events.Add(request.Url);
        await page.GotoAsync(address);
        var onScreen = await page.EvaluateAsync<string[]>(Faults);
        await page.EmulateMediaAsync(new() { Media = Media.Print });
        await page.SetViewportSizeAsync(PrintedWidth, 1000);

        Assert.That(events, Is.EqualTo((string[])[address]));
        Assert.That(await page.Locator("math, td").CountAsync(), Is.GreaterThan(10));
        Assert.That(string.Join('\n', onScreen), Is.Empty, "on screen");
        Assert.That(string.Join('\n', await page.EvaluateAsync<string[]>(Faults)), Is.Empty, "in print");
    }

    [Test]
    public async Task The_search_for_faults_finds_them()
    {
        await using var context = await Context(new());
        var page = await context.NewPageAsync();
        await page.SetContentAsync(
            $"<main style='width:50px'><a href='#nowhere'>a</a><math><mn>{new string('1', 400)}</mn></math><svg width='20' height='20'><text>label</text></svg></main>"
        );

        Assert.That(
            string.Join('\n', await page.EvaluateAsync<string[]>(Faults)),
            Does.Match("dead link.*\nclipped math.*\nclipped label.*\nthe page scrolls")
        );
    }

    [Test]
    public async Task Links_lead_from_a_verdict_to_a_line_of_the_tank_file_without_scripts()
    {
        var address = new Uri(
            await Installed.Report(_folder.PathOf("report.html"), "check fixed-roof.json --only wind")
        ).AbsoluteUri;
        await using var context = await Context(
            new() { JavaScriptEnabled = false, ReducedMotion = ReducedMotion.Reduce }
        );
        var page = await context.NewPageAsync();
        await page.GotoAsync(address);
        var target = page.Locator(":target");

        await page.Locator(".summary").GetByText("The shell is stable").ClickAsync();
        await Expect(target, "pass");
        await target.GetByTitle("height of unstiffened shell").First.ClickAsync();
        await Expect(target, "9.47");
        await target.GetByTitle("wind pressure").First.ClickAsync();
        await Expect(target, "190");
        await target.GetByTitle("160 km/h").First.ClickAsync();
        await Expect(target, "site.wind.gust_speed");
        await target.GetByText("line ").ClickAsync();
        await Expect(target, "\"gust_speed\": \"160 km/h\"");
    }

    private static async Task Expect(ILocator target, string text)
    {
        await Assertions.Expect(target).ToContainTextAsync(text, new() { Timeout = PatienceMilliseconds });
        await Assertions.Expect(target).ToBeInViewportAsync(new() { Timeout = PatienceMilliseconds });
    }

    private async Task<IBrowserContext> Context(BrowserNewContextOptions options)
    {
        var context = await _browser.NewContextAsync(options);
        context.SetDefaultTimeout(PatienceMilliseconds);
        return context;
    }
}
