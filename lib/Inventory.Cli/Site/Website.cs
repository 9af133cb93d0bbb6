using System.Text.Json.Nodes;
using Inventory.Cli.Running;
using Inventory.Workbook.Auditing;
using Inventory.Workbook.Display;
using Inventory.Workbook.Files;

namespace Inventory.Cli.Site;

/// <summary>Writes the output folder of <c>reproduce</c>.</summary>
internal static class Website
{
    public static string Address(Notebook notebook) => Uri.EscapeDataString(notebook.Name) + ".html";

    public static void Write(Reproduction result, string folder)
    {
        Assets.Write(folder);
        Parallel.ForEach(result.Runs, run => WriteNotebook(result, run, folder));
        SafeFile.Write(Path.Combine(folder, "audit.csv"), Finding.ToCsv(result.Findings));
        SafeFile.Write(Path.Combine(folder, "index.html"), Page.Render("Inventory workbook: scorecard", Assets.Linked, Contents(result, null, ""), Scorecard.Render(result)));
    }

    private static void WriteNotebook(Reproduction result, NotebookRun run, string folder)
    {
        Notebook notebook = run.Notebook;
        NotebookPage page = new(run);
        notebook.Save(Path.Combine(folder, "notebooks", notebook.Name + ".ipynb"));
        SafeFile.Write(Path.Combine(folder, notebook.Name + ".html"), Page.Render(notebook.Title, Assets.Linked, Contents(result, run, page.Sections), page.Body));
        var tables = notebook.Outputs.Where(output => Notebook.Data(output, Mime.Csv) is not null).GroupBy(output => Html.Slug(Notebook.Data(output, Mime.Text) ?? ""));
        foreach (var sameName in tables)
        {
            foreach ((int i, JsonObject table) in sameName.Index())
            {
                SafeFile.Write(Path.Combine(folder, "tables", $"{notebook.Number}-{sameName.Key}{(i > 0 ? $"-{i + 1}" : "")}.csv"), Notebook.Data(table, Mime.Csv)!);
            }
        }
    }

    private static string Contents(Reproduction result, NotebookRun? current, string sections)
    {
        IEnumerable<string> items = result.Runs.Select(run => ReferenceEquals(run, current)
            ? $"<li class=\"current\">{Entry(run.Notebook)}{sections}</li>"
            : $"<li>{Entry(run.Notebook)}</li>");
        return $"<p><b>Inventory workbook</b></p><ul><li{(current is null ? " class=\"current\"" : "")}>{Page.Link("index.html", "Scorecard")}</li>\n{string.Join('\n', items)}</ul>";
    }

    private static string Entry(Notebook notebook) => Page.Link(Address(notebook), $"{notebook.Number} {notebook.Title}");
}
