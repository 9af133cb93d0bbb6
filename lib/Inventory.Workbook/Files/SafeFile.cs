using System.Text;

namespace Inventory.Workbook.Files;

/// <summary>Replaces a file only once its new content is complete.</summary>
internal static class SafeFile
{
    public static void Write(string path, string content) => Write(path, writer => writer.Write(content));

    public static void Write(string path, Action<TextWriter> write)
    {
        FileInfo file = new(path);
        if (Directory.Exists(path) || Path.EndsInDirectorySeparator(path))
        {
            throw new InputException($"{path} is a folder; give the name of a file.");
        }

        // A device must be written to, never replaced.
        if (file.FullName.StartsWith("/dev/", StringComparison.Ordinal) && file.Exists && file.Length == 0)
        {
            using StreamWriter device = new(file.OpenWrite());
            write(device);
            return;
        }

        string target = (file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true)!).FullName;
        string draft = $"{target}.{Path.GetRandomFileName()}.tmp";
        Directory.CreateDirectory(Path.GetDirectoryName(target)!);
        try
        {
            using (StreamWriter writer = new(draft, append: false, new UTF8Encoding(false), 1 << 16))
            {
                write(writer);
            }

            if (!OperatingSystem.IsWindows() && File.Exists(target))
            {
                File.SetUnixFileMode(draft, File.GetUnixFileMode(target));
            }

            File.Move(draft, target, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }
}
