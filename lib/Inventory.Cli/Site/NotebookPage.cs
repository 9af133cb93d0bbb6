using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using ColorCode;
using Inventory.Cli.Running;
using Inventory.Workbook.Display;
using Markdig;
using Markdig.Extensions.AutoIdentifiers;

namespace Inventory.Cli.Site;

/// <summary>An executed notebook as HTML.</summary>
internal sealed partial class NotebookPage(NotebookRun run)
{
    private static readonly MarkdownPipeline Pipeline =
        new MarkdownPipelineBuilder().UsePipeTables().UseMathematics().UseAutoIdentifiers(AutoIdentifierOptions.GitHub).Build();

    public string Body { get; } = string.Concat(run.Problems.Take(5).Select(problem => $"<p class=\"notice failed\">{Html.Escape(problem)}</p>\n"))
        + string.Join('\n', run.Notebook.Cells.Select(Render));

    /// <summary>A list of links to the sections.</summary>
    public string Sections => $"<ul>{string.Concat(Heading().Matches(Body).Select(heading => $"<li><a href=\"#{heading.Groups[1]}\">{heading.Groups[2]}</a></li>"))}</ul>";

    private static string Render(Cell cell) => cell.Type switch
    {
        "markdown" => NotebookLink().Replace(Markdown.ToHtml(cell.Source, Pipeline), "href=\"$1.html"),
        "code" => $"<div class=\"code\">{new HtmlClassFormatter().GetHtmlString(cell.Source, Languages.CSharp)}</div>\n{string.Join('\n', cell.Outputs.Select(Render))}",
        _ => "",
    };

    private static string Render(JsonObject output) => output["output_type"]?.ToString() switch
    {
        "stream" => Plain("output", Notebook.Text(output["text"])),
        "error" => Plain("output failed", Notebook.Text(output["evalue"])),
        _ when Notebook.Data(output, Mime.Scripts) is not null => "",
        _ => Notebook.Data(output, Mime.Html) ?? Plain("output", Notebook.Data(output, Mime.Text) ?? ""),
    };

    private static string Plain(string style, string text) => $"<pre class=\"{style}\">{Html.Escape(text)}</pre>";

    [GeneratedRegex("<h2 id=\"([^\"]*)\">(.*?)</h2>")]
    private static partial Regex Heading();

    [GeneratedRegex("href=\"([^\"/:]+)\\.ipynb")]
    private static partial Regex NotebookLink();
}
