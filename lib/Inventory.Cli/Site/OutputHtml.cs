using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Inventory.Cli.Running;
using Inventory.Workbook.Display;

namespace Inventory.Cli.Site;

/// <summary>One output of a cell as HTML.</summary>
internal static partial class OutputHtml
{
    private const string SvgNamespace = "http://www.w3.org/2000/svg";

    // An output may come in several forms, of which the first here is shown.
    private static readonly string[] RichForms =
        [Mime.Html, Mime.Markdown, Mime.Latex, Mime.Svg, Mime.Png, Mime.Jpeg, Mime.Gif];

    public static string Render(JsonObject output) => output["output_type"]?.ToString() switch
    {
        "stream" => Plain("output", Notebook.Text(output["text"])),
        "error" => Plain("output failed", Notebook.Text(output["evalue"])),
        _ when Notebook.IsScripts(output) => "",
        _ => Display(output),
    };

    private static string Display(JsonObject output)
    {
        string text = Notebook.Data(output, Mime.Text) ?? "";
        if (Array.Find(RichForms, form => Notebook.Data(output, form) is not null) is not { } mimeType)
        {
            return Plain("output", text);
        }

        string content = Notebook.Data(output, mimeType)!;
        return mimeType switch
        {
            Mime.Html => content,
            Mime.Markdown => Prose.ToHtml(content),
            Mime.Latex => Formula(content.Trim()),
            Mime.Svg => Image(mimeType, SvgInBase64(content), text),
            _ => Image(mimeType, content, text),
        };
    }

    private static string Plain(string style, string text) => $"<pre class=\"{style}\">{Html.Escape(text)}</pre>";

    private static string Image(string mimeType, string base64, string description)
    {
        string source = Html.Escape($"data:{mimeType};base64,{base64.ReplaceLineEndings("")}");
        return $"<p><img style=\"max-width:100%\" alt=\"{Html.Escape(description)}\" src=\"{source}\"></p>";
    }

    // As an image, a drawing keeps its styles and ids to itself, but it is drawn only if it names its namespace.
    private static string SvgInBase64(string svg)
    {
        string complete = SvgWithoutNamespace().Replace(svg.Trim(), $"<svg xmlns=\"{SvgNamespace}\"", count: 1);
        return Convert.ToBase64String(Encoding.UTF8.GetBytes(complete));
    }

    private static string Formula(string latex)
    {
        Match delimited = OneFormula().Match(latex);
        bool isTextWithFormulas = !delimited.Success && Dollar().IsMatch(latex);
        if (isTextWithFormulas)
        {
            return Prose.ToHtml(latex);
        }

        string tex = delimited.Success ? delimited.Groups["tex"].Value : latex;
        return $"<div class=\"math\">\\[{Html.Escape(tex)}\\]</div>";
    }

    [GeneratedRegex(@"<svg\b(?![^>]*\sxmlns\s*=)")]
    private static partial Regex SvgWithoutNamespace();

    // $…$, $$…$$, \(…\) or \[…\] around the whole.
    [GeneratedRegex(@"^(?:\$\$?(?<tex>(?:[^$\\]|\\.)*)\$\$?|\\[(\[](?<tex>.*)\\[)\]])$", RegexOptions.Singleline)]
    private static partial Regex OneFormula();

    [GeneratedRegex(@"(?<!\\)\$")]
    private static partial Regex Dollar();
}
