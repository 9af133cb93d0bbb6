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
        int cells = 0;
        SheetRow[] rows = [.. sheet.Rows().Take(RowsSampled).TakeWhile((row, i) => (cells += row.Cells.Length) < CellsSampled || i < 40)];
        Name = sheet.Name;
        Header header = options.HeaderLine switch
        {
            _ when rows.Length == 0 => throw new InputException($"{Name} is empty; it needs a sales history."),
            null => HeaderFinder.ByShape(rows),
            0 => Files.Header.None(firstLine: 0),
            var line => Array.FindIndex(rows, row => row.Line == line) is >= 0 and var index ? Files.Header.At(rows[index]) : throw new InputException($"{options.Names.HeaderLine} is {line}; {Name} has no row there."),
        };
        HasHeader = header.Exists;
        Header = header.Row;
        FirstLine = header.FirstLine;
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
}
