using Inventory.Cli.Live;
using Inventory.Cli.Running;

namespace Inventory.Cli.Tests;

[Collection(nameof(FullRun))]
public class LiveLoadingTests(FullRun run)
{
    private const string Name = "09-periodic-review";
    private const string StoredTable = ".live-outputs:not(.stale) table";

    // What a page may load for its controls before they are used. The runtime is hundreds of times as large.
    private const int MostBytesBeforeUse = 100_000;

    private IReadOnlyList<Cell> WhatIfs => LiveCells.Of(Notebook.Load(run.At($"notebooks/{Name}.ipynb"))).WhatIfs;

    [FactNeeding("chromium")]
    public async Task A_static_host_serves_the_runtime_from_a_sub_folder_at_first_use()
    {
        using StaticHost host = new(run.Folder);
        await using LiveVisit visit = new();
        await visit.OpenAsync($"{host.Address}{Name}.html#what-if");
        await visit.OpenEditorAsync(WhatIfs[0]);
        long BytesForControls() => visit.Requests
            .Where(address => address.Contains("/assets/live/"))
            .Sum(address => new FileInfo(run.At(address[host.Address.Length..])).Length);
        Assert.InRange(BytesForControls(), 1, MostBytesBeforeUse);
        Assert.Empty(visit.Page.Workers);

        await visit.RunAsync(LiveVisit.Panel);
        await visit.AssertShowsAsync(WhatIfs);
        Assert.True(BytesForControls() > MostBytesBeforeUse);
        Assert.DoesNotContain(visit.Requests, address => address.Contains("compiler"));
        Assert.All(visit.Requests, address => Assert.StartsWith(host.Address, address));
        Assert.Empty(host.NotFound);
    }

    [FactNeeding("chromium")]
    public async Task The_runtime_starts_quietly_when_a_control_gets_the_focus_and_then_answers()
    {
        await using LiveVisit visit = new();
        await visit.OpenAsync(LiveVisit.Address(run, Name));
        TaskCompletionSource started = new();
        visit.Page.WorkerCreated += (_, _) => started.TrySetResult();

        await visit.Page.FocusAsync("#live-value-orderCost");
        await started.Task.WaitAsync(TimeSpan.FromMinutes(4));
        Assert.Equal("stored", await visit.ReadAsync<string>($"{LiveVisit.Panel} .live-bar", "dataset.state"));

        await visit.RunAsync(LiveVisit.Panel);
        await visit.AssertShowsAsync(WhatIfs);
        Assert.Single(visit.Page.Workers);
    }

    [TheoryNeeding("chromium")]
    [InlineData("assets/live/runtime.js")]
    [InlineData("assets/live/dotnet.js")]
    [InlineData("assets/live/common.js")]
    public async Task Without_the_runtime_the_stored_outputs_remain_and_the_page_says_why(string file)
    {
        using StaticHost host = new(run.Folder) { Withheld = file };
        await using LiveVisit visit = new();
        await visit.OpenAsync($"{host.Address}{Name}.html");
        string stored = await visit.TextAsync(StoredTable);

        await visit.TypeAsync("orderCost", "95");
        Assert.Contains($"{file} could not be loaded", await visit.TextAsync($"{LiveVisit.Panel} .live-problem"));
        Assert.Equal(stored, await visit.TextAsync(".live-outputs.stale table"));
    }

    [FactNeeding("chromium")]
    public async Task Without_scripts_the_stored_outputs_remain_and_the_page_says_why()
    {
        await using LiveVisit visit = new();
        await visit.OpenAsync(LiveVisit.Address(run, Name), withScripts: false);
        Assert.Contains("need JavaScript", await visit.TextAsync(LiveVisit.Panel));
        Assert.True(await visit.ReadAsync<bool>(StoredTable, "checkVisibility()"));
        Assert.True(await visit.ReadAsync<bool>("#live-value-orderCost", "matches(':disabled')"));
    }
}
