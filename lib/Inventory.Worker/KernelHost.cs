using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;

namespace Inventory.Worker;

/// <summary>
/// A worker. It runs notebooks of its working directory in turn, each in a fresh kernel. They share the machine
/// code of the compiler and the libraries, which takes longer to make than most notebooks take to run.
/// </summary>
internal static class KernelHost
{
    // Compiled cells cannot be unloaded, so a worker grows with each notebook.
    private const long MostBytesKept = 750L << 20;

    private static async Task Main()
    {
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        CultureInfo.DefaultThreadCurrentUICulture = CultureInfo.InvariantCulture;
        Console.OutputEncoding = new UTF8Encoding(false);

        // Ctrl-C reaches the whole process group. The command acts on it, and so knows which cell was running.
        using var ignored = PosixSignalRegistration.Create(PosixSignal.SIGINT, context => context.Cancel = true);
        Connection connection = new();
        string libraryFolder = Path.GetFullPath(".lib");
        SharedLibraries libraries = new(libraryFolder);
        SharedReferences references = new(libraryFolder);
        ProcessState fresh = new();
        while (true)
        {
            using LastingEffects effects = new(libraries);
            BackgroundWork background = new();
            await RunNotebookAsync(connection, libraries, references, background);

            bool isClean = fresh.TryRestore() && !effects.ArePossible() && background.HasEnded();
            connection.Send(new() { [Protocol.Reusable] = isClean && HasRoom() });
        }
    }

    // What an async method sets in its execution context, such as the current culture, ends with it.
    private static async Task RunNotebookAsync(
        Connection connection, SharedLibraries libraries, SharedReferences references, BackgroundWork background)
    {
        background.FollowThisContext();
        using NotebookKernel kernel = new(connection.Send, references);
        libraries.Serve(kernel);
        while (await connection.ReceiveAsync() is { } code)
        {
            string failure = await kernel.ExecuteAsync(code);
            connection.Send(new() { [Protocol.CellEnd] = failure });
        }

        libraries.Serve(null);
    }

    private static bool HasRoom()
    {
        // The compiler keeps its references in native memory, which only finalizers release.
        GC.Collect();
        GC.WaitForPendingFinalizers();

        // An ordinary collection keeps the freed pages, which would count against the worker.
        GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        return Environment.WorkingSet < MostBytesKept;
    }
}
