using Inventory.Workbook.Display;
using Inventory.Workbook.Files;
using PuppeteerSharp;

namespace Inventory.Cli.Site;

/// <summary>A headless Chromium, started when first needed. Its failures are <see cref="IOException"/>s.</summary>
internal sealed class Browser : IAsyncDisposable
{
    private const string EaselStyles = """
        .modebar { display: none; }
        main { width: 860px; padding: 1px 10px; font-family: system-ui, 'Liberation Sans', sans-serif; }
        """;

    private const string DrawOnEasel = """
        html => {
          document.querySelectorAll(".inventory-plot").forEach(Plotly.purge);
          document.querySelector("main").innerHTML = html;
          drawInventoryFigures();
        }
        """;

    private static readonly TimeSpan TimeToClose = TimeSpan.FromSeconds(5);

    private ChromiumProcess? process;
    private IBrowser? connection;
    private IPage? easel;

    public string? Executable { get; init; } = Programs.Chromium;

    /// <summary>How long it may take to open a page, or to draw one figure.</summary>
    public TimeSpan Patience { get; set; } = TimeSpan.FromSeconds(90);

    public Task<IPage> NewPageAsync() => GuardedAsync(OpenPageAsync);

    /// <summary>A figure with its caption, as a PNG in base 64.</summary>
    public async Task<string> PictureAsync(string figureHtml)
    {
        easel ??= await GuardedAsync(OpenEaselAsync);
        return await GuardedAsync(_ => DrawAsync(easel, figureHtml));
    }

    public async ValueTask DisposeAsync()
    {
        if (connection is not null)
        {
            // Asked to close, it tidies up after itself. If it cannot, it is killed below.
            Task closing = connection.CloseAsync().WaitAsync(TimeToClose);
            await closing.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        process?.Dispose();
    }

    private static async Task<string> DrawAsync(IPage easel, string figureHtml)
    {
        await easel.EvaluateFunctionAsync(DrawOnEasel, figureHtml);
        await easel.WaitForSelectorAsync(".inventory-plot[data-state=drawn]");
        IElementHandle figure = await easel.QuerySelectorAsync("main");
        return await figure.ScreenshotBase64Async();
    }

    private static InputException Missing()
    {
        string fix = Programs.ChosenChromium is { } chosen
            ? $"{Programs.ChromiumVariable} is {chosen}, which is not a file; correct it."
            : $"Install it, Chrome or Edge, or set {Programs.ChromiumVariable} to its path.";
        return new($"A figure changed, and its stored picture needs Chromium. {fix}");
    }

    private async Task<IPage> OpenPageAsync(string executable)
    {
        if (connection is null)
        {
            process?.Dispose();
            process = new();
            connection = await Puppeteer.ConnectAsync(new ConnectOptions
            {
                BrowserWSEndpoint = await process.StartAsync(executable),
                DefaultViewport = new ViewPortOptions { Width = 1366, Height = 1400 },
            });
        }

        return await connection.NewPageAsync();
    }

    private async Task<IPage> OpenEaselAsync(string executable)
    {
        IPage page = await OpenPageAsync(executable);
        page.DefaultTimeout = (int)Patience.TotalMilliseconds;
        await page.SetContentAsync($"<!doctype html><style>{Resources.OutputStyles}{EaselStyles}</style><main></main>");
        await page.AddScriptTagAsync(new AddTagOptions { Content = Resources.FigureScript });
        return page;
    }

    // A browser can fail at any step, with an exception of the process, the socket or Puppeteer, or with none at all.
    private async Task<T> GuardedAsync<T>(Func<string, Task<T>> step)
    {
        if (Executable is null)
        {
            throw Missing();
        }

        try
        {
            return await step(Executable).WaitAsync(Patience);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            string cause = error is TimeoutException
                ? $"It gave no answer in {Patience.TotalSeconds} s"
                : error.Message.Split('\n')[0].TrimEnd().TrimEnd('.');
            throw new IOException(
                $"The browser {Executable} failed. {cause}. Check that it runs and try again, "
                + $"or set {Programs.ChromiumVariable} to the path of another Chromium, Chrome or Edge.",
                error);
        }
    }
}
