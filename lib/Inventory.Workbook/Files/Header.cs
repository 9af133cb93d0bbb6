using System.Text;

namespace Inventory.Workbook.Files;

/// <summary>The header row of a table whose columns have known names.</summary>
internal sealed class Header
{
    private const int RowsSearched = 50;

    /// <summary>Takes the first row with the most known names, which skips any title above it.</summary>
    public Header(Sheet sheet, IReadOnlyCollection<string> known)
    {
        Dictionary<string, string> byKey = known.ToDictionary(Key);
        Row = sheet.Rows().Take(RowsSearched).DefaultIfEmpty().MaxBy(row => row.Cells?.Count(cell => byKey.ContainsKey(Key(cell))));
        if (Row.Cells is null)
        {
            throw new InputException($"{sheet.Name} is empty; it needs a header row with {string.Join(", ", known)}.");
        }

        foreach ((int column, string cell) in Row.Cells.Index())
        {
            if (byKey.TryGetValue(Key(cell), out string? name) && !Columns.TryAdd(name, column))
            {
                throw new InputException($"{sheet.Name}, line {Row.Line}: two columns are named {name}; remove or rename one.");
            }
        }
    }

    public SheetRow Row { get; }

    public Dictionary<string, int> Columns { get; } = [];

    /// <summary>A name without its case, spaces and punctuation, so that "Lead Time" is lead_time.</summary>
    public static string Key(string name)
    {
        StringBuilder key = new();
        foreach (char letter in name.Where(char.IsLetterOrDigit))
        {
            key.Append(char.ToLowerInvariant(letter));
        }

        return key.ToString();
    }
}
