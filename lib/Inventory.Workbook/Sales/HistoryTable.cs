using Inventory.Workbook.Files;

namespace Inventory.Workbook.Sales;

/// <summary>What a cell, or most of a column, holds.</summary>
internal enum CellKind
{
    Empty,
    Number,
    Date,
    Text,
}

/// <summary>The top of a sales file: where its header is, and what kind of thing each column holds.</summary>
internal sealed class HistoryTable
{
    private const int RowsSampled = 2000;
    private const int CellsSampled = 200_000;

    public HistoryTable(Sheet sheet, HistoryOptions options)
    {
        int cells = 0, firstLine = 0;
        SheetRow[] rows = [.. sheet.Rows().Take(RowsSampled).TakeWhile((row, i) => (cells += row.Cells.Length) < CellsSampled || i < 40)];
        Name = sheet.Name;
        int header = options.HeaderLine switch
        {
            _ when rows.Length == 0 => throw new InputException($"{Name} is empty; it needs a sales history."),
            null => FindHeader(rows, out firstLine),
            0 => -1,
            var line => Array.FindIndex(rows, row => row.Line == line) is >= 0 and var index ? index : throw new InputException($"--header-line is {line}; {Name} has no row there."),
        };
        HasHeader = header >= 0;
        (Header, FirstLine) = HasHeader ? (rows[header], rows[header].Line + 1) : (new(0, []), firstLine);
        Sample = Array.FindAll(rows, row => row.Line >= FirstLine);
        if (Sample.Length == 0)
        {
            throw new InputException($"{Name} has a header and no rows; it needs a sales history.");
        }

        Width = HasHeader ? Math.Max(Header.Reach, Math.Min(Header.Cells.Length, Sample.Max(row => row.Reach))) : Sample.Max(row => row.Reach);
        Kinds = [.. Enumerable.Range(0, Width).Select(column => Sample.Select(row => row[column]).Where(text => text.Length > 0).Take(30).Select(KindOf).Where(kind => kind != CellKind.Empty)
            .CountBy(kind => kind).OrderByDescending(count => count.Value).ThenBy(count => count.Key).FirstOrDefault().Key)];
    }

    public string Name { get; }

    public bool HasHeader { get; }

    public SheetRow Header { get; }

    public SheetRow[] Sample { get; }

    public int Width { get; }

    public CellKind[] Kinds { get; }

    public int FirstLine { get; }

    // Digits with a leading zero, such as 00123, are a code.
    public static CellKind KindOf(string text) => Vocabulary.IsMissing(text) || Vocabulary.IsDash(text) ? CellKind.Empty
        : DateText.IsDate(text) ? CellKind.Date
        : NumberReader.IsNumber(text) && !(text is ['0', _, _, ..] && text.All(char.IsAsciiDigit)) ? CellKind.Number : CellKind.Text;

    public string Title(int column) => Header[column].Length > 0 ? Header[column] : Width == 1 ? "item" : $"column {column + 1}";

    public string Titles(IEnumerable<int> columns) => Wording.List(columns.Select(Title));

    /// <summary>The column that an option names, by its heading or its number.</summary>
    public int Column(string name, string option) => Enumerable.Range(0, Width).Where(column => Header[column] == name.Trim())
        .Concat(Enumerable.Range(0, Width).Where(column => Files.Header.Key(name) is { Length: > 0 } key && Files.Header.Key(Header[column]) == key))
        .Concat(int.TryParse(name, out int number) && number >= 1 && number <= Width ? [number - 1] : [])
        .Cast<int?>().FirstOrDefault() ?? throw new InputException($"{option} is '{name}'; {Name} has the columns {Titles(Enumerable.Range(0, Width))}.");

    // The table starts where wide rows with numbers or dates start. Its header is just above, unless it holds numbers or dates itself.
    private static int FindHeader(SheetRow[] rows, out int firstLine)
    {
        int width = rows.Take(60).Select(row => row.Reach).Order().ElementAt(Math.Min(60, rows.Length) * 3 / 4);
        static int Filled(SheetRow row) => row.Cells.Count(cell => !string.IsNullOrWhiteSpace(cell));
        static bool HasValue(SheetRow row) => row.Cells.Any(cell => KindOf(cell.Trim()) is CellKind.Number or CellKind.Date);
        bool Heads(int i) => i >= 0 && !(width == 1 && Vocabulary.IsMissing(rows[i][0])) && 2 * Filled(rows[i]) > width - 1 && rows[i].Reach >= Math.Min(2, width);
        int start = Enumerable.Range(0, Math.Min(60, rows.Length)).FirstOrDefault(
            i => HasValue(rows[i]) && (Heads(i) || (Heads(i - 1) && !HasValue(rows[i - 1])))
                && !rows.Skip(i + 1).Take(2).Any(row => width > 1 && Filled(row) >= width && !HasValue(row) && !row.Cells.Any(cell => Vocabulary.IsMissing(cell.Trim()))),
            1);
        firstLine = start < rows.Length ? rows[start].Line : 0;
        if (Heads(start - 1) && !HasValue(rows[start - 1]) && rows[start - 1].Reach >= rows[Math.Min(start, rows.Length - 1)].Reach - 1)
        {
            // A line of units may sit between the names and the data.
            static int Names(SheetRow row) => row.Cells.Where(cell => cell.Any(char.IsLetter)).Distinct().Count() + row.Cells.Count(Vocabulary.IsCalendar);
            return Heads(start - 2) && width > 1 && Filled(rows[start - 2]) >= width && Names(rows[start - 2]) > Names(rows[start - 1]) ? start - 2 : start - 1;
        }

        bool Differs(int column) => (KindOf(rows[start][column]), KindOf(rows[start + 1][column])) is (CellKind.Text or CellKind.Empty, CellKind.Date) or (CellKind.Text or CellKind.Date, CellKind.Number);
        bool headsItself = start < rows.Length && (rows[start].Cells.Any(cell => Vocabulary.Item[1].Is(cell) || Vocabulary.Date[0].Is(cell))
            || (start + 1 < rows.Length && Enumerable.Range(0, rows[start].Reach).Any(Differs)));
        return headsItself ? start : -1;
    }
}
