using Inventory.Workbook.Auditing;
using Inventory.Workbook.Files;

namespace Inventory.Cli;

/// <summary>A folder with notebooks/ and data/: a checkout, a user's copy, or a passing copy of the one inside the tool.</summary>
internal sealed class WorkbookFolder(string root, bool temporary = false) : IDisposable
{
    private const string SetupFile = "setup.dib";

    // What setup.dib loads: the two libraries and the packages that they use.
    private static readonly string[] Libraries =
    [
        "Inventory.Models", "Inventory.Workbook", "MathNet.Numerics", "Deedle", "FSharp.Core", "Plotly.NET", "Plotly.NET.CSharp",
        "DynamicObj", "Fable.Core", "Giraffe.ViewEngine", "Newtonsoft.Json", "CsvHelper", "ExcelDataReader",
    ];

    public static string BuiltIn => Path.Combine(AppContext.BaseDirectory, "workbook");

    public string Root { get; } = Path.TrimEndingDirectorySeparator(Path.GetFullPath(root));

    public bool IsTemporary => temporary;

    public PublishedData Data => new(Path.Combine(Root, "data"));

    public string[] Notebooks => [.. Directory.GetFiles(Path.Combine(Root, "notebooks"), "*.ipynb").Order(StringComparer.Ordinal)];

    /// <summary>The named folder; else the current one if it is a workbook; else the tool's own.</summary>
    public static WorkbookFolder Open(string? folder)
    {
        if (File.Exists(Path.Combine(folder ?? ".", "notebooks", SetupFile)))
        {
            return new(folder ?? ".");
        }

        return folder is null
            ? Create(Directory.CreateTempSubdirectory("workbook-").FullName, temporary: true)
            : throw new InputException($"{folder} is not a workbook: it has no notebooks/{SetupFile}. Make one with 'workbook new DIR'.");
    }

    public static WorkbookFolder Create(string folder, bool temporary = false)
    {
        foreach (string file in Directory.GetFiles(BuiltIn, "*", SearchOption.AllDirectories))
        {
            // Packing drops folders whose names start with a dot, so the tool manifest travels without one.
            string name = Path.GetRelativePath(BuiltIn, file);
            Copy(file, Path.Combine(folder, name == "dotnet-tools.json" ? Path.Combine(".config", name) : name));
        }

        SupplyLibraries(Path.Combine(folder, "notebooks"));
        return new(folder, temporary);
    }

    /// <summary>Fills in .lib beside a set-up file. It is left out of version control, so a clone lacks it.</summary>
    public static void SupplyLibraries(string notebooks)
    {
        if (!File.Exists(Path.Combine(notebooks, SetupFile)))
        {
            return;
        }

        foreach (string name in Libraries.SelectMany(library => new[] { library + ".dll", library + ".xml" }))
        {
            string from = Path.Combine(AppContext.BaseDirectory, name), to = Path.Combine(notebooks, ".lib", name);
            if (File.Exists(from) && !File.Exists(to))
            {
                Copy(from, to);
            }
        }
    }

    public void Dispose()
    {
        if (temporary)
        {
            Directory.Delete(Root, recursive: true);
        }
    }

    private static void Copy(string from, string to)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(to)!);
        File.Copy(from, to);
    }
}
