using System.ComponentModel;
using System.Reflection;
using Inventory.Workbook.Files;

namespace Inventory.Cli;

/// <summary>The last line of defence: whatever goes wrong ends in a message and one of our exit statuses.</summary>
internal static class Failure
{
    private const string TraceVariable = "WORKBOOK_TRACE";

    /// <summary>Covers the other threads, whose exceptions no catch block of ours sees.</summary>
    public static void Guard()
    {
        // This opens the stream while there is memory to do it.
        Console.Error.Flush();
        AppDomain.CurrentDomain.UnhandledException += ExitAfterReport;
    }

    /// <summary>Says what happened on standard error, and returns the exit status.</summary>
    public static int Report(Exception error)
    {
        var (status, message) = Describe(error);
        try
        {
            Console.Error.WriteLine(message);
            if (!string.IsNullOrEmpty(Environment.GetEnvironmentVariable(TraceVariable)))
            {
                Console.Error.WriteLine(error);
            }
        }
        catch (Exception)
        {
            // Standard error itself is closed or full, so the status must speak alone.
        }

        return status;
    }

    public static (int Status, string Message) Describe(Exception error) => error switch
    {
        OutOfMemoryException => (
            ExitStatus.Failed,
            "There is not enough memory. Free some, raise the limit on it, or give the command less at once."),
        AggregateException or TargetInvocationException or TypeInitializationException
            when error.InnerException is { } cause => Describe(cause),
        OperationCanceledException => (ExitStatus.Failed, "Interrupted."),
        InputException or IOException or UnauthorizedAccessException or Win32Exception =>
            (ExitStatus.WrongCall, error.Message),
        { InnerException: OutOfMemoryException cause } => Describe(cause),
        _ => (
            ExitStatus.Failed,
            $"The command failed unexpectedly. {error.GetType().Name}: {error.Message}\n"
            + $"Set {TraceVariable}=1 to see where."),
    };

    private static void ExitAfterReport(object sender, UnhandledExceptionEventArgs unhandled) =>
        Environment.Exit(Report((Exception)unhandled.ExceptionObject));
}
