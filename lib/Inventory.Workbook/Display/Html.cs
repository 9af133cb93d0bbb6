using System.Text.RegularExpressions;

namespace Inventory.Workbook.Display;

/// <summary>Escaping, captions and anchors.</summary>
internal static partial class Html
{
    private const int MostWordsInASlug = 8;

    /// <summary>Makes text safe in an element or a quoted attribute. Greek letters and signs stay readable.</summary>
    public static string Escape(string text) => text
        .Replace("&", "&amp;", StringComparison.Ordinal)
        .Replace("<", "&lt;", StringComparison.Ordinal)
        .Replace(">", "&gt;", StringComparison.Ordinal)
        .Replace("\"", "&quot;", StringComparison.Ordinal);

    /// <summary>A title, with its leading "Table 2.4." or "Figure 3.1." in bold.</summary>
    public static string Caption(string title)
    {
        Match label = Label().Match(title);
        return label.Success ? $"<b>{label.Value}</b>{Escape(title[label.Length..])}" : Escape(title);
    }

    /// <summary>The "Table 2.4" that a title starts with; null if it has no number.</summary>
    public static string? LabelOf(string title)
    {
        Match label = Label().Match(title);
        return label.Success ? label.Value.TrimEnd('.') : null;
    }

    /// <summary>A name for anchors and files: "table-2.4" for a numbered title, else its first words.</summary>
    public static string Slug(string title)
    {
        string name = LabelOf(title) ?? title;
        IEnumerable<string> words = Word().Matches(name.ToLowerInvariant()).Select(word => word.Value);
        return string.Join('-', words.Take(MostWordsInASlug));
    }

    [GeneratedRegex(@"^(Table|Figure) [A-Z0-9]+(\.[0-9]+)?\.")]
    private static partial Regex Label();

    [GeneratedRegex(@"[a-z0-9]+(\.[0-9]+)?")]
    private static partial Regex Word();
}
