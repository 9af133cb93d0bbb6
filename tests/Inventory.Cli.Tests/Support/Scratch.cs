using System.Text.Json;
using Inventory.Cli.Running;
using Inventory.Workbook.Files;

namespace Inventory.Cli.Tests;

// A folder for one test. Its name has a space, as users' folders do.
public abstract class Scratch : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("workbook test ").FullName;

    public string At(string name) => Path.Combine(Folder, name);

    public void Dispose()
    {
        Directory.Delete(Folder, true);
        GC.SuppressFinalize(this);
    }

    protected Finished Workbook(params string[] arguments) => Shell.Workbook(Folder, arguments);

    protected Finished WorkbookWith((string Name, string Value) variable, params string[] arguments) =>
        Shell.Start(Folder, Programs.Dotnet, [Shell.Command, .. arguments], variable).Wait();

    protected void Write(string name, string text) => SafeFile.Write(At(name), text);

    protected string Read(string name) => File.ReadAllText(At(name));

    protected void WriteNotebook(string name, params string[] sources)
    {
        var cells = sources.Select(source => new
        {
            cell_type = "code",
            source,
            metadata = new { tags = source.Contains("// parameters") ? new[] { "parameters" } : [] },
        });
        Write($"notebooks/{name}.ipynb", JsonSerializer.Serialize(new { cells }));
    }

    // What the cells of an executed notebook wrote to the console.
    protected string Printed(string notebook) =>
        string.Concat(Notebook.Load(At(notebook)).Outputs.Select(output => Notebook.Text(output["text"])));

    protected static Dictionary<string, string>[] Rows(string csv)
    {
        List<string[]> rows = Csv.Parse(csv);
        return [.. rows.Skip(1).Select(row => rows[0].Zip(row).ToDictionary())];
    }

    protected static double Number(string text) =>
        double.Parse(text, System.Globalization.CultureInfo.InvariantCulture);
}
