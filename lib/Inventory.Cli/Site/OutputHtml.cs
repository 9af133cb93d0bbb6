using System.Text.Json.Nodes;
using Inventory.Cli.Running;
using Inventory.Workbook.Display;

namespace Inventory.Cli.Site;

/// <summary>One output of a cell as HTML.</summary>
internal static class OutputHtml
{
    public static string Render(JsonObject output) => output["output_type"]?.ToString() switch
    {
        "stream" => Plain("output", Notebook.Text(output["text"])),
        "error" => Plain("output failed", Notebook.Text(output["evalue"])),
        _ when Notebook.Data(output, Mime.Scripts) is not null => "",
        _ => Notebook.Data(output, Mime.Html) ?? Plain("output", Notebook.Data(output, Mime.Text) ?? ""),
    };

    private static string Plain(string style, string text) => $"<pre class=\"{style}\">{Html.Escape(text)}</pre>";
}
