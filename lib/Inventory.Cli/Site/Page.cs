using Inventory.Workbook.Display;

namespace Inventory.Cli.Site;

/// <summary>The frame around every page.</summary>
internal static class Page
{
    public static string Render(string title, string assets, string navigation, string body, bool hasFormulas = true) => $"""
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
        {(Assets.CarriesKatex || !hasFormulas ? "" : "<p class=\"notice\">This site was built without npm, so it loads KaTeX from the network. Offline, formulas stay as TeX.</p>")}
        {body}
        </main>
        </body>
        </html>

        """;

    public static string Link(string address, string text) => $"<a href=\"{Html.Escape(address)}\">{Html.Escape(text)}</a>";
}
