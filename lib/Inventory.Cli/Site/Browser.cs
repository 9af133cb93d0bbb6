using Inventory.Workbook.Display;
using Inventory.Workbook.Files;
using PuppeteerSharp;

namespace Inventory.Cli.Site;

/// <summary>A headless Chromium, started when first needed.</summary>
internal sealed class Browser : IAsyncDisposable
{
    private IBrowser? browser;
    private IPage? easel;

    public async Task<IPage> NewPageAsync()
    {
        string[] flags = ["--enable-unsafe-swiftshader", "--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync", "--no-first-run"];
        browser ??= await Puppeteer.LaunchAsync(new LaunchOptions
        {
            ExecutablePath = Programs.Chromium
                ?? throw new InputException("A figure changed, and its stored picture needs Chromium. Install it, or set WORKBOOK_CHROMIUM to its path."),
            Args = Environment.IsPrivilegedProcess ? [.. flags, "--no-sandbox"] : flags,
            DefaultViewport = new ViewPortOptions { Width = 1366, Height = 1400 },
        });
        return await browser.NewPageAsync();
    }

    /// <summary>A figure with its caption, as a PNG in base 64.</summary>
    public async Task<string> PictureAsync(string figureHtml)
    {
        if (easel is null)
        {
            easel = await NewPageAsync();
            await easel.SetContentAsync(
                $"<!doctype html><style>{Resources.OutputStyles} .modebar {{ display: none; }} main {{ width: 860px; padding: 1px 10px; font-family: system-ui, 'Liberation Sans', sans-serif; }}</style><main></main>");
            await easel.AddScriptTagAsync(new AddTagOptions { Content = Resources.FigureScript });
        }

        await easel.EvaluateFunctionAsync(
            """
            html => {
              document.querySelectorAll(".inventory-plot").forEach(Plotly.purge);
              document.querySelector("main").innerHTML = html;
              drawInventoryFigures();
            }
            """,
            figureHtml);
        await easel.WaitForSelectorAsync(".inventory-plot[data-state=drawn]");
        return await (await easel.QuerySelectorAsync("main")).ScreenshotBase64Async();
    }

    public async ValueTask DisposeAsync()
    {
        if (browser is not null)
        {
            await browser.CloseAsync();
            await browser.DisposeAsync();
        }
    }
}
