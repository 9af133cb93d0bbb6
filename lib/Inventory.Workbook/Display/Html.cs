using System.Text.RegularExpressions;

namespace Inventory.Workbook.Display;

internal static partial class Html
{
    /// <summary>Makes text safe in an element or a quoted attribute, leaving Greek letters and signs readable.</summary>
    public static string Escape(string text) => text
        .Replace("&", "&amp;", StringComparison.Ordinal)
        .Replace("<", "&lt;", StringComparison.Ordinal)
        .Replace(">", "&gt;", StringComparison.Ordinal)
        .Replace("\"", "&quot;", StringComparison.Ordinal);

    /// <summary>A title, with its leading "Table 2.4." or "Figure 3.1." in bold.</summary>
    public static string Caption(string title) =>
        Label().Match(title) is { Success: true } label ? $"<b>{label.Value}</b>{Escape(title[label.Length..])}" : Escape(title);

    /// <summary>The "Table 2.4" that a title starts with; null if it has no number.</summary>
    public static string? LabelOf(string title) => Label().Match(title) is { Success: true } label ? label.Value[..^1] : null;

    /// <summary>A name for anchors and files: "table-2.4" for a numbered title, else its first words.</summary>
    public static string Slug(string title)
    {
        string name = Label().Match(title) is { Success: true } label ? label.Value : title;
        return string.Join('-', Word().Matches(name.ToLowerInvariant()).Take(8).Select(word => word.Value));
    }

    [GeneratedRegex(@"^(Table|Figure) [A-Z0-9]+(\.[0-9]+)?\.")]
    private static partial Regex Label();

    [GeneratedRegex(@"[a-z0-9]+(\.[0-9]+)?")]
    private static partial Regex Word();
}
