using System.Diagnostics;
using PuppeteerSharp;

namespace Inventory.Cli.Site;

/// <summary>
/// A running Chromium and its profile. Puppeteer hands over a process only once it answers, so one that hangs while
/// starting could not be stopped.
/// </summary>
internal sealed class ChromiumProcess : IDisposable
{
    private const string Announcement = "DevTools listening on ";

    private static readonly TimeSpan TimeToDie = TimeSpan.FromSeconds(5);

    private static readonly string[] Flags =
    [
        "--remote-debugging-port=0",
        "--enable-unsafe-swiftshader",
        "--disable-quic",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--no-first-run",
    ];

    private readonly DirectoryInfo profile = Directory.CreateTempSubdirectory("workbook-browser-");
    private readonly TaskCompletionSource<string> address = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private Process? process;
    private string lastWords = "";

    /// <summary>Returns the address, on loopback, at which it takes commands.</summary>
    public Task<string> StartAsync(string executable)
    {
        // Chromium refuses to run as root inside its sandbox.
        LaunchOptions options = new() { Args = Environment.IsPrivilegedProcess ? [.. Flags, "--no-sandbox"] : Flags };
        string[] arguments = [$"--user-data-dir={profile.FullName}", .. Puppeteer.GetDefaultArgs(options)];
        process = Process.Start(new ProcessStartInfo(executable, arguments) { RedirectStandardError = true })!;
        process.ErrorDataReceived += (_, line) => Hear(line.Data);
        process.BeginErrorReadLine();
        return address.Task;
    }

    public void Dispose()
    {
        process?.Kill(entireProcessTree: true);
        process?.WaitForExit(TimeToDie);
        process?.Dispose();
        try
        {
            profile.Delete(recursive: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // A dying child can still hold a file. That must not hide the result, and the folder is a temporary one.
        }
    }

    private void Hear(string? line)
    {
        if (line is null)
        {
            address.TrySetException(new IOException($"It ended as it started. {lastWords}".Trim()));
        }
        else if (line.StartsWith(Announcement, StringComparison.Ordinal))
        {
            address.TrySetResult(line[Announcement.Length..].Trim());
        }
        else if (!string.IsNullOrWhiteSpace(line))
        {
            lastWords = line;
        }
    }
}
