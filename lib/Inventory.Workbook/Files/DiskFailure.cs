namespace Inventory.Workbook.Files;

/// <summary>Puts the file system's refusals into words that name the user's file and the fix.</summary>
internal static class DiskFailure
{
    /// <summary>Only for an error from a file operation, since .NET reports a size limit as a bad argument.</summary>
    public static bool Is(Exception error) =>
        error is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException;

    public static IOException Writing(string name, Exception error)
    {
        string causeAndFix = error switch
        {
            ArgumentOutOfRangeException => "it passes the limit on a file's size. Raise that (ulimit -f)",
            UnauthorizedAccessException => "permission is denied. Allow writing there",
            PathTooLongException => "its name is too long. Shorten it",
            _ => $"{Cause(error)}. Check that its folder can be made, its disk has room and no program holds it",
        };
        return new($"Could not write {name}: {causeAndFix}, or write somewhere else.", error);
    }

    // The system's message may end with the path of a draft, which no longer exists.
    private static string Cause(Exception error) => error.Message.Split(" : '")[0].TrimEnd('.');
}
