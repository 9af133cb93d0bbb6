using System.Diagnostics;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Inventory.Cli.Running;

/// <summary>Our end of a <see cref="KernelHost"/>. Only killing a process stops a runaway cell, hence one per notebook.</summary>
internal sealed class KernelProcess : IDisposable
{
    private const int MostOutput = 50_000_000;

    // A notebook spends most of its time compiling the C# compiler. These keep the runtime from optimising that code too, which would
    // hold up the library's hot loops. Mapping code twice guards nothing in a process that runs any code it is given. Values are hexadecimal.
    private static readonly (string Name, string Value)[] ShortRunSettings =
        [("DOTNET_TC_CallCountThreshold", "2000"), ("DOTNET_TC_CallCountingDelayMs", "0"), ("DOTNET_GCgen0size", "4000000"), ("DOTNET_EnableWriteXorExecute", "0")];

    private readonly Process process;
    private string? firstComplaint;

    public KernelProcess(string workingDirectory)
    {
        ProcessStartInfo start = new(Programs.Dotnet, [typeof(KernelHost).Assembly.Location, KernelHost.Argument])
        {
            WorkingDirectory = workingDirectory,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
        };
        foreach (var (name, value) in ShortRunSettings)
        {
            start.Environment.TryAdd(name, value);
        }

        process = Process.Start(start)!;
        process.ErrorDataReceived += (_, line) => firstComplaint ??= string.IsNullOrWhiteSpace(line.Data) ? null : line.Data;
        process.BeginErrorReadLine();
    }

    /// <summary>Runs one cell, adding to its outputs as they come. Returns why it failed, or null.</summary>
    public async Task<string?> ExecuteAsync(string code, List<JsonObject> outputs, CancellationToken stop)
    {
        try
        {
            await process.StandardInput.WriteLineAsync(JsonSerializer.Serialize(code).AsMemory(), stop);
        }
        catch (IOException)
        {
            // It has died since the last cell; the read below finds that out.
        }

        long size = 0;
        while (await process.StandardOutput.ReadLineAsync(stop).AsTask().WaitAsync(stop) is { } line)
        {
            if ((size += line.Length) > MostOutput)
            {
                outputs.Clear();
                return $"it wrote more than {MostOutput / 1_000_000} MB of output";
            }

            int start = line.IndexOf(KernelHost.Marker + "{\"", StringComparison.Ordinal);
            if (start < 0)
            {
                continue;
            }

            JsonObject message = JsonNode.Parse(line[(start + 1)..])!.AsObject();
            if (message["end"]?.ToString() is { } error)
            {
                return error.Length > 0 ? error : null;
            }

            outputs.Add(message);
        }

        await process.WaitForExitAsync(stop);
        return $"the kernel stopped with status {process.ExitCode}. {firstComplaint}".TrimEnd();
    }

    public void Dispose()
    {
        process.Kill(entireProcessTree: true);
        process.WaitForExit(TimeSpan.FromSeconds(10));
        process.Dispose();
    }
}
