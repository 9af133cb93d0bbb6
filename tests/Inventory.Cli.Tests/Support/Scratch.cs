using System.Text.Json;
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

    protected void Write(string name, string text) => SafeFile.Write(At(name), text);

    protected string Read(string name) => File.ReadAllText(At(name));

    protected void WriteNotebook(string name, params string[] cells) => Write($"notebooks/{name}.ipynb", JsonSerializer.Serialize(new
    {
        cells = cells.Select(source => new { cell_type = "code", source, metadata = new { tags = source.Contains("// parameters") ? new[] { "parameters" } : [] } }),
    }));

    protected static Dictionary<string, string>[] Rows(string csv)
    {
        List<string[]> rows = Csv.Parse(csv);
        return [.. rows.Skip(1).Select(row => rows[0].Zip(row).ToDictionary())];
    }

    protected static double Number(string text) => double.Parse(text, System.Globalization.CultureInfo.InvariantCulture);
}
