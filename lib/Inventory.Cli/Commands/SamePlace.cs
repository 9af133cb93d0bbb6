using Inventory.Workbook.Files;

namespace Inventory.Cli.Commands;

/// <summary>Tells whether two paths name one file or folder, however they are spelt.</summary>
internal static class SamePlace
{
    private static readonly StringComparer Names =
        OperatingSystem.IsWindows() || OperatingSystem.IsMacOS()
            ? StringComparer.OrdinalIgnoreCase
            : StringComparer.Ordinal;

    /// <summary>Neither needs to exist. Where the answer cannot be known it is yes, so that nothing is lost.</summary>
    public static bool Are(string first, string second) =>
        Readings(first).Intersect(Readings(second), Names).Any() || ShareContent(first, second);

    /// <summary>Whether both lead to one file with something in it, as hard links and a folder's mounts do.</summary>
    public static bool ShareContent(string first, string second)
    {
        FileInfo one = new(RealPath.Of(first));
        FileInfo other = new(RealPath.Of(second));

        // Pipes and devices have no length, and opening one could block.
        bool bothHoldData = one is { Exists: true, Length: > 0 } && other is { Exists: true, Length: > 0 };
        bool lookAlike = bothHoldData && one.Length == other.Length && one.LastWriteTimeUtc == other.LastWriteTimeUtc;
        return lookAlike && !LockSeparately(one, other);
    }

    private static string[] Readings(string path) => [RealPath.Of(path), RealPath.InShell(path)];

    // .NET does not give a file's identity. But a lock on a file holds under all of its names, and not on a copy.
    private static bool LockSeparately(FileInfo one, FileInfo other)
    {
        using FileStream? held = TryLock(one);
        using FileStream? heldTwice = TryLock(one);
        using FileStream? otherHeld = TryLock(other);
        bool locksWork = held is not null && heldTwice is null;
        return locksWork && otherHeld is not null;
    }

    private static FileStream? TryLock(FileInfo file)
    {
        try
        {
            return file.Open(FileMode.Open, FileAccess.Read, FileShare.None);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
