using System.Text.Json.Nodes;
using Inventory.Cli.Site;
using Inventory.Workbook.Display;

namespace Inventory.Cli.Running;

/// <summary>The outputs that are committed: tables as HTML and figures as PNG, with no script, so that a code host can show them.</summary>
internal static class StoredOutputs
{
    private const string Digest = "figure";

    /// <summary>Writes a run over its source notebook. Only a changed figure needs the browser.</summary>
    public static async Task UpdateAsync(Notebook executed, Browser browser)
    {
        var pictures = Notebook.Load(executed.FilePath).Outputs.Where(output => output["metadata"]?[Digest] is not null)
            .ToLookup(output => output["metadata"]![Digest]!.ToString(), output => Notebook.Data(output, Mime.Png));
        Notebook stored = executed.Copy();
        foreach (Cell cell in stored.Cells.Where(cell => cell.Type == "code"))
        {
            cell.SetOutputs([.. cell.Outputs.Where(output => Notebook.Data(output, Mime.Scripts) is null)]);
            foreach (JsonObject output in cell.Outputs)
            {
                if (Notebook.Data(output, Mime.Figure) is { } digest)
                {
                    string png = pictures[digest].FirstOrDefault() ?? await browser.PictureAsync(Notebook.Data(output, Mime.Html)!);
                    output["data"] = new JsonObject { [Mime.Png] = png, [Mime.Text] = Notebook.Lines(Notebook.Data(output, Mime.Text)!) };
                    output["metadata"] = new JsonObject { [Digest] = digest };
                }
                else if (output["data"] is JsonObject data && data.Remove(Mime.Audit))
                {
                    data.Remove(Mime.Csv);
                }
            }
        }

        stored.Save(executed.FilePath);
    }
}
