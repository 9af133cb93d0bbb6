using System.Runtime.InteropServices;

namespace Inventory.Cli;

/// <summary>
/// Turns the first Ctrl-C or termination signal into a cancellation, so that a command can tidy up.
/// A second one ends the process.
/// </summary>
internal sealed class Interrupt : IDisposable
{
    private readonly CancellationTokenSource source = new();
    private readonly PosixSignalRegistration controlC;
    private readonly PosixSignalRegistration termination;

    public Interrupt()
    {
        controlC = PosixSignalRegistration.Create(PosixSignal.SIGINT, Handle);
        termination = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Handle);
    }

    public CancellationToken Token => source.Token;

    public void Dispose()
    {
        controlC.Dispose();
        termination.Dispose();
        source.Dispose();
    }

    private void Handle(PosixSignalContext context)
    {
        bool isFirst = !source.IsCancellationRequested;
        context.Cancel = isFirst;
        _ = source.CancelAsync();
    }
}
