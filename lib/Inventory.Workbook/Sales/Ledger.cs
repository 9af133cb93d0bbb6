using System.Runtime.InteropServices;
using Inventory.Workbook.Files;

namespace Inventory.Workbook.Sales;

/// <summary>A quantity under one of the file's period labels. NaN is unknown, and negative infinity is out of stock.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 4)]
internal readonly record struct Entry(int Label, double Quantity);

/// <summary>One item's entries as they were read.</summary>
internal sealed class Account(string name, int line)
{
    public string Name { get; } = name;

    public int Line { get; } = line;

    public List<Entry> Entries { get; } = [];

    public string? Error { get; set; }
}

/// <summary>Streams a sales file of any layout into entries per item. Dates wait, as labels, until all of them have been seen.</summary>
internal sealed class Ledger
{
    private const int MostItems = 1_000_000;
    private const int MostLabels = 200_000;

    private readonly HistoryTable table;
    private readonly ColumnRoles roles;
    private readonly NumberReader numbers;
    private readonly OptionNames names;
    private readonly Dictionary<string, Account> accounts = [];
    private readonly Dictionary<string, int> labelNumbers = [];
    private readonly List<int> totals = [], remarks = [];
    private readonly string[] titles;
    private long dashes, repeats;

    public Ledger(Sheet sheet, HistoryTable table, ColumnRoles roles, HistoryOptions options, Action<double> progress)
    {
        (this.table, this.roles, titles) = (table, roles, [.. Enumerable.Range(0, table.Width).Select(table.Title)]);
        names = options.Names;
        numbers = NumberReader.For(sheet, options, table.Sample.SelectMany(row => roles.Values.Select(column => row[column])));
        Account[] columns = roles.Layout == HistoryLayout.Columns ? [.. roles.Values.Select(column => Open(titles[column], table.Header.Line))] : [];
        int[] across = roles.Layout == HistoryLayout.Rows ? [.. roles.Values.Select(column => Label(DateText.WithoutTime(table.Header[column]), table.Header.Line, IsUndatedAcross))] : [];
        long cells = 0;
        SheetRow? dateless = null;
        foreach (SheetRow row in sheet.Rows().Where(row => row.Line >= table.FirstLine && !Skips(row)))
        {
            if (roles.Layout == HistoryLayout.Columns && roles.Dates.Length > 0 && roles.DateOf(row).Length == 0 && dateless is null)
            {
                dateless = row;
                continue;
            }

            Read(dateless is { } earlier ? throw new InputException($"{table.Name}, line {earlier.Line}: the row has no date; fill it in.") : row, columns, across);
            if ((cells += row.Cells.Length) > 100_000)
            {
                progress(sheet.Progress);
                cells = 0;
            }
        }

        // A last row with figures and no date is a total that nobody labelled.
        totals.AddRange(dateless is { } last ? [last.Line] : []);
    }

    public List<Account> Accounts { get; } = [];

    /// <summary>Each distinct period as written, and the line on which it first appears.</summary>
    public List<(string Text, int Line)> Labels { get; } = [];

    /// <summary>Whether the labels only count rows or columns.</summary>
    public bool IsUndated => roles.Layout == HistoryLayout.Rows ? IsUndatedAcross : roles.Dates.Length == 0;

    public IEnumerable<string> Remarks => new[]
    {
        totals.Count > 0 ? $"Left out {Wording.Count(totals.Count, "total row")}: line {Wording.List(totals.Select(line => $"{line}"))}." : null,
        remarks.Count > 0 ? $"Left out {Wording.Count(remarks.Count, "row")} of headings or remarks: line {Wording.List(remarks.Select(line => $"{line}"))}." : null,
        dashes > 0 ? $"Read {Wording.Count(dashes, "cell")} with a dash as 0." : null,
        repeats > 0 ? $"Added {Wording.Count(repeats, "repeated item")} to the first of the same name." : null,
    }.OfType<string>();

    private bool IsUndatedAcross => !DateText.IsDate(table.Header[roles.Values[0]]);

    private bool Skips(SheetRow row)
    {
        string item = roles.Item is { } column ? row[column] : "", date = roles.Dates.Length > 0 ? row[roles.Dates[0]] : "";
        bool figures = false, dated = roles.Dates.Length > 0 && labelNumbers.ContainsKey(roles.DateOf(row));
        foreach (int value in roles.Values)
        {
            figures |= row[value] is [var first, ..] text && (char.IsAsciiDigit(first) || NumberReader.IsNumber(text));
        }

        if (figures && dated && item.Length > 0 && accounts.ContainsKey(item))
        {
            return false;
        }

        dated = dated || DateText.IsDate(roles.DateOf(row)) || (date.Length > 0 && Vocabulary.NumberedPeriod.Is(date));
        if (Vocabulary.IsTotal(item) || (!dated && (roles.Dates.Length > 0 ? row.Cells.Any(Vocabulary.MentionsTotal) : row.Cells.Any(cell => Vocabulary.IsTotal(cell.Trim())))))
        {
            totals.Add(row.Line);
            return true;
        }

        // A footer has one cell, but so does a period or an item whose figures are all missing.
        bool heading = table.HasHeader && !figures && Enumerable.Range(0, table.Width).All(i => row[i].Equals(table.Header[i], StringComparison.OrdinalIgnoreCase));
        bool footer = !figures && !dated && table.Width > 1 && row.Reach == 1 && !Vocabulary.IsMissing(row[0]) && (roles.Layout != HistoryLayout.Rows || row[0].Contains(' ', StringComparison.Ordinal));
        bool units = !figures && !dated && row.Line == table.FirstLine && table.Width > 1 && (roles.Dates.Length > 0 || item.Length == 0 || Vocabulary.IsDash(item))
            && roles.Values.Any(value => !Vocabulary.IsMissing(row[value]));
        remarks.AddRange(heading || footer || units ? [row.Line] : []);
        return heading || footer || units;
    }

    private void Read(SheetRow row, Account[] columns, int[] across)
    {
        string? tooLong = row.Cells.Length > table.Width && row.Reach > table.Width
            ? $"The row has {row.Reach} fields and the header {table.Width}; put quotation marks around a value that contains the delimiter, or give {names.Delimiter}."
            : null;
        if (roles.Layout == HistoryLayout.Columns)
        {
            int label = tooLong is null ? Label(roles.DateOf(row), row.Line, IsUndated) : throw new InputException($"{table.Name}, line {row.Line}: {tooLong}");
            for (int i = 0; i < columns.Length; i++)
            {
                Add(columns[i], label, row, roles.Values[i]);
            }

            return;
        }

        Account account = Open(roles.Item is { } item ? row[item].Replace('\u00a0', ' ') : titles[roles.Values[0]], row.Line);
        account.Error ??= tooLong is not null ? $"Line {row.Line}: {tooLong}" : account.Name.Length == 0 ? $"Line {row.Line}: the row names no item; fill it in." : null;
        for (int i = 0; i < roles.Values.Length && tooLong is null; i++)
        {
            // With no dates, each item's rows are its periods.
            Add(account, across.Length > 0 ? across[i] : Label(IsUndated ? $"{account.Entries.Count}" : roles.DateOf(row), row.Line, false), row, roles.Values[i]);
        }
    }

    private void Add(Account account, int label, SheetRow row, int column)
    {
        string text = row[column], mark = roles.Stockout is { } flag ? row[flag] : "";
        try
        {
            bool without = mark.Length > 0 && (Vocabulary.Flag(mark) ?? throw new FormatException($"{titles[roles.Stockout!.Value]} is '{Wording.Short(mark)}'; give 1 or 0, or yes or no.")) != roles.MarksInStock;
            dashes += Vocabulary.IsDash(text) ? 1 : 0;
            double quantity = without ? double.NegativeInfinity : Vocabulary.IsMissing(text) ? double.NaN : Vocabulary.IsDash(text) ? 0 : numbers.Parse(text, titles[column]);
            account.Entries.Add(new(label, without || !(Math.Abs(quantity) > 1e12) ? quantity : throw new FormatException($"{titles[column]} is '{text}'; give at most 1e12.")));
        }
        catch (FormatException error)
        {
            account.Error ??= $"Line {row.Line}: {error.Message}";
        }
    }

    private Account Open(string name, int line)
    {
        if (accounts.TryGetValue(name, out Account? known))
        {
            repeats += roles.Layout == HistoryLayout.Records ? 0 : 1;
            return known;
        }

        Accounts.Add(accounts[name] = Accounts.Count < MostItems ? new(name, line) : throw new InputException($"{table.Name} has over {MostItems} items; check {names.ItemColumns}, or split the file."));
        return Accounts[^1];
    }

    private int Label(string text, int line, bool counting)
    {
        text = counting ? $"{Labels.Count}" : text;
        if (!labelNumbers.TryGetValue(text, out int number))
        {
            labelNumbers[text] = number = Labels.Count < MostLabels ? Labels.Count : throw new InputException($"{table.Name} has over {MostLabels} periods; check {names.DateColumn}, or shorten it.");
            Labels.Add((text, line));
        }

        return number;
    }
}
