namespace Inventory.Workbook.Files;

/// <summary>An Excel workbook. Its worksheets share one reader, so only one can be read at a time.</summary>
internal sealed class ExcelBook : IDisposable
{
    private const int RowsCounted = 2000;

    private readonly string path;

    public ExcelBook(string path, Stream stream, OptionNames names)
    {
        this.path = path;
        Names = names;
        File = new(path, stream);
        Sheets = [.. File.Sheets(this)];
    }

    public OptionNames Names { get; }

    public ExcelFile File { get; }

    public List<ExcelSheet> Sheets { get; }

    /// <summary>The named worksheet; by default the visible one with the most rows that hold anything.</summary>
    public ExcelSheet Pick(string? title)
    {
        if (title is null)
        {
            List<ExcelSheet> visible = Sheets.FindAll(sheet => sheet.IsVisible);
            return visible.Count > 1 ? visible.MaxBy(FilledRows)! : visible.FirstOrDefault(Sheets[0]);
        }

        if (Sheets.Find(sheet => sheet.Title.Equals(title, StringComparison.OrdinalIgnoreCase)) is not { } named)
        {
            string titles = string.Join(", ", Sheets.Select(sheet => sheet.Title));
            throw new InputException($"{Names.Sheet} is '{title}'; {path} has {titles}.");
        }

        return named;
    }

    public void Dispose() => File.Dispose();

    // A row that is only coloured also counts towards the last line. A long sheet is trusted to be full.
    private static int FilledRows(ExcelSheet sheet)
    {
        int counted = sheet.Rows().Take(RowsCounted).Count();
        return counted < RowsCounted ? counted : sheet.LastLine;
    }
}
