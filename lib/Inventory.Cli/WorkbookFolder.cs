using Inventory.Workbook.Files;
using Inventory.Workbook.Verdicts;

namespace Inventory.Cli;

/// <summary>A folder with notebooks/ and data/: a checkout, a user's copy, or a passing copy of the tool's.</summary>
internal sealed class WorkbookFolder(string root, bool temporary = false) : IDisposable
{
    private const string SetupFile = "setup.dib";
    private const string ToolManifest = "dotnet-tools.json";

    public static string BuiltIn => Path.Combine(AppContext.BaseDirectory, "workbook");

    public static string BuiltInManifest => Path.Combine(BuiltIn, ToolManifest);

    public string Root { get; } = Path.TrimEndingDirectorySeparator(Path.GetFullPath(root));

    public bool IsTemporary => temporary;

    public string NotebookFolder => Path.Combine(Root, "notebooks");

    public PublishedData Data => new(Path.Combine(Root, "data"));

    public LibraryFolder Libraries => new(NotebookFolder);

    public string[] Notebooks => [.. Directory.GetFiles(NotebookFolder, "*.ipynb").Order(StringComparer.Ordinal)];

    public static bool HasSetup(string notebooks) => File.Exists(Path.Combine(notebooks, SetupFile));

    public static bool IsWorkbook(string folder) => HasSetup(Path.Combine(folder, "notebooks"));

    /// <summary>The named folder; else the current one if it is a workbook; else the tool's own.</summary>
    public static WorkbookFolder Open(string? folder)
    {
        if (folder is null && !IsWorkbook("."))
        {
            return Create(Directory.CreateTempSubdirectory("workbook-").FullName, temporary: true);
        }

        return OpenExisting(folder ?? ".");
    }

    public static WorkbookFolder OpenExisting(string folder)
    {
        if (!IsWorkbook(folder))
        {
            throw new InputException(
                $"{folder} is not a workbook: it has no notebooks/{SetupFile}. Make one with 'workbook new DIR'.");
        }

        return new(folder);
    }

    /// <summary>Writes the tool's workbook to a new or empty folder. A failure leaves that empty for a retry.</summary>
    public static WorkbookFolder Create(string folder, bool temporary = false)
    {
        bool isTaken = Directory.Exists(folder) && Directory.EnumerateFileSystemEntries(folder).Any();
        if (isTaken || File.Exists(folder))
        {
            throw new InputException($"{folder} already holds something; name a new or empty folder.");
        }

        WorkbookFolder workbook = new(folder, temporary);
        Directory.CreateDirectory(workbook.Root);
        try
        {
            workbook.CopyBuiltIn();
            return workbook;
        }
        catch
        {
            workbook.RemoveBuiltIn();
            workbook.Dispose();
            throw;
        }
    }

    public void Dispose()
    {
        if (temporary)
        {
            Folders.DeleteIfPossible(Root);
        }
    }

    private void CopyBuiltIn()
    {
        Folders.Copy(BuiltIn, Root);

        // Packing drops folders whose names start with a dot, so the tool manifest travels without one.
        DirectoryInfo config = Directory.CreateDirectory(Path.Combine(Root, ".config"));
        File.Move(Path.Combine(Root, ToolManifest), Path.Combine(config.FullName, ToolManifest));
        Libraries.Refresh();
    }

    private void RemoveBuiltIn()
    {
        Folders.DeleteIfPossible(Path.Combine(Root, ".config"));
        foreach (string folder in Directory.GetDirectories(BuiltIn))
        {
            Folders.DeleteIfPossible(Path.Combine(Root, Path.GetFileName(folder)));
        }

        foreach (string file in Directory.GetFiles(BuiltIn))
        {
            File.Delete(Path.Combine(Root, Path.GetFileName(file)));
        }
    }
}
