using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Threading.Channels;
using Microsoft.CodeAnalysis;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.CSharp;
using Microsoft.DotNet.Interactive.Events;

namespace Inventory.Cli.Running;

/// <summary>
/// The child process that holds one .NET Interactive kernel. It reads a cell's code per line of standard
/// input, as a JSON string, and answers with a line per output and a last line for the cell's end.
/// </summary>
internal static class KernelHost
{
    public const string Argument = "--kernel-host";

    /// <summary>Marks our lines, since a cell can start a program that shares the stream.</summary>
    public const char Marker = '\u001e';

    public static async Task<int> ServeAsync()
    {
        // Ctrl-C reaches the whole process group. The parent acts on it, and so knows which cell was running.
        using var ignored = PosixSignalRegistration.Create(PosixSignal.SIGINT, context => context.Cancel = true);
        TextWriter replies = TextWriter.Synchronized(new StreamWriter(Console.OpenStandardOutput()) { AutoFlush = true });
        void Reply(JsonObject message) => replies.Write($"{Marker}{message.ToJsonString()}\n");
        ChannelReader<string> cells = Listen();

        using CompositeKernel kernel = new CompositeKernel { new CSharpKernel().UseKernelHelpers() }.UseImportMagicCommand();
        kernel.DefaultKernelName = "csharp";
        List<string> errors = [];
        using IDisposable subscription = kernel.KernelEvents.Subscribe(happened =>
        {
            // #!import reports success even when the imported code fails, so listen to every event.
            errors.AddRange(happened switch
            {
                DiagnosticsProduced found => found.Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)
                    .Select(diagnostic => $"line {diagnostic.LinePositionSpan.Start.Line + 1}: error {diagnostic.Code}: {diagnostic.Message}"),
                CommandFailed failed when errors.Count == 0 => [Describe(failed)],
                ErrorProduced error when errors.Count == 0 => [error.Message],
                _ => [],
            });
            if (ToOutput(happened) is { } output)
            {
                Reply(output);
            }
        });

        await foreach (string code in cells.ReadAllAsync())
        {
            errors.Clear();
            await kernel.SendAsync(new SubmitCode(code));
            Reply(new() { ["end"] = string.Join('\n', errors.Distinct()) });
        }

        return ExitStatus.Done;
    }

    // The pipe closes when the parent dies, however it dies; a runaway cell must not outlive it.
    private static ChannelReader<string> Listen()
    {
        var cells = Channel.CreateUnbounded<string>();
        StreamReader requests = new(Console.OpenStandardInput());
        Console.SetIn(TextReader.Null);
        Thread listener = new(() =>
        {
            while (requests.ReadLine() is { } line)
            {
                cells.Writer.TryWrite(JsonSerializer.Deserialize<string>(line)!);
            }

            Process.GetCurrentProcess().Kill();
        });
        listener.IsBackground = true;
        listener.Start();
        return cells.Reader;
    }

    private static string Describe(CommandFailed failed) =>
        failed.Exception?.GetBaseException() is { } cause ? $"{cause.GetType().Name}: {cause.Message}" : failed.Message;

    private static JsonObject? ToOutput(KernelEvent happened) => happened switch
    {
        StandardOutputValueProduced text => Stream("stdout", text),
        StandardErrorValueProduced text => Stream("stderr", text),
        ErrorProduced => null,
        DisplayEvent shown => new()
        {
            ["data"] = new JsonObject(shown.FormattedValues.Select(value => KeyValuePair.Create(value.MimeType, (JsonNode?)Notebook.Lines(value.Value)))),
            ["metadata"] = new JsonObject(),
            ["output_type"] = "display_data",
        },
        _ => null,
    };

    private static JsonObject Stream(string name, DisplayEvent text) =>
        new() { ["name"] = name, ["output_type"] = "stream", ["text"] = string.Concat(text.FormattedValues.Select(value => value.Value)) };
}
