using Inventory.Workbook.Display;

namespace Inventory.Cli.Site;

/// <summary>The frame around every page.</summary>
internal static class Page
{
    private const string NeedsNetwork =
        "<p class=\"notice\">This site was built without npm, so it loads KaTeX from the network. "
        + "Offline, formulas stay as TeX.</p>";

    public static string Render(string title, string assets, string navigation, string body, bool hasFormulas = true)
    {
        string notice = hasFormulas && !Assets.CarriesKatex ? NeedsNetwork : "";
        return $"""
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <link rel="icon" href="data:,">
            <title>{Html.Escape(title)}</title>
            {assets}
            </head>
            <body>
            <nav aria-label="Contents">
            {navigation}
            </nav>
            <main>
            {notice}
            {body}
            </main>
            </body>
            </html>

            """;
    }

    public static string Link(string address, string text) =>
        $"<a href=\"{Html.Escape(address)}\">{Html.Escape(text)}</a>";

    /// <summary>A list of items that are already HTML.</summary>
    public static string List(IEnumerable<string> items) =>
        $"<ul>{string.Concat(items.Select(item => $"<li>{item}</li>"))}</ul>";
}
