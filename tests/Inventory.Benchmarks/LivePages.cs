using PuppeteerSharp;
using static System.FormattableString;

namespace Inventory.Benchmarks;

// Times each page of a built site in Chromium, from a step of its first slider to the redrawn results.
internal static class LivePages
{
    private const int Visits = 3;
    private const int LaterChanges = 5;

    // Steps to and fro without passing the default, whose stored results would come back without a run.
    private const string TimeChanges = """
        async changes => {
          const slider = document.querySelector(".live-panel input[type=range]");
          const bar = document.querySelector(".live-panel .live-bar");
          const direction = Number(slider.value) + 2 <= Number(slider.max) ? 1 : -1;
          const start = Number(slider.value);
          const isUndrawn = () => document.querySelector(".live-outputs .inventory-plot:not([data-state=drawn])");
          const nextFrame = () => new Promise(requestAnimationFrame);

          // Asking at every frame would itself take a fifth of a core.
          const nextState = () => new Promise(resolve => {
            const observer = new MutationObserver(() => resolve(observer.disconnect()));
            observer.observe(document.body, { subtree: true, attributeFilter: ["data-state"] });
          });
          slider.scrollIntoView();

          const seconds = [];
          for (let change = 0; change < changes; change++) {
            const began = performance.now();
            slider.value = start + direction * (1 + change % 2);
            slider.dispatchEvent(new Event("input", { bubbles: true }));
            while (bar.dataset.state === "busy" || isUndrawn()) await nextState();
            await nextFrame();
            if (bar.dataset.state !== "done") throw new Error(bar.parentElement.innerText);
            seconds.push((performance.now() - began) / 1000);
          }
          return seconds;
        }
        """;

    private const string AllDrawn = "!document.querySelector('.inventory-plot:not([data-state=drawn])')";

    public static async Task RunAsync(string site, string chromium)
    {
        foreach (string file in Directory.GetFiles(Path.GetFullPath(site), "??-*.html").Order())
        {
            List<double[]> visits = [];
            while (visits.Count < Visits)
            {
                visits.Add(await TimeAsync(file, chromium));
            }

            double[] first = [.. visits.Select(seconds => seconds[0]).Order()];
            double[] later = [.. visits.SelectMany(seconds => seconds.Skip(1)).Order()];
            string cold = Invariant($"{first[Visits / 2]:F1} s ({first[0]:F1} to {first[^1]:F1})");
            Console.WriteLine(Invariant($"{Path.GetFileName(file)}: first {cold}, then {later[later.Length / 2]:F2} s"));
        }
    }

    // A browser for each visit, so that none finds the runtime already compiled.
    private static async Task<double[]> TimeAsync(string file, string chromium)
    {
        LaunchOptions launch = new()
        {
            ExecutablePath = chromium,
            Args = ["--no-sandbox"],
            DefaultViewport = new() { Width = 1366, Height = 800 },
        };
        await using IBrowser browser = await Puppeteer.LaunchAsync(launch);
        IPage page = await browser.NewPageAsync();
        await page.GoToAsync(new Uri(file).AbsoluteUri);
        await page.WaitForExpressionAsync(AllDrawn);
        return await page.EvaluateFunctionAsync<double[]>(TimeChanges, 1 + LaterChanges);
    }
}
