using Inventory.Workbook.Files;

namespace Inventory.Workbook.Sales;

/// <summary>
/// Finds the header of any user's table, below whatever titles it has: by its names where we set them, as for cases
/// and items, and by the shape of the rows where we do not, as for sales.
/// </summary>
internal static class HeaderFinder
{
    public const string Item = "item";

    private const int RowsSearchedForNames = 50;
    private const int RowsSearchedForShape = 60;

    /// <summary>The first row with the most known names.</summary>
    public static Header ByNames(Sheet sheet, IReadOnlyCollection<string> known)
    {
        SheetRow[] rows = [.. sheet.Rows().Take(RowsSearchedForNames)];
        if (rows.Length == 0)
        {
            throw new InputException($"{sheet.Name} is empty; it needs a header row with {string.Join(", ", known)}.");
        }

        Dictionary<string, string> byKey = known.ToDictionary(Header.Key);
        Header header = Header.At(rows.MaxBy(row => row.Cells.Count(cell => byKey.ContainsKey(Header.Key(cell)))));
        foreach ((int column, string cell) in header.Row.Cells.Index())
        {
            if (byKey.TryGetValue(Header.Key(cell), out string? name) && !header.Columns.TryAdd(name, column))
            {
                throw new InputException(
                    $"{sheet.Name}, line {header.Row.Line}: two columns are named {name}; remove or rename one.");
            }
        }

        return header;
    }

    /// <summary>The column named <see cref="Item"/>, or else the first with another word for it, such as SKU.</summary>
    public static int ItemColumn(Sheet sheet, Header header)
    {
        if (!header.Columns.TryGetValue(Item, out int column))
        {
            column = Array.FindIndex(header.Row.Cells, cell => Vocabulary.Item.Any(kind => kind.Is(cell)));
        }

        if (column < 0)
        {
            throw new InputException($"{sheet.Name}, line {header.Row.Line}: the header lacks {Item}.");
        }

        return column;
    }

    /// <summary>
    /// The table starts where wide rows with numbers or dates start. Its header is just above, unless it holds numbers
    /// or dates itself.
    /// </summary>
    public static Header ByShape(SheetRow[] rows)
    {
        Shape shape = new(rows);
        int start = Enumerable.Range(0, shape.RowsSearched).FirstOrDefault(shape.StartsTable, 1);
        if (shape.HasNamesAbove(start))
        {
            return Header.At(rows[shape.HasUnitsAbove(start) ? start - 2 : start - 1]);
        }

        if (start >= rows.Length)
        {
            return Header.None(firstLine: 0);
        }

        return shape.HeadsItself(start) ? Header.At(rows[start]) : Header.None(rows[start].Line);
    }

    /// <summary>What the top rows of a table look like, each given by its place among them.</summary>
    private sealed class Shape
    {
        private readonly SheetRow[] rows;
        private readonly int width;

        public Shape(SheetRow[] rows)
        {
            this.rows = rows;
            RowsSearched = Math.Min(RowsSearchedForShape, rows.Length);

            // The upper quartile is safe from short titles and from a stray long row.
            width = rows.Take(RowsSearched).Select(row => row.Reach).Order().ElementAt(RowsSearched * 3 / 4);
        }

        public int RowsSearched { get; }

        public bool StartsTable(int i) =>
            HasValue(rows[i]) && (IsWide(i) || IsWideText(i - 1)) && !rows.Skip(i + 1).Take(2).Any(IsFullOfNames);

        public bool HasNamesAbove(int start) =>
            IsWideText(start - 1) && rows[start - 1].Reach >= rows[Math.Min(start, rows.Length - 1)].Reach - 1;

        // A line of units may sit between the names and the data.
        public bool HasUnitsAbove(int start) =>
            IsWide(start - 2) && IsFull(rows[start - 2]) && Names(rows[start - 2]) > Names(rows[start - 1]);

        public bool HeadsItself(int i)
        {
            SheetRow row = rows[i];
            if (row.Cells.Any(cell => Vocabulary.Item[1].Is(cell) || Vocabulary.Date[0].Is(cell)))
            {
                return true;
            }

            return i + 1 < rows.Length
                && Enumerable.Range(0, row.Reach).Any(column => Heads(row[column], rows[i + 1][column]));
        }

        private static bool Heads(string cell, string below) => (HistoryTable.KindOf(cell), HistoryTable.KindOf(below))
            is (CellKind.Text or CellKind.Empty, CellKind.Date) or (CellKind.Text or CellKind.Date, CellKind.Number);

        private static int Filled(SheetRow row) => row.Cells.Count(cell => !string.IsNullOrWhiteSpace(cell));

        private static bool HasValue(SheetRow row) =>
            row.Cells.Any(cell => HistoryTable.KindOf(cell.Trim()) is CellKind.Number or CellKind.Date);

        private static int Names(SheetRow row) =>
            row.Cells.Where(cell => cell.Any(char.IsLetter)).Distinct().Count()
            + row.Cells.Count(Vocabulary.IsCalendar);

        private bool IsFull(SheetRow row) => width > 1 && Filled(row) >= width;

        private bool IsFullOfNames(SheetRow row) =>
            IsFull(row) && !HasValue(row) && !row.Cells.Any(cell => Vocabulary.IsMissing(cell.Trim()));

        private bool IsWideText(int i) => IsWide(i) && !HasValue(rows[i]);

        private bool IsWide(int i)
        {
            if (i < 0)
            {
                return false;
            }

            bool isMissingValue = width == 1 && Vocabulary.IsMissing(rows[i][0]);
            bool isHalfFilled = 2 * Filled(rows[i]) >= width;
            return !isMissingValue && isHalfFilled && rows[i].Reach >= Math.Min(2, width);
        }
    }
}
