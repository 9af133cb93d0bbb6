using System.Diagnostics;
using System.Text.Json.Nodes;
using Inventory.Workbook.Auditing;
using Inventory.Workbook.Display;

namespace Inventory.Cli.Running;

/// <summary>An executed notebook.</summary>
/// <param name="Notebook">It holds the outputs of the cells that ran.</param>
/// <param name="Failure">Which cell stopped it, and why; null if it ran to the end.</param>
/// <param name="Elapsed">The time from starting the kernel to the last cell.</param>
internal sealed record NotebookRun(Notebook Notebook, string? Failure, TimeSpan Elapsed)
{
    public IReadOnlyList<(Cell Cell, Finding Finding)> Findings { get; } =
    [
        .. from cell in Notebook.Cells
           from output in cell.Outputs
           from finding in Finding.FromCsv(Notebook.Data(output, Mime.Audit) ?? "")
           select (cell, finding),
    ];

    /// <summary>Everything that makes this run a failure, a line each.</summary>
    public IEnumerable<string> Problems => Findings.Where(found => found.Finding.Verdict == Verdict.Unexplained)
        .Select(found => $"{found.Cell}: {found.Finding.Key}: printed {found.Finding.Printed}, computed {found.Finding.Computed}. {found.Finding.Reason}")
        .Concat(Failure is null ? [] : [Failure])
        .Select(problem => $"{Notebook.Name}, {problem}");

    /// <summary>Runs the code cells in order, in the notebook's own folder, up to the first failure.</summary>
    public static async Task<NotebookRun> ExecuteAsync(Notebook source, TimeSpan cellLimit, Action<int, int> progress, CancellationToken interrupt)
    {
        Notebook notebook = source.Copy();
        Cell[] cells = [.. notebook.Cells.Where(cell => cell.Type == "code")];
        foreach (Cell cell in cells)
        {
            cell.SetOutputs([]);
            cell.SetExecutionCount(null);
        }

        if (interrupt.IsCancellationRequested)
        {
            return new(notebook, "before its first cell: interrupted", TimeSpan.Zero);
        }

        var clock = Stopwatch.StartNew();
        using KernelProcess kernel = new(Path.GetDirectoryName(Path.GetFullPath(notebook.FilePath))!);
        for (int i = 0; i < cells.Length; i++)
        {
            progress(i + 1, cells.Length);
            cells[i].SetExecutionCount(i + 1);
            if (await ExecuteAsync(kernel, cells[i], cellLimit, interrupt) is { } error)
            {
                return new(notebook, $"{cells[i]}: {error}", clock.Elapsed);
            }
        }

        return new(notebook, null, clock.Elapsed);
    }

    private static async Task<string?> ExecuteAsync(KernelProcess kernel, Cell cell, TimeSpan limit, CancellationToken interrupt)
    {
        List<JsonObject> outputs = [];
        string? error;
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(interrupt);
        stop.CancelAfter(limit);
        try
        {
            error = await kernel.ExecuteAsync(cell.Source, outputs, stop.Token);
        }
        catch (OperationCanceledException)
        {
            error = interrupt.IsCancellationRequested ? "interrupted" : $"still running after {limit.TotalSeconds} s; --timeout raises the limit";
        }

        if (error is not null)
        {
            outputs.Add(new() { ["ename"] = "Error", ["evalue"] = error, ["output_type"] = "error", ["traceback"] = new JsonArray(error) });
        }

        cell.SetOutputs(JoinStreams(outputs));
        return error;
    }

    private static IEnumerable<JsonObject> JoinStreams(List<JsonObject> outputs)
    {
        for (int i = 0; i < outputs.Count;)
        {
            JsonObject first = outputs[i];
            JsonObject[] run = first["name"] is { } name ? [.. outputs.Skip(i).TakeWhile(output => JsonNode.DeepEquals(output["name"], name))] : [first];
            if (first["name"] is not null)
            {
                first["text"] = Notebook.Lines(string.Concat(run.Select(output => Notebook.Text(output["text"]))));
            }

            i += run.Length;
            yield return first;
        }
    }
}
