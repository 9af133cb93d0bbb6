using System.Reflection;
using System.Text.RegularExpressions;
using Inventory.Workbook.Display;
using Inventory.Workbook.Files;

namespace Inventory.Cli.Site;

/// <summary>The one script and one style sheet of the site: plotly.js, KaTeX with its fonts, and ours.</summary>
internal static partial class Assets
{
    private static readonly Assembly Self = typeof(Assets).Assembly;

    /// <summary>False if npm was missing when the command was built.</summary>
    public static bool CarriesKatex { get; } = Self.GetManifestResourceNames().Contains("katex.min.js");

    public static string Linked => PublicKatex + """
        <link rel="stylesheet" href="assets/site.css">
        <script defer src="assets/site.js"></script>
        """;

    /// <summary>For a page that must stand alone.</summary>
    public static string Inline => PublicKatex + Inlined(Styles, Script);

    public static string InlineWithoutFormulas => Inlined(OwnStyles, Resources.FigureScript);

    private static string PublicKatex => CarriesKatex ? "" : $"""
        <link rel="stylesheet" href="https://cdn.jsdelivr.net/npm/katex@{Provenance.Katex}/dist/katex.min.css">
        <script defer src="https://cdn.jsdelivr.net/npm/katex@{Provenance.Katex}/dist/katex.min.js"></script>

        """;

    private static string KatexScript => CarriesKatex ? $"/*\n{Read("katex-licence")}*/\n{Read("katex.min.js")}" : "";

    private static string KatexStyles => CarriesKatex ? FontSources().Replace(Read("katex.min.css"), EmbedFont) : "";

    private static string OwnStyles => $"{Resources.OutputStyles}\n{Read("site.css")}";

    // The semicolon ends KaTeX's last statement, which would otherwise call the next script's bracket.
    private static string Script => $"{KatexScript}\n;{Resources.FigureScript}\n{Read("site.js")}";

    private static string Styles => $"{KatexStyles}\n{OwnStyles}";

    public static void Write(string site)
    {
        SafeFile.Write(Path.Combine(site, "assets", "site.js"), Script);
        SafeFile.Write(Path.Combine(site, "assets", "site.css"), Styles);
    }

    private static string Read(string resource) => Resources.Read(Self, resource);

    private static string Inlined(string styles, string script) =>
        $"<style>{styles}</style>\n<script>{script}</script>";

    private static string EmbedFont(Match source)
    {
        using MemoryStream font = new();
        Self.GetManifestResourceStream(source.Groups[1].Value)!.CopyTo(font);
        return $"src:url(data:font/woff2;base64,{Convert.ToBase64String(font.ToArray())}) format(\"woff2\")";
    }

    [GeneratedRegex(@"src:url\(fonts/([\w-]+\.woff2)\)[^;}]*")]
    private static partial Regex FontSources();
}
