namespace Inventory.Workbook.Display;

/// <summary>The MIME types of a notebook output. The last four carry what the runner collects.</summary>
internal static class Mime
{
    public const string Html = "text/html";
    public const string Text = "text/plain";
    public const string Markdown = "text/markdown";
    public const string Latex = "text/latex";
    public const string Svg = "image/svg+xml";
    public const string Png = "image/png";
    public const string Jpeg = "image/jpeg";
    public const string Gif = "image/gif";
    public const string Csv = "text/csv";
    public const string Audit = "application/x-inventory-audit";
    public const string Figure = "application/x-inventory-figure";
    public const string Scripts = "application/x-inventory-scripts";
}
