using System.Globalization;
using Inventory.Workbook.Files;

namespace Inventory.Workbook.Sales;

/// <summary>What the rules go by: a table's sample, the user's options, and the columns without a role.</summary>
internal sealed class Clues(SalesTable table, HistoryOptions options, Findings findings)
{
    // A total says so among its first cells.
    private const int LabelsSearched = 6;
    private const int LeastRowsOfSerial = 8;
    private const int LeastLongNumber = 1000;
    private const double LeastFullnessOfPanel = 0.6;

    private SheetRow[]? rows;

    public SalesTable Table => table;

    public HistoryOptions Options => options;

    public OptionNames Names => options.Names;

    public Findings Findings => findings;

    public List<SalesColumn> Free { get; } = [.. table.Columns];

    /// <summary>The sample without its totals.</summary>
    public SheetRow[] Sample { get; } = WithoutTotals(table.Sample);

    /// <summary>The <see cref="Sample"/> without headings of groups and remarks.</summary>
    public SheetRow[] Rows => rows ??= Array.FindAll(Sample, row => table.FileWidth == 1 || HasSeveralCells(row));

    public SalesColumn Take(SalesColumn column)
    {
        Free.Remove(column);
        return column;
    }

    public SalesColumn[] Take(IEnumerable<SalesColumn?> columns)
    {
        SalesColumn[] taken = [.. columns.OfType<SalesColumn>()];
        Free.RemoveAll(taken.ToHashSet().Contains);
        return taken;
    }

    /// <summary>Takes the column that an option names, if it is given.</summary>
    public SalesColumn? Given(string? name, string option) => name is null ? null : Take(table.Require(name, option));

    /// <summary>The first free column with such a heading.</summary>
    public SalesColumn? Named(Term term) => Headed(term, Free).FirstOrDefault();

    /// <summary>Those with exactly such a heading, or else those that have it once trimmed.</summary>
    public static SalesColumn[] Headed(Term term, IEnumerable<SalesColumn> among)
    {
        SalesColumn[] headed = [.. among.Where(column => column.Is(term))];
        SalesColumn[] exactly = Array.FindAll(headed, column => column.IsExactly(term));
        return exactly.Length > 0 ? exactly : headed;
    }

    /// <summary>The first of columns that would give the same plan. If they differ, the user is asked.</summary>
    public SalesColumn? OneOf(SalesColumn[] alike, string option)
    {
        string Cell(SheetRow row, SalesColumn column) => DateText.WithoutTime(row[column.Index]);
        bool IsSame(SalesColumn other) => Rows.All(row => Cell(row, other) == Cell(row, alike[0]));
        if (alike.Length > 1 && !(table.SampleIsWhole && alike.All(IsSame)))
        {
            throw Ask($"{SalesTable.Titles(alike)} are alike; choose with {option}");
        }

        return alike.FirstOrDefault();
    }

    /// <summary>The sample's filled cells in a column.</summary>
    public IEnumerable<string> Values(SalesColumn column) =>
        Sample.Select(row => row.Label(column.Index)).Where(text => text.Length > 0);

    public double[] Numbers(SalesColumn column) =>
        [.. Rows.Select(row => NumberReader.Roughly(row.At(column.Index))).OfType<double>()];

    public bool HasCurrencySign(SalesColumn column) => Values(column).Any(HasCurrencySign);

    /// <summary>A cell's number, read roughly; 0 if it has none.</summary>
    public static double Number(SheetRow row, SalesColumn column) => NumberReader.Roughly(row.At(column.Index)) ?? 0;

    /// <summary>The same without its sign, since issues from stock may be negative.</summary>
    public static double Size(SheetRow row, SalesColumn column) => Math.Abs(Number(row, column));

    public static bool HasCurrencySign(string text) =>
        text.Any(letter => char.GetUnicodeCategory(letter) == UnicodeCategory.CurrencySymbol);

    /// <summary>How many different combinations the rows have in some columns. Times of day do not count.</summary>
    public int Distinct(params IEnumerable<SalesColumn> columns) => Rows.DistinctBy(row => Key(row, columns)).Count();

    public static string Key(SheetRow row, IEnumerable<SalesColumn> columns) =>
        string.Join('\n', columns.Select(column => DateText.WithoutTime(row.Label(column.Index))));

    /// <summary>Whether most combinations of some columns with a key have a row, and none has two.</summary>
    public bool IsPanel(SalesColumn[] columns, SalesColumn key) =>
        Rows.Length >= LeastFullnessOfPanel * Distinct(columns) * Distinct(key)
        && Distinct([.. columns, key]) == Rows.Length;

    /// <summary>Whether a column counts rows or receipts: many whole numbers, which creep one way.</summary>
    public bool IsSerial(SalesColumn column)
    {
        double[] numbers = Numbers(column);
        double[] steps = [.. numbers.Zip(numbers.Skip(1), (last, next) => next - last).Where(step => step != 0)];
        int byOne = Math.Max(steps.Count(step => step == 1), steps.Count(step => step == -1));
        int againstTheRun = Math.Min(steps.Count(step => step > 0), steps.Count(step => step < 0));
        bool creeps = 2 * byOne > steps.Length || HasLongNumbers(column);
        return steps.Length >= LeastRowsOfSerial && 10 * againstTheRun <= steps.Length && creeps;
    }

    /// <summary>Whether all its numbers are whole and have four digits or more, like a receipt's.</summary>
    public bool HasLongNumbers(SalesColumn column) =>
        Numbers(column).All(number => double.IsInteger(number) && number >= LeastLongNumber);

    public InputException Ask(string what) => new($"{table.Name}: {what}.");

    // If every row speaks of a total, that is only a name.
    private static SheetRow[] WithoutTotals(SheetRow[] sample)
    {
        // Most rows repeat the labels of others.
        HashSet<string> totals = [.. sample.SelectMany(Labels).Distinct().Where(Vocabulary.MentionsTotal)];
        SheetRow[] others = totals.Count == 0 ? sample : Array.FindAll(sample, row => !totals.Overlaps(Labels(row)));
        return others.Length > 0 ? others : sample;
    }

    private static IEnumerable<string> Labels(SheetRow row) =>
        row.Cells.Take(LabelsSearched).Where(cell => cell.Kind == CellKind.Text).Select(cell => cell.Text);

    private bool HasSeveralCells(SheetRow row) =>
        row.Cells.Take(table.FileWidth).Where(cell => cell.IsFilled).Skip(1).Any();
}
