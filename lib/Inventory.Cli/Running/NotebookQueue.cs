using System.Collections.Concurrent;

namespace Inventory.Cli.Running;

/// <summary>Shares out the notebooks of one folder among several runners, and reports each as it ends.</summary>
internal sealed class NotebookQueue
{
    private readonly ConcurrentQueue<(int Index, Notebook Notebook)> waiting;
    private readonly NotebookRun[] runs;
    private readonly RunSettings settings;
    private readonly Progress progress = new();
    private int finished;

    private NotebookQueue(IReadOnlyList<Notebook> notebooks, RunSettings settings)
    {
        this.settings = settings;
        runs = new NotebookRun[notebooks.Count];

        // The longest go first, so that no core idles at the end.
        IEnumerable<(int Index, Notebook Notebook)> given = notebooks.Index();
        waiting = new(settings.Jobs == 1 ? given : given.OrderByDescending(entry => Length(entry.Notebook)));
    }

    /// <summary>Returns the runs in the order of the notebooks. A single job also runs them in that order.</summary>
    public static async Task<NotebookRun[]> RunAsync(
        IReadOnlyList<Notebook> notebooks, RunSettings settings, CancellationToken interrupt)
    {
        int runners = Math.Min(settings.Jobs, notebooks.Count);
        string noun = notebooks.Count == 1 ? "notebook" : "notebooks";
        Console.Error.WriteLine($"Running {notebooks.Count} {noun}, {runners} at a time.");

        NotebookQueue queue = new(notebooks, settings);
        await Task.WhenAll(Enumerable.Range(0, runners).Select(_ => queue.DrainAsync(interrupt)));
        return queue.runs;
    }

    /// <summary>A guess at how long a notebook takes.</summary>
    public static int Length(Notebook notebook) => notebook.CodeCells.Sum(cell => cell.Source.Length);

    private async Task DrainAsync(CancellationToken interrupt)
    {
        using NotebookRunner runner = new(settings, progress);
        while (waiting.TryDequeue(out var next))
        {
            NotebookRun run = await runner.RunAsync(next.Notebook, interrupt);
            runs[next.Index] = run;
            Announce(run);

            // Reading a notebook's outputs leaves far more garbage than results, and the workers need the room.
            GC.Collect();
        }
    }

    private void Announce(NotebookRun run)
    {
        int count = Interlocked.Increment(ref finished);
        string name = run.Notebook.Name;
        string verdict = run.Problems.Any() ? "FAILED" : "passed";
        progress.Finish(name, $"[{count}/{runs.Length}] {name} {verdict} in {run.Elapsed.TotalSeconds:F1} s");
    }
}
