using System.Text.RegularExpressions;
using ColorCode;
using Inventory.Cli.Running;
using Inventory.Workbook.Display;

namespace Inventory.Cli.Site;

/// <summary>An executed notebook as HTML.</summary>
internal sealed partial class NotebookPage(NotebookRun run)
{
    private const int MostProblemsShown = 5;

    public string Body { get; } =
        string.Concat(run.Problems.Take(MostProblemsShown).Select(Notice))
        + string.Join('\n', run.Notebook.Cells.Select(Render));

    /// <summary>A list of links to the sections.</summary>
    public string Sections => Page.List(Heading().Matches(Body).Select(SectionLink));

    private static string Notice(string problem) => $"<p class=\"notice failed\">{Html.Escape(problem)}</p>\n";

    private static string SectionLink(Match heading) =>
        $"<a href=\"#{heading.Groups["id"]}\">{heading.Groups["title"]}</a>";

    private static string Render(Cell cell) => cell.Type switch
    {
        "markdown" => Prose.ToHtml(cell.Source),
        "code" => $"{Code(cell.Source)}\n{string.Join('\n', cell.Outputs.Select(OutputHtml.Render))}",
        _ => "",
    };

    private static string Code(string source) =>
        $"<div class=\"code\">{new HtmlClassFormatter().GetHtmlString(source, Languages.CSharp)}</div>";

    [GeneratedRegex("<h2 id=\"(?<id>[^\"]*)\">(?<title>.*?)</h2>")]
    private static partial Regex Heading();
}
