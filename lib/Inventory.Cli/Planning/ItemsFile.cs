using Inventory.Cli.Solving;
using Inventory.Workbook.Files;
using Inventory.Workbook.Sales;

namespace Inventory.Cli.Planning;

/// <summary>The table of <c>--items</c>, read into a row per item.</summary>
internal sealed class ItemsFile
{
    private readonly Header header;
    private readonly NumberReader numbers;
    private readonly ILookup<string, SheetRow> rows;

    public ItemsFile(string path, ReadOptions options, string[] terms)
    {
        Name = Path.GetFileName(path);
        using Sheet sheet = Sheet.Open(path, options);
        header = HeaderFinder.ByNames(sheet, [HeaderFinder.Item, .. terms]);
        int itemColumn = HeaderFinder.ItemColumn(sheet, header);
        SheetRow[] body = [.. header.Body(sheet)];
        rows = body.ToLookup(row => row[itemColumn]);
        Terms = [.. header.Columns.Keys.Where(name => name != HeaderFinder.Item)];
        numbers = NumberReader.For(sheet, options, body.SelectMany(TermCells));
    }

    public string Name { get; }

    /// <summary>The terms that have a column, in the file's order.</summary>
    public string[] Terms { get; }

    public IEnumerable<string> Items => rows.Select(sameItem => sameItem.Key);

    /// <summary>The file's name, with the item's line if it has one.</summary>
    public string Place(string item) => rows.Contains(item) ? $"{Name}, line {rows[item].First().Line}" : Name;

    /// <summary>The item's row; null if it has none.</summary>
    public Case? Row(string item)
    {
        SheetRow[] own = [.. rows[item]];
        if (own.Length == 0)
        {
            return null;
        }

        if (own.Length > 1)
        {
            throw new FormatException($"the item is also on line {own[1].Line}; keep one row.");
        }

        if (own[0].Reach > header.Row.Cells.Length)
        {
            throw new FormatException(
                "the row has more fields than the header; "
                + "put quotation marks around a value that contains the delimiter.");
        }

        return new(own[0], header, numbers);
    }

    private IEnumerable<string> TermCells(SheetRow row) => Terms.Select(term => row[header.Columns[term]]);
}
