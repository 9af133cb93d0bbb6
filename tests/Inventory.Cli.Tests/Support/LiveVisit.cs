using System.Collections.Concurrent;
using Inventory.Cli.Live;
using Inventory.Cli.Running;
using Inventory.Cli.Site;
using Inventory.Workbook.Display;
using Inventory.Workbook.Files;
using PuppeteerSharp;

namespace Inventory.Cli.Tests;

// A reader on a live page. Each action waits for its answer.
internal sealed class LiveVisit : IAsyncDisposable
{
    public const string Panel = ".live-panel";

    private const int PatienceMs = 240_000;

    // A CSV holds every digit, and the last ones depend on the machine's maths library.
    private const double SevenDigits = 1e-7;

    // Drawing a figure takes its data out of the page, so the data is noted first.
    private const string WatchOutputs = """
        () => {
          const draw = drawInventoryFigures;
          window.drawInventoryFigures = () => {
            document.querySelectorAll(".inventory-plot:not([data-state])")
              .forEach(plot => plot.figureData = plot.querySelector("script").textContent);
            draw();
          };
          document.addEventListener("inventory-outputs", event => event.target.wasReplaced = true);
        }
        """;

    // The markup of a cell's live outputs, and of those expected, without what the page's scripts add.
    private const string BothMarkups = """
        (cell, expectedHtml) => {
          const markup = root => {
            const copy = root.cloneNode(true);
            const plots = root.querySelectorAll(".inventory-plot");
            copy.querySelectorAll(".inventory-plot").forEach((plot, i) =>
              plot.replaceWith(plots[i].figureData ?? plots[i].querySelector("script")?.textContent));
            copy.querySelectorAll(".download").forEach(link => link.remove());
            copy.querySelectorAll("[tabindex]").forEach(box =>
              ["tabindex", "role", "aria-label"].forEach(name => box.removeAttribute(name)));
            return copy.innerHTML;
          };
          const live = document.querySelector(`.live-outputs[data-cell="${cell}"]`);
          const expected = document.createElement("div");
          expected.innerHTML = expectedHtml;
          const isCurrent = live.wasReplaced && !live.classList.contains("stale");
          return [markup(expected), isCurrent ? markup(live) : `Cell ${cell} has no live outputs.`];
        }
        """;

    private readonly Site.Browser browser = new();
    private readonly ConcurrentQueue<string> scriptErrors = [];

    public IPage Page { get; private set; }

    public ViewPortOptions Window { get; init; } = new() { Width = 1366, Height = 800 };

    // What the page and its worker asked for, apart from what they made themselves.
    public ConcurrentQueue<string> Requests { get; } = [];

    public IEnumerable<string> LatePacks =>
        Requests.Select(Path.GetFileNameWithoutExtension).Where(pack => pack is "extra" or "compiler");

    public static string Address(FullRun run, string name) => new Uri(run.At(name + ".html")).AbsoluteUri;

    public static string Editor(Cell cell) => $".live-code[data-cell='{cell.Number}']";

    public static string Outputs(Cell cell) => $".live-outputs[data-cell='{cell.Number}']";

    public async Task OpenAsync(string address, bool withScripts = true)
    {
        Page = await browser.NewPageAsync();
        Page.PageError += (_, error) => scriptErrors.Enqueue(error.Message);
        Page.Request += (_, request) => Note(request.Request.Url);
        await Page.SetViewportAsync(Window);
        await Page.SetJavaScriptEnabledAsync(withScripts);
        await Page.GoToAsync(address, PatienceMs);
        if (withScripts)
        {
            await Page.EvaluateFunctionAsync(WatchOutputs);
        }
    }

    public async ValueTask DisposeAsync()
    {
        await browser.DisposeAsync();
        Assert.Empty(scriptErrors);
    }

    public Task WaitAsync(string condition) =>
        Page.WaitForExpressionAsync(condition, new() { Timeout = PatienceMs, PollingInterval = 50 });

    public Task WaitForAnswerAsync() => WaitAsync("!document.querySelector('.live-bar[data-state=busy]')");

    public Task<T> ReadAsync<T>(string selector, string property) =>
        Page.EvaluateFunctionAsync<T>($"selector => document.querySelector(selector).{property}", selector);

    public Task<string> TextAsync(string selector) => ReadAsync<string>(selector, "innerText");

    public Task<string> ValueAsync(string name) => ReadAsync<string>($"#live-value-{name}", "value");

    public Task<int> CountAsync(string selector) =>
        Page.EvaluateFunctionAsync<int>("selector => document.querySelectorAll(selector).length", selector);

    // By keyboard, which reaches a button wherever the dock lies.
    public async Task PressAsync(string button)
    {
        await Page.FocusAsync(button);
        await Page.Keyboard.PressAsync("Enter");
    }

    public async Task RunAsync(string place)
    {
        await PressAsync($"{place} .live-run");
        await WaitForAnswerAsync();
    }

    public async Task TypeAsync(string name, string value)
    {
        await ReplaceTextAsync($"#live-value-{name}", value);
        await Page.Keyboard.PressAsync("Enter");
        await WaitForAnswerAsync();
    }

    public async Task FollowAsync(string fragment)
    {
        await Page.EvaluateFunctionAsync(
            "hash => new Promise(done => { addEventListener('hashchange', () => done()); location.hash = hash; })",
            fragment);
        await WaitForAnswerAsync();
    }

    public async Task ChooseAsync(string name, string file)
    {
        IElementHandle chooser = await Page.QuerySelectorAsync($"#live-value-{name}");
        await chooser.UploadFileAsync(file);
        await WaitAsync($"document.querySelector('.live-file').textContent === '{Path.GetFileName(file)}'");
        await WaitForAnswerAsync();
    }

    public async Task OpenEditorAsync(Cell cell)
    {
        await ReadAsync<object>(Editor(cell), "closest('details')?.setAttribute('open', '')");
        await PressAsync($"{Editor(cell)} .live-edit");
    }

    // Does not wait, since the code may never end.
    public async Task StartEditAsync(Cell cell, string source)
    {
        await ReplaceTextAsync($"{Editor(cell)} textarea", source);
        await Page.Keyboard.DownAsync("Control");
        await Page.Keyboard.PressAsync("Enter");
        await Page.Keyboard.UpAsync("Control");
    }

    // The cells are those of an executed notebook. Their tables' downloads are compared too.
    public async Task AssertShowsAsync(IEnumerable<Cell> cells)
    {
        Assert.Equal("", await TextAsync($"{Panel} .live-problem"));
        Assert.NotEmpty(cells.SelectMany(cell => cell.Outputs));
        foreach (Cell cell in cells)
        {
            string html = string.Concat(cell.Outputs.Select(OutputHtml.Render));
            string[] markups = await Page.EvaluateFunctionAsync<string[]>(BothMarkups, cell.Number, html);
            Assert.Equal(markups[0], markups[1]);

            IEnumerable<string> tables = cell.Outputs.Select(output => Notebook.Data(output, Mime.Csv));
            string[] downloads = await DownloadsAsync($"{Outputs(cell)} .download a");
            Assert.Equal(tables.OfType<string>().SelectMany(Fields), downloads.SelectMany(Fields), IsSameField);
        }
    }

    public Task<string[]> DownloadsAsync(string links) => Page.EvaluateFunctionAsync<string[]>(
        "links => Promise.all([...document.querySelectorAll(links)].map(async a => (await fetch(a.href)).text()))",
        links);

    private static IEnumerable<string> Fields(string csv) => Csv.Parse(csv).SelectMany(row => row.Append("\n"));

    private static bool IsSameField(string expected, string live)
    {
        if (OfferedRange.Number(expected) is not { } number || OfferedRange.Number(live) is not { } liveNumber)
        {
            return expected == live;
        }

        return Math.Abs(number - liveNumber) <= SevenDigits * Math.Abs(number);
    }

    private async Task ReplaceTextAsync(string box, string text)
    {
        await Page.FocusAsync(box);
        await ReadAsync<object>(box, "select()");
        await Page.Keyboard.SendCharacterAsync(text);
    }

    private void Note(string address)
    {
        if (address.Split(':')[0] is not ("data" or "blob"))
        {
            Requests.Enqueue(address);
        }
    }
}
