using System.ComponentModel;
using System.Diagnostics;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Inventory.Worker;

namespace Inventory.Cli.Running;

/// <summary>Our end of a <see cref="KernelHost"/>. It is a process because only a kill stops a runaway cell.</summary>
internal sealed class WorkerProcess : IDisposable
{
    private const int Megabyte = 1_000_000;
    private const int MostOutput = 50 * Megabyte;
    private const int KilledStatus = 137;

    private static readonly TimeSpan TidyingLimit = TimeSpan.FromSeconds(30);
    private static readonly TimeSpan ExitLimit = TimeSpan.FromSeconds(10);

    // The runtime reads these values as hexadecimal.
    private static readonly Dictionary<string, string> RuntimeSettings = new()
    {
        // Optimising all the warm code of the C# compiler would hold up the libraries' hot loops.
        ["DOTNET_TC_CallCountThreshold"] = "2000",
        ["DOTNET_TC_CallCountingDelayMs"] = "0",

        // Every core has a worker, so an idle thread should sleep at once.
        ["DOTNET_ThreadPool_UnfairSemaphoreSpinLimit"] = "0",

        // Compiling makes much short-lived garbage.
        ["DOTNET_GCgen0size"] = "4000000",

        // Mapping code twice guards nothing in a process that runs any code it is given.
        ["DOTNET_EnableWriteXorExecute"] = "0",

        // This one is glibc's, and decimal. Left alone, it keeps the blocks that held a past notebook's references.
        ["MALLOC_MMAP_THRESHOLD_"] = "131072",
    };

    private readonly Process process;
    private string? firstComplaint;

    /// <param name="folder">The folder of the notebooks that it will run.</param>
    public WorkerProcess(string folder)
    {
        process = Start(folder);
        process.ErrorDataReceived += KeepFirstComplaint;
        process.BeginErrorReadLine();
    }

    /// <summary>Runs one cell, adding to its outputs as they come. Returns why it failed, or null.</summary>
    public async Task<string?> ExecuteAsync(string code, List<JsonObject> outputs, CancellationToken stop)
    {
        await SendAsync(code, stop);
        long size = 0;
        while (await ReadLineAsync(stop) is { } line)
        {
            size += line.Length;
            if (size > MostOutput)
            {
                outputs.Clear();
                return $"it wrote more than {MostOutput / Megabyte} MB of output";
            }

            JsonObject? message = Parse(line);
            if (message?[Protocol.CellEnd]?.ToString() is { } error)
            {
                return error.Length > 0 ? error : null;
            }

            if (message is not null)
            {
                outputs.Add(message);
            }
        }

        await process.WaitForExitAsync(stop);
        return DescribeExit();
    }

    /// <summary>Ends the notebook. Returns whether the worker could undo it, and so may run another.</summary>
    public async Task<bool> TryResetAsync(CancellationToken interrupt)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(interrupt);
        stop.CancelAfter(TidyingLimit);
        try
        {
            await SendAsync(null, stop.Token);
            while (await ReadLineAsync(stop.Token) is { } line)
            {
                if (Parse(line)?[Protocol.Reusable] is { } reusable)
                {
                    return (bool)reusable;
                }
            }

            return false;
        }
        catch (OperationCanceledException)
        {
            return false;
        }
    }

    public void Dispose()
    {
        process.Kill(entireProcessTree: true);
        process.WaitForExit(ExitLimit);
        process.Dispose();
    }

    private static Process Start(string folder)
    {
        ProcessStartInfo start = new(Programs.Dotnet, [typeof(KernelHost).Assembly.Location])
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
        };
        foreach (var (name, value) in RuntimeSettings)
        {
            start.Environment.TryAdd(name, value);
        }

        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception error)
        {
            throw new IOException($"the kernel could not start. {error.Message}", error);
        }
    }

    /// <summary>Null for a line that the worker did not write, or did not live to finish.</summary>
    private static JsonObject? Parse(string line)
    {
        int marker = line.IndexOf(Protocol.Marker + "{\"", StringComparison.Ordinal);
        if (marker < 0)
        {
            return null;
        }

        try
        {
            return JsonNode.Parse(line[(marker + 1)..])!.AsObject();
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private async Task SendAsync(string? request, CancellationToken stop)
    {
        try
        {
            await process.StandardInput.WriteLineAsync(JsonSerializer.Serialize(request).AsMemory(), stop);
        }
        catch (IOException)
        {
            // It has died since the last request; the next read finds that out.
        }
    }

    // Not every system can cancel a read from a pipe, so the wait is cancelled too.
    private Task<string?> ReadLineAsync(CancellationToken stop) =>
        process.StandardOutput.ReadLineAsync(stop).AsTask().WaitAsync(stop);

    private void KeepFirstComplaint(object sender, DataReceivedEventArgs line)
    {
        if (!string.IsNullOrWhiteSpace(line.Data))
        {
            firstComplaint ??= line.Data;
        }
    }

    private string DescribeExit()
    {
        const string Advice = "free some, or run fewer notebooks at once with --jobs";
        string complaint = firstComplaint ?? "";
        if (complaint.Replace(" ", "").Contains("OutOfMemory", StringComparison.OrdinalIgnoreCase))
        {
            return $"the kernel ran out of memory; {Advice}";
        }

        return process.ExitCode == KilledStatus
            ? $"the kernel was killed, as happens when the system has no memory left; {Advice}"
            : $"the kernel stopped with status {process.ExitCode}. {complaint}".TrimEnd();
    }
}
