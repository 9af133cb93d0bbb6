using System.Globalization;
using ExcelDataReader;

namespace Inventory.Workbook.Files;

/// <summary>One worksheet, with typed cells. Disposing of it closes its workbook.</summary>
internal sealed class ExcelSheet(string path, Stream stream, ExcelBook book) : Sheet(path, stream)
{
    // Excel keeps a bare time of day as a date before its first.
    private const int FirstYear = 1900;

    private HashSet<(int Line, int Column)>? uncomputed;

    public ExcelBook Book => book;

    public required string Title { get; init; }

    public required bool IsVisible { get; init; }

    public required int LastLine { get; init; }

    /// <summary>How many of the rows that were read last are hidden, as by a filter.</summary>
    public int HiddenRows { get; private set; }

    public override string Format => book.Sheets.Count > 1
        ? $"the worksheet '{Title}', one of {book.Sheets.Count} ({book.Names.Sheet} picks another)"
        : $"the worksheet '{Title}'";

    public override IEnumerable<SheetRow> Rows()
    {
        uncomputed ??= book.File.UncomputedCells(Title);
        IExcelDataReader reader = book.File.MoveTo(book.Sheets.IndexOf(this));
        MergedCells merged = new(reader.MergeCells ?? []);
        Func<bool> readRow = reader.Read;
        HiddenRows = 0;
        for (int line = 1; book.File.Guarded(readRow); line++)
        {
            SheetCell[] cells = Cells(reader, line);
            merged.Mark(line, cells);
            if (HoldsAnything(cells))
            {
                HiddenRows += reader.RowHeight == 0 ? 1 : 0;
                yield return new(line, cells);
            }
        }
    }

    public override void Dispose()
    {
        book.Dispose();
        base.Dispose();
    }

    // Formulas are often copied down past the data, so one without a value makes a row only in a bare column.
    private static bool HoldsAnything(SheetCell[] cells) =>
        Array.Exists(cells, cell => cell.Kind is CellKind.Text or CellKind.Number or CellKind.Date)
        || cells is [{ Kind: CellKind.Error or CellKind.Uncomputed }]
        || cells.Count(cell => cell.Kind == CellKind.Uncomputed) > 1;

    private static SheetCell Cell(IExcelDataReader reader, int column, int indent) => reader.GetValue(column) switch
    {
        null => reader.GetCellError(column) is null ? default : SheetCell.Error,
        string text => SheetCell.OfText(text, indent),
        double number when !double.IsFinite(number) => SheetCell.Error,
        double number => SheetCell.OfNumber(number, CodeSpelling(reader, column, number), indent),
        int number => SheetCell.OfNumber(number, CodeSpelling(reader, column, number), indent),
        DateTime { Year: < FirstYear } time => SheetCell.OfText(time.ToString("T", CultureInfo.InvariantCulture)),
        DateTime date => SheetCell.OfDate(date, indent),
        object other => SheetCell.OfText(Convert.ToString(other, CultureInfo.InvariantCulture) ?? ""),
    };

    // A code such as 00123 is often the number 123 with the format 00000.
    private static string? CodeSpelling(IExcelDataReader reader, int column, double number)
    {
        string? format = reader.GetNumberFormatString(column, CultureInfo.InvariantCulture);
        bool padsWithZeros = format is ['0', '0', ..] && !format.AsSpan().ContainsAnyExcept('0');
        return padsWithZeros && double.IsInteger(number) ? number.ToString(format, CultureInfo.InvariantCulture) : null;
    }

    private SheetCell[] Cells(IExcelDataReader reader, int line)
    {
        var cells = new SheetCell[reader.FieldCount];
        bool isFirst = true;
        for (int column = 0; column < cells.Length; column++)
        {
            // An outline shows its levels in a row's first label, and styles are slow to fetch.
            int indent = isFirst && !reader.IsDBNull(column) ? reader.GetCellStyle(column).IndentLevel : 0;
            bool lacksResult = uncomputed!.Count > 0 && uncomputed.Contains((line, column));
            cells[column] = lacksResult ? SheetCell.Uncomputed : Cell(reader, column, indent);
            isFirst &= !cells[column].IsFilled;
        }

        return cells;
    }
}
