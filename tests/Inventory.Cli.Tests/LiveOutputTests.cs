using System.Globalization;
using Inventory.Cli.Live;
using Inventory.Cli.Running;

namespace Inventory.Cli.Tests;

// The browser and the command must show the same on every page, to the last character.
[Collection(nameof(FullRun))]
public class LiveOutputTests(FullRun run)
{
    // What `run --set` does, for all notebooks at once, so that they share the cost of starting a kernel.
    private static readonly Lazy<Task<NotebookRun[]>> RunsAtOtherValues = new(() => NotebookQueue.RunAsync(
        [.. new WorkbookFolder(Shell.Repository).Notebooks.Select(Notebook.Load).Select(WithOtherValues)],
        new RunSettings(CellLimit: TimeSpan.FromMinutes(10), Jobs: 2),
        CancellationToken.None));

    [TheoryNeeding("chromium")]
    [MemberData(nameof(NotebookTests.Names), MemberType = typeof(NotebookTests))]
    public async Task A_page_computes_what_the_command_computes(string name)
    {
        Task<NotebookRun[]> otherRuns = RunsAtOtherValues.Value;
        Notebook stored = Notebook.Load(run.At($"notebooks/{name}.ipynb"));
        LiveCells cells = LiveCells.Of(stored);
        await using LiveVisit visit = new();
        await visit.OpenAsync(LiveVisit.Address(run, name));

        await visit.RunAsync(LiveVisit.Panel);
        await visit.AssertShowsAsync(cells.WhatIfs);

        await visit.FollowAsync(string.Join('&', OtherValues(stored).Select(pair => $"{pair.Name}={pair.Value}")));
        NotebookRun other = (await otherRuns).Single(other => other.Notebook.Name == name);
        Assert.Null(other.Failure);
        Assert.NotEqual(Shown(stored), Shown(other.Notebook));
        await visit.AssertShowsAsync(LiveCells.Of(other.Notebook).WhatIfs);

        // A page that needed these unawares would have started twice.
        Assert.DoesNotContain(visit.Requests, address => address.EndsWith("compiler.js", StringComparison.Ordinal));

        // An exercise keeps to its own values, whatever the controls say.
        foreach (IReadOnlyList<Cell> solution in cells.Exercises)
        {
            await visit.OpenEditorAsync(solution[0]);
            await visit.RunAsync(LiveVisit.Editor(solution[0]));
            Assert.Equal("", await visit.TextAsync($"{LiveVisit.Editor(solution[0])} .live-problem"));
            await visit.AssertShowsAsync(solution);
        }

        Assert.All(visit.Requests, address => Assert.StartsWith(new Uri(run.Folder).AbsoluteUri, address));
    }

    private static string Shown(Notebook notebook) =>
        string.Concat(LiveCells.Of(notebook).WhatIfs.SelectMany(cell => cell.Outputs).Select(Site.OutputHtml.Render));

    private static Notebook WithOtherValues(Notebook notebook)
    {
        foreach ((string name, string value) in OtherValues(notebook))
        {
            Parameters.Set(notebook, name, value);
        }

        return notebook;
    }

    // Each control, moved by one step.
    private static (string Name, string Value)[] OtherValues(Notebook notebook) =>
    [
        .. from parameter in LiveParameter.Of(LiveCells.Of(notebook).Parameters)
           let steps = Steps(parameter)
           where steps.Length > 1
           let place = Array.IndexOf(steps, parameter.Default)
           select (parameter.Name, steps[place + 1 < steps.Length ? place + 1 : place - 1]),
    ];

    private static string[] Steps(LiveParameter parameter)
    {
        if (parameter.Range is null)
        {
            return parameter.Type == "bool" ? ["false", "true"] : [.. parameter.Choices];
        }

        double usual = OfferedRange.Number(parameter.Default).Value;
        double[] stops = SliderStops.Of(parameter.Range, usual, parameter.IsWhole);
        return [.. stops.Select(stop => stop.ToString(CultureInfo.InvariantCulture))];
    }
}
