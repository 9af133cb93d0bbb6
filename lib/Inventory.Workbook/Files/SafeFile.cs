using System.Text.RegularExpressions;

namespace Inventory.Workbook.Files;

/// <summary>Replaces a file only once its new content is complete.</summary>
internal static partial class SafeFile
{
    public static void Write(string path, string content) => Write(path, writer => writer.Write(content));

    public static void Write(string path, Action<TextWriter> write)
    {
        if (Directory.Exists(path) || Path.EndsInDirectorySeparator(path))
        {
            throw new InputException($"{path} is a folder; give the name of a file.");
        }

        string target = RealPath.Of(path);
        if (OnDisk(path, () => OpenIfNoFile(path, target)) is { } device)
        {
            OutputStream.WriteText(device, path, write);
            return;
        }

        string draft = Path.Combine(Path.GetDirectoryName(target)!, $"{Path.GetRandomFileName()}.tmp");
        FileStream stream = OnDisk(path, () => CreateDraft(draft));
        try
        {
            OutputStream.WriteText(stream, path, write);
            OnDisk(path, () => Replace(target, draft));
        }
        finally
        {
            File.Delete(draft);
        }
    }

    /// <summary>Opens a device, a pipe or an open descriptor, which must be written to and never replaced.</summary>
    private static FileStream? OpenIfNoFile(string path, string target)
    {
        if (OperatingSystem.IsWindows() || !File.Exists(path))
        {
            return null;
        }

        bool isDescriptor = Descriptor().IsMatch(Path.GetFullPath(path)) || Descriptor().IsMatch(target);
        bool isEmpty = new FileInfo(target) is { Exists: true, Length: 0 };
        if (!isDescriptor && !isEmpty)
        {
            return null;
        }

        FileStream stream = new(path, FileMode.Append, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        if (isDescriptor || Device().IsMatch(target) || !stream.CanSeek)
        {
            return stream;
        }

        stream.Dispose();
        return null;
    }

    private static FileStream CreateDraft(string draft)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(draft)!);
        return new(draft, FileMode.CreateNew, FileAccess.Write, FileShare.Read, bufferSize: 0);
    }

    private static void Replace(string target, string draft)
    {
        if (!OperatingSystem.IsWindows() && File.Exists(target))
        {
            File.SetUnixFileMode(draft, File.GetUnixFileMode(target));
        }

        File.Move(draft, target, overwrite: true);
    }

    private static void OnDisk(string path, Action step) => OnDisk(path, () =>
    {
        step();
        return true;
    });

    private static T OnDisk<T>(string path, Func<T> step)
    {
        try
        {
            return step();
        }
        catch (Exception error) when (DiskFailure.Is(error))
        {
            throw DiskFailure.Writing(path, error);
        }
    }

    [GeneratedRegex("^/(dev/std(in|out|err)|(dev|proc/[^/]+)/fd/[^/]+)$")]
    private static partial Regex Descriptor();

    // /dev/shm holds ordinary files.
    [GeneratedRegex("^/dev/(?!shm/)")]
    private static partial Regex Device();
}
