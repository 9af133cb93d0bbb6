using System.Text.RegularExpressions;
using Markdig;
using Markdig.Extensions.AutoIdentifiers;

namespace Inventory.Cli.Site;

/// <summary>Markdown as HTML, with formulas left for KaTeX and links to notebooks turned to their pages.</summary>
internal static partial class Prose
{
    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder()
        .UsePipeTables()
        .UseMathematics()
        .UseAutoIdentifiers(AutoIdentifierOptions.GitHub)
        .Build();

    public static string ToHtml(string markdown) =>
        NotebookLink().Replace(Markdown.ToHtml(markdown, Pipeline), "href=\"$1.html");

    [GeneratedRegex("href=\"([^\"/:]+)\\.ipynb")]
    private static partial Regex NotebookLink();
}
