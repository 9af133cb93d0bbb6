namespace Inventory.Cli;

/// <summary>Copies, replaces and deletes whole folders.</summary>
internal static class Folders
{
    /// <summary>The files at any depth; none if the folder does not exist.</summary>
    public static string[] Files(string folder) =>
        Directory.Exists(folder) ? Directory.GetFiles(folder, "*", SearchOption.AllDirectories) : [];

    public static void Copy(string from, string to)
    {
        foreach (string file in Files(from))
        {
            CopyFile(file, Path.Combine(to, Path.GetRelativePath(from, file)));
        }
    }

    public static void CopyFile(string from, string to)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(to)!);
        try
        {
            File.Copy(from, to, overwrite: true);
        }
        catch (ArgumentOutOfRangeException error)
        {
            // That is how .NET reports a limit on the size of files.
            throw new IOException($"{to} could not be written: it is larger than the system allows a file.", error);
        }
    }

    /// <summary>Renames a finished draft into place, so that the folder is never partly one or the other.</summary>
    public static void Replace(string folder, string draft)
    {
        if (!Directory.Exists(folder))
        {
            Directory.Move(draft, folder);
            return;
        }

        string old = draft + ".old";
        Directory.Move(folder, old);
        try
        {
            Directory.Move(draft, folder);
        }
        catch
        {
            Directory.Move(old, folder);
            throw;
        }

        DeleteIfPossible(old);
    }

    /// <summary>For tidying up, whose failure must not hide the result or the first error.</summary>
    public static void DeleteIfPossible(string folder)
    {
        try
        {
            if (Directory.Exists(folder))
            {
                Directory.Delete(folder, recursive: true);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            Console.Error.WriteLine($"{folder} is not needed, but could not be deleted. {error.Message}");
        }
    }
}
