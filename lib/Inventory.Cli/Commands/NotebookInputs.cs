using Inventory.Workbook.Files;

namespace Inventory.Cli.Commands;

/// <summary>What the notebooks of a folder read, and no output may replace by any spelling of its path.</summary>
internal sealed class NotebookInputs
{
    // A folder that we may not read is no input, and links can lead in a circle.
    private static readonly EnumerationOptions Below = new()
    {
        RecurseSubdirectories = true,
        MaxRecursionDepth = 8,
        IgnoreInaccessible = true,
        AttributesToSkip = FileAttributes.None,
    };

    // Nothing may be added to these either: a stray table in data/published would count as published.
    private readonly string[] folders;

    // Two names of one file agree on its length, which spares most comparisons.
    private readonly ILookup<long, string> filesByLength;

    /// <param name="notebookFolder">The full path of the folder that the notebooks run in.</param>
    /// <param name="namedFiles">The notebooks, and any other file that the call names.</param>
    public NotebookInputs(string notebookFolder, IEnumerable<string> namedFiles)
    {
        string[] roots = WorkbookFolder.HasSetup(notebookFolder) ? WorkbookInputs(notebookFolder) : [];
        folders = [.. roots, .. roots.SelectMany(Subfolders)];

        string[] imports = Directory.GetFiles(notebookFolder, "*.dib");
        string[] files = [.. namedFiles, .. imports, .. roots.SelectMany(Files)];
        filesByLength = files.ToLookup(Length);
    }

    /// <summary>Refuses to write this file if it is an input, or lies in a folder of inputs.</summary>
    public void Protect(string output)
    {
        RefuseInputFolder(output);
        RefuseInputFile(output);
    }

    /// <summary>Refuses likewise for every file of a folder that matches a pattern, such as *.csv.</summary>
    public void Protect(string folder, params string[] patterns)
    {
        RefuseInputFolder(folder);
        if (!Directory.Exists(folder))
        {
            return;
        }

        foreach (string output in patterns.SelectMany(pattern => Directory.GetFiles(folder, pattern)))
        {
            RefuseInputFile(output);
        }
    }

    // If notebooks/ is a link, the command finds data/ beside the link, and cells find it beside the target.
    private static string[] WorkbookInputs(string notebookFolder) =>
    [
        new LibraryFolder(notebookFolder).Location,
        Path.GetFullPath("../data", notebookFolder),
        Path.GetFullPath("../data", RealPath.Of(notebookFolder)),
    ];

    private static string[] Subfolders(string folder) =>
        Directory.Exists(folder) ? Directory.GetDirectories(folder, "*", Below) : [];

    private static string[] Files(string folder) =>
        Directory.Exists(folder) ? Directory.GetFiles(folder, "*", Below) : [];

    private static long Length(string path)
    {
        FileInfo file = new(RealPath.Of(path));
        return file.Exists ? file.Length : 0;
    }

    private void RefuseInputFile(string output)
    {
        if (filesByLength[Length(output)].FirstOrDefault(file => SamePlace.Are(file, output)) is { } input)
        {
            throw new InputException(
                $"--out would write {output} over {input}, which this call reads; "
                + "choose another name, so that nothing is lost.");
        }
    }

    private void RefuseInputFolder(string output)
    {
        for (string? place = RealPath.Of(output); place is not null; place = Path.GetDirectoryName(place))
        {
            if (folders.FirstOrDefault(folder => SamePlace.Are(folder, place)) is { } input)
            {
                throw new InputException(
                    $"--out would write {output} inside {input}, which the notebooks read; "
                    + "choose another place, so that nothing is lost.");
            }
        }
    }
}
