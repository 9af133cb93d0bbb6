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

    public static string Linked => PublicKatex + "<link rel=\"stylesheet\" href=\"assets/site.css\">\n<script defer src=\"assets/site.js\"></script>";

    /// <summary>For a page that must stand alone.</summary>
    public static string Inline => PublicKatex + $"<style>{Styles}</style>\n<script>{Script}</script>";

    public static string InlineWithoutFormulas =>
        $"<style>{Resources.OutputStyles}\n{Resources.Read(Self, "site.css")}</style>\n<script>{Resources.FigureScript}</script>";

    private static string PublicKatex => CarriesKatex ? "" : $"""
        <link rel="stylesheet" href="https://cdn.jsdelivr.net/npm/katex@{Provenance.Katex}/dist/katex.min.css">
        <script defer src="https://cdn.jsdelivr.net/npm/katex@{Provenance.Katex}/dist/katex.min.js"></script>

        """;

    private static string Script => string.Join(
        '\n', CarriesKatex ? $"/*\n{Resources.Read(Self, "katex-licence")}*/\n{Resources.Read(Self, "katex.min.js")}" : "", ";" + Resources.FigureScript, Resources.Read(Self, "site.js"));

    private static string Styles => string.Join(
        '\n', CarriesKatex ? FontSources().Replace(Resources.Read(Self, "katex.min.css"), EmbedFont) : "", Resources.OutputStyles, Resources.Read(Self, "site.css"));

    public static void Write(string site)
    {
        SafeFile.Write(Path.Combine(site, "assets", "site.js"), Script);
        SafeFile.Write(Path.Combine(site, "assets", "site.css"), Styles);
    }

    private static string EmbedFont(Match source)
    {
        using MemoryStream font = new();
        Self.GetManifestResourceStream(source.Groups[1].Value)!.CopyTo(font);
        return $"src:url(data:font/woff2;base64,{Convert.ToBase64String(font.ToArray())}) format(\"woff2\")";
    }

    [GeneratedRegex(@"src:url\(fonts/([\w-]+\.woff2)\)[^;}]*")]
    private static partial Regex FontSources();
}
