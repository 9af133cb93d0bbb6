using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Inventory.Cli.Commands;

/// <summary>Makes a write beyond <c>ulimit -f</c> fail with an error. By default it kills the process.</summary>
internal static class FileSizeLimit
{
    // SIGXFSZ, on Linux and macOS alike.
    private const PosixSignal LimitPassed = (PosixSignal)25;

    // Held for the life of the process, since the signal is handled some time after the write has failed.
    private static PosixSignalRegistration? registration;

    [ModuleInitializer]
    internal static void Survive()
    {
        if (!OperatingSystem.IsWindows())
        {
            registration ??= PosixSignalRegistration.Create(LimitPassed, signal => signal.Cancel = true);
        }
    }
}
