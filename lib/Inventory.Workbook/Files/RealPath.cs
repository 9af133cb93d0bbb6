namespace Inventory.Workbook.Files;

/// <summary>Follows the links in a path as the operating system does. The file need not exist.</summary>
internal static class RealPath
{
    // Linux's own limit.
    private const int MostLinks = 40;

    private static readonly char[] Separators = [Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar];

    /// <summary>The file that .NET opens, which cancels each ".." against the name before it.</summary>
    public static string Of(string path) => Follow(Path.GetFullPath(path));

    /// <summary>The file that a Unix shell opens, where ".." after a link leaves the link's target.</summary>
    public static string InShell(string path) =>
        OperatingSystem.IsWindows() ? Of(path) : Follow(Path.Combine(Environment.CurrentDirectory, path));

    // File.ResolveLinkTarget follows only the last name, and misreads a target such as ../x inside a linked folder.
    private static string Follow(string path)
    {
        Stack<string> ahead = [];
        string place = Enter(path, "", ahead);
        int links = 0;
        while (ahead.TryPop(out string? name))
        {
            string next = Path.GetFullPath(Path.Join(place, name));
            string? target = new FileInfo(next).LinkTarget;
            if (target is null)
            {
                place = next;
                continue;
            }

            links++;
            if (links > MostLinks)
            {
                throw new InputException($"The links in {path} lead in a circle; mend them, or give another path.");
            }

            place = Enter(target, place, ahead);
        }

        return place;
    }

    /// <summary>Puts the names of a path ahead of the rest, and returns the folder that they start from.</summary>
    private static string Enter(string path, string folder, Stack<string> ahead)
    {
        string root = Path.GetPathRoot(path) ?? "";
        string[] names = path[root.Length..].Split(Separators, StringSplitOptions.RemoveEmptyEntries);
        foreach (string name in Enumerable.Reverse(names))
        {
            ahead.Push(name);
        }

        return root.Length > 0 ? root : folder;
    }
}
