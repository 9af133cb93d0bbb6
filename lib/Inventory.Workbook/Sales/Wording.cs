namespace Inventory.Workbook.Sales;

internal static class Wording
{
    private const int MostListed = 12;

    public static string List(IEnumerable<string> names)
    {
        string[] all = [.. names];
        return string.Join(", ", all.Take(MostListed).Select(Short)) + (all.Length > MostListed ? $" and {all.Length - MostListed} more" : "");
    }

    public static string Count(long count, string thing) => FormattableString.Invariant($"{count} {thing}{(count == 1 ? "" : "s")}");

    /// <summary>A user's text, fit for one line of a terminal.</summary>
    public static string Short(string text) => string.Concat(text.Take(40).Select(letter => char.IsControl(letter) ? ' ' : letter)) + (text.Length > 40 ? "…" : "");

    public static string Name<T>(T choice)
        where T : Enum => choice.ToString().ToLowerInvariant();
}
