using System.Diagnostics;
using System.Text.Json.Nodes;

namespace Inventory.Cli.Running;

/// <summary>Runs notebooks of one folder in turn. It keeps its worker for as long as they leave it sound.</summary>
internal sealed class NotebookRunner(RunSettings settings, Progress progress) : IDisposable
{
    private WorkerProcess? worker;

    /// <summary>Runs a copy's code cells in order, in the notebook's own folder, up to the first failure.</summary>
    public async Task<NotebookRun> RunAsync(Notebook source, CancellationToken interrupt)
    {
        Notebook notebook = source.Copy();
        foreach (Cell cell in notebook.CodeCells)
        {
            cell.SetOutputs([]);
            cell.SetExecutionCount(null);
        }

        if (worker is not null && !await worker.TryResetAsync(interrupt))
        {
            StopWorker();
        }

        if (interrupt.IsCancellationRequested)
        {
            return new(notebook, "before its first cell: interrupted", TimeSpan.Zero);
        }

        var clock = Stopwatch.StartNew();
        string? failure = await RunCellsAsync(notebook, interrupt);

        // A failed cell may still be running, or have left a library half initialised.
        if (failure is not null || settings.Isolate)
        {
            StopWorker();
        }

        return new(notebook, failure, clock.Elapsed);
    }

    public void Dispose() => StopWorker();

    private static JsonObject ErrorOutput(string error) => new()
    {
        ["ename"] = "Error",
        ["evalue"] = error,
        ["output_type"] = "error",
        ["traceback"] = new JsonArray(error),
    };

    private async Task<string?> RunCellsAsync(Notebook notebook, CancellationToken interrupt)
    {
        Cell[] cells = [.. notebook.CodeCells];
        foreach (var (index, cell) in cells.Index())
        {
            progress.Update(notebook.Name, $"{index + 1}/{cells.Length}");
            cell.SetExecutionCount(index + 1);

            List<JsonObject> outputs = [];
            string? error = await ExecuteAsync(notebook.Folder, cell.Source, outputs, interrupt);
            if (error is not null)
            {
                outputs.Add(ErrorOutput(error));
            }

            cell.SetOutputs(CellOutputs.AsStored(outputs));
            if (error is not null)
            {
                return $"{cell}: {error}";
            }
        }

        return null;
    }

    private async Task<string?> ExecuteAsync(
        string folder, string code, List<JsonObject> outputs, CancellationToken interrupt)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(interrupt);
        stop.CancelAfter(settings.CellLimit);
        try
        {
            worker ??= new(folder);
            return await worker.ExecuteAsync(code, outputs, stop.Token);
        }
        catch (OperationCanceledException) when (interrupt.IsCancellationRequested)
        {
            return "interrupted";
        }
        catch (OperationCanceledException)
        {
            return $"still running after {settings.CellLimit.TotalSeconds} s; --timeout raises the limit";
        }
        catch (IOException error)
        {
            return error.Message;
        }
    }

    private void StopWorker()
    {
        worker?.Dispose();
        worker = null;
    }
}
