using System.Text.RegularExpressions;
using Inventory.Workbook.Files;

namespace Inventory.Workbook.Sales;

/// <summary>Which layout a sales file has, and what each column is for. It asks where two readings are equally good.</summary>
internal sealed class ColumnRoles
{
    private readonly HistoryTable table;
    private readonly HistoryOptions options;
    private readonly OptionNames names;
    private readonly List<int> free;

    public ColumnRoles(HistoryTable table, HistoryOptions options)
    {
        (this.table, this.options) = (table, options);
        names = options.Names;
        free = [.. Enumerable.Range(0, table.Width).Except(options.IgnoredColumns.Select(name => table.Column(name, names.IgnoredColumns)))];
        int[] items = [.. options.ItemColumns.Select(name => Take(table.Column(name, names.ItemColumns)))];
        int? quantity = Given(options.QuantityColumn, names.QuantityColumn), date = Given(options.DateColumn, names.DateColumn);
        Stockout = Given(options.OutOfStockColumn, names.OutOfStockColumn) ?? Take(Named(Vocabulary.OutOfStock) ?? Named(Vocabulary.InStock));
        MarksInStock = options.OutOfStockColumn is null && Stockout is { } flag && Vocabulary.InStock.Is(table.Header[flag]);

        int[] across = PeriodsAcross();
        if (options.Layout is HistoryLayout.Rows || (options.Layout is null && date is null && quantity is null && across.Length > 0))
        {
            Layout = HistoryLayout.Rows;
            free.RemoveAll(across.Contains);
            Item = items.Length > 0 ? items[0] : Take(ItemColumn() ?? free.Cast<int?>().FirstOrDefault() ?? throw Ask($"no column names the items; give {names.ItemColumns}"));
            Values = across.Length > 0 ? across : FreeOnes(column => IsNumeric(column) && !Vocabulary.IsTotal(table.Header[column]));
        }
        else
        {
            Dates = date is { } given ? [given] : DateColumns();
            int? item = items.Length > 0 ? items[0] : options.Layout is HistoryLayout.Columns ? null : ItemColumn();
            Layout = options.Layout ?? (quantity is not null || IsLong(item, items.Length) ? HistoryLayout.Records : HistoryLayout.Columns);
            Item = Layout == HistoryLayout.Records ? Take(item) : null;
            Values = Layout == HistoryLayout.Records ? [quantity ?? Take(QuantityColumn())] : items.Length > 0 ? items : FreeOnes(IsItem);
        }

        if (Values.Length == 0)
        {
            throw Ask($"no column holds quantities; check {names.Delimiter} and {names.HeaderLine}, or name the column with {names.ItemColumns}");
        }
    }

    public HistoryLayout Layout { get; }

    /// <summary>None, one, or a year and its parts.</summary>
    public int[] Dates { get; } = [];

    public int? Item { get; }

    /// <summary>The columns that hold quantities.</summary>
    public int[] Values { get; }

    public int? Stockout { get; }

    public bool MarksInStock { get; }

    public IEnumerable<int> Ignored => Enumerable.Range(0, table.Width).Except([.. Dates, .. Values, Item ?? -1, Stockout ?? -1])
        .Where(column => table.Header[column].Length > 0 || table.Kinds[column] != CellKind.Empty);

    public string Description => Layout switch
    {
        HistoryLayout.Records => $"long, with quantities in {table.Titles(Values)}{(Item is { } item ? $" and items in {table.Title(item)}" : " for a single item")}",
        HistoryLayout.Rows => $"a row per item, named in {table.Title(Item.GetValueOrDefault())}, with periods across",
        _ => table.Width == 1 ? "a bare column of numbers" : "a column per item",
    } + (Dates.Length > 0 ? $"; periods in {table.Titles(Dates)}" : "") + (Stockout is { } flag ? $"; stock-outs marked in {table.Title(flag)}" : "");

    /// <summary>The period that plain numbers count, if a heading such as "week" or "Month 1" tells.</summary>
    public Period? Counts => string.Concat((Layout == HistoryLayout.Rows ? table.Header[Values[0]] : Dates is [var only] ? table.Header[only] : "").Where(char.IsLetter)) switch
    {
        var word when Vocabulary.Week.Is(word) || word is "w" or "W" => Period.Week,
        var word when Vocabulary.Month.Is(word) || Vocabulary.MonthNumber(word) > 0 || word is "m" or "M" => Period.Month,
        _ => null,
    };

    /// <summary>The row's period as one text, however many columns hold it.</summary>
    public string DateOf(SheetRow row) => Dates switch
    {
        [var only] => Whole(DateText.WithoutTime(row[only])),
        [var year, var part] when !char.IsLetter(row[part].FirstOrDefault()) && !Vocabulary.Month.Is(table.Header[part]) =>
            $"{Whole(row[year])} {(Vocabulary.Week.Is(table.Header[part]) ? 'W' : 'Q')}{Whole(row[part])}",
        _ => string.Join(' ', Dates.Select(column => Whole(row[column]))).Trim(),
    };

    // Data frames write a year as 2024.0.
    private static string Whole(string text) => text is [.. var digits, '.' or ',', '0'] && digits.All(char.IsAsciiDigit) ? digits : text;

    private bool IsNumeric(int column) => table.Kinds[column] is CellKind.Number || (table.Kinds[column] is CellKind.Empty && table.Header[column].Length > 0);

    private bool IsItem(int column) => IsNumeric(column) && !Vocabulary.IsCalendar(table.Header[column]) && !Vocabulary.IsTotal(table.Header[column]) && !IsRowCounter(column);

    // Data frames write their row numbers as a first column without a name.
    private bool IsRowCounter(int column) => table.Width > 1 && column == 0 && Header.Key(table.Header[0]).Length == 0 && table.Sample.Length > 2
        && int.TryParse(table.Sample[0][0], out int first) && table.Sample.SkipLast(1).Index().All(row => row.Item[0] == $"{first + row.Index}");

    private int[] PeriodsAcross()
    {
        int[] dated = [.. free.Where(column => IsNumeric(column) && DateText.IsDate(table.Header[column]))];
        int[] numbered = [.. free.Where(column => IsNumeric(column) && (Vocabulary.NumberedPeriod.Is(table.Header[column]) || Vocabulary.MonthNumber(table.Header[column]) > 0))];
        bool hasDates = free.Any(column => table.Kinds[column] == CellKind.Date && !Vocabulary.Item.Any(kind => kind.Is(table.Header[column])));
        bool hasItems = options.ItemColumns.Count == 1 || Named(Vocabulary.Item) is not null || free.Any(column => table.Kinds[column] == CellKind.Text && !Vocabulary.IsCalendar(table.Header[column]));
        return dated.Length >= 2 && !(hasDates && dated.All(column => NumberReader.IsNumber(table.Header[column]))) ? dated : numbered.Length >= 2 && hasItems && !hasDates ? numbered : [];
    }

    private int[] DateColumns()
    {
        int[] dated = [.. free.Where(column => table.Kinds[column] == CellKind.Date && !Vocabulary.Item.Any(kind => kind.Is(table.Header[column])))];
        if (dated.Length > 0)
        {
            int[] plain = Array.FindAll(dated, column => Header.Key(table.Header[column]) == "date");
            return [Take(plain.Length > 0 ? plain[0] : Named(Vocabulary.Date, dated, names.DateColumn) ?? dated[0])];
        }

        var (year, month, day) = (Named(Vocabulary.Year), Named(Vocabulary.Month), Named(Vocabulary.Day));
        int?[] parts = Named(Vocabulary.Date[0]) is { } named ? [named]
            : year is not null ? [year, month ?? Named(Vocabulary.Week) ?? Named(Vocabulary.Quarter), month is not null && day is { } d && IsNumeric(d) ? day : null]
            : [free.Cast<int?>().FirstOrDefault(column => Array.Exists([Vocabulary.Week, Vocabulary.Day, Vocabulary.Month, Vocabulary.Counter], kind => kind.Is(table.Header[column!.Value])) && IsPeriodNumber(column!.Value))];
        return [.. parts.OfType<int>().Select(Take)];
    }

    // A week number that starts again each year orders nothing in a wide file, where the rows already do.
    private bool IsPeriodNumber(int column) => Header.Key(table.Header[column]) is not ("id" or "no" or "nr" or "row" or "index")
        && table.Sample.Take(20).Count(row => Vocabulary.NumberedPeriod.Is(row[column])) * 2 > Math.Min(20, table.Sample.Length)
        && (Named(Vocabulary.Item) is not null || table.Sample.DistinctBy(row => row[column]).Count() == table.Sample.Length);

    private int? ItemColumn() => Vocabulary.Item.Select(kind => Named(kind)).FirstOrDefault(column => column is not null)
        ?? free.Where(column => table.Kinds[column] == CellKind.Text && !Vocabulary.IsCalendar(table.Header[column]) && (Layout == HistoryLayout.Rows || RepeatsDates() || free.Count(IsItem) == 1)).ToArray() switch
        {
            [] => null,
            [var only] => only,
            var several => Layout == HistoryLayout.Rows ? several[0] : throw Ask($"any of {table.Titles(several)} could name the item; choose with {names.ItemColumns}"),
        };

    private bool RepeatsDates() => Dates.Length > 0 && 3 * table.Sample.DistinctBy(row => string.Join(' ', Dates.Select(column => row[column]))).Count() < 2 * table.Sample.Length;

    private bool IsLong(int? item, int itemsGiven)
    {
        bool named = Array.Exists(Vocabulary.Quantity, kind => free.Exists(column => IsNumeric(column) && kind.Is(table.Header[column])));
        if (itemsGiven > 0)
        {
            return itemsGiven == 1 && (named || !IsNumeric(item.GetValueOrDefault()) || RepeatsDates());
        }

        return item is not null || (named && Dates.Length > 0) || (RepeatsDates() && free.Count(IsItem) > 1
            ? throw Ask($"periods repeat, yet no column names the items; give {names.ItemColumns} and {names.QuantityColumn}, or {names.ColumnsLayout}")
            : RepeatsDates());
    }

    private int QuantityColumn() => Named(Vocabulary.Quantity, [.. free.Where(IsNumeric)], names.QuantityColumn) ?? free.Where(IsItem).ToArray() switch
    {
        [var only] => only,
        [] => throw Ask($"no column holds quantities; name it with {names.QuantityColumn}"),
        var several => throw Ask($"any of {table.Titles(several)} could be the quantity; choose with {names.QuantityColumn}, or give {names.ColumnsLayout} or {names.RowsLayout}"),
    };

    private int? Named(params Regex[] kinds) => free.Cast<int?>().FirstOrDefault(column => Array.Exists(kinds, kind => kind.Is(table.Header[column!.Value])));

    private int? Named(Regex[] kinds, int[] among, string option) => kinds.Select(kind => Array.FindAll(among, column => kind.Is(table.Header[column]))).FirstOrDefault(found => found.Length > 0) switch
    {
        null => null,
        [var only] => only,
        var several => throw Ask($"{table.Titles(several)} are alike; choose with {option}"),
    };

    private int? Given(string? name, string option) => name is null ? null : Take(table.Column(name, option));

    private int? Take(int? column) => column is { } known ? Take(known) : null;

    private int Take(int column)
    {
        free.Remove(column);
        return column;
    }

    private int[] FreeOnes(Predicate<int> wanted) => [.. free.FindAll(wanted)];

    private InputException Ask(string what) => new($"{table.Name}: {what}.");
}
