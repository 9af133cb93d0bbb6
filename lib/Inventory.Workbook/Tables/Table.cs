using System.Collections.Immutable;
using System.Globalization;
using System.Reflection;
using Deedle;
using Inventory.Models;
using Inventory.Workbook.Auditing;
using Inventory.Workbook.Display;
using Inventory.Workbook.Files;

namespace Inventory.Workbook.Tables;

/// <summary>A Deedle frame with a title, a layout and, once audited, a verdict on each published cell.</summary>
[TypeFormatterSource(typeof(OutputFormatters), Mime.Html, Mime.Text, Mime.Csv, Mime.Audit)]
public sealed class Table : IOutput
{
    internal const string ErrorSuffix = "_se";

    private Table(Frame<int, string> frame, TableLayout layout, ImmutableList<AuditedCell> audited) => (Frame, Layout, Audited) = (frame, layout, audited);

    /// <summary>The values at full precision, a row per case.</summary>
    public Frame<int, string> Frame { get; }

    internal TableLayout Layout { get; }

    internal ImmutableList<AuditedCell> Audited { get; }

    /// <summary>
    /// A table with a row per object and a column per public property. A null is shown as a dash.
    /// An <see cref="Estimate"/> fills two columns of the frame, NAME and NAME_se, and is shown with its standard error in brackets.
    /// </summary>
    public static Table Of<T>(string title, IEnumerable<T> rows)
    {
        T[] all = [.. rows];
        (string Name, object?[] Values)[] columns =
            [.. typeof(T).GetProperties(BindingFlags.Public | BindingFlags.Instance).Select(property => (property.Name, all.Select(row => property.GetValue(row)).ToArray()))];
        return FromColumns(title, [.. columns.SelectMany(column => column.Values.Any(value => value is Estimate)
            ? [(column.Name, Part(column.Values, estimate => estimate.Value)), (column.Name + ErrorSuffix, Part(column.Values, estimate => estimate.StandardError))]
            : new[] { column })]);
    }

    /// <summary>Shows any frame. Row keys other than whole numbers become its first column.</summary>
    public static Table Of<TRow, TColumn>(string title, Frame<TRow, TColumn> frame)
    {
        ArgumentNullException.ThrowIfNull(frame);
        TRow[] keys = [.. frame.RowKeys];
        IEnumerable<(string, object?[])> columns = frame.ColumnKeys.Select(name => (Text(name), Values(frame.GetColumn<object>(name), keys)));
        return FromColumns(title, [.. typeof(TRow) == typeof(int) ? columns : columns.Prepend(("(key)", [.. keys.Cast<object?>()]))]);
    }

    /// <summary>Inputs that every row shares, as in <c>new { h = 0.6, D = 300 }</c>. They are part of each audited case.</summary>
    public Table Given(object inputs) => With(Layout with { Given = Layout.Given.AddRange(Properties(inputs)) });

    /// <summary>Column headings, as in <c>new { csl = "F(R*)" }</c>. Names that the table lacks are ignored.</summary>
    public Table Headings(object headings) =>
        With(Layout with { Headings = Layout.Headings.SetItems(Properties(headings).Select(pair => KeyValuePair.Create(pair.Key, Text(pair.Value)))) });

    /// <summary>Shows these columns with so many decimals. By default a column has the decimals of its source, or five significant digits.</summary>
    public Table Decimals(int decimals, params string[] columns) =>
        With(Layout with { Decimals = Layout.Decimals.SetItems(Known(columns).Select(column => KeyValuePair.Create(column, decimals))) });

    /// <summary>The columns that identify a row. They come first, and a repeated value is shown once.</summary>
    public Table By(params string[] columns) => With(Layout with { By = Known(columns) });

    /// <summary>Sets the rows that differ only in these columns side by side. Use it with <see cref="By"/>.</summary>
    public Table Across(params string[] columns) => With(Layout with { Across = Known(columns) });

    /// <summary>Keeps columns in the frame and the audit, but off the page.</summary>
    public Table Hide(params string[] columns) => With(Layout with { Hidden = Known(columns) });

    /// <summary>Shows a line per column, which suits a worked example with few cases.</summary>
    public Table Transposed() => With(Layout with { Transposed = true });

    /// <summary>
    /// Compares the table with <c>data/published/SOURCE/TABLE.csv</c>. A published cell belongs to the row
    /// that has all of its case's inputs, and to the column named after its quantity.
    /// </summary>
    public Table Audit(string source, string table) => Audit(PublishedData.Nearest(), source, table);

    /// <summary>Audits real numbers to a stated tolerance in place of their printed digits. The caption gains the tolerance and its reason.</summary>
    public Table Audit(string source, string table, double tolerance, string reason) => tolerance > 0 && !string.IsNullOrWhiteSpace(reason)
        ? With(Layout with { Title = FormattableString.Invariant($"{Layout.Title} The tolerance is {tolerance}, because {reason}.") }).Audit(PublishedData.Nearest(), source, table, tolerance)
        : throw new ArgumentException("A stated tolerance must be above 0 and have a reason.");

    /// <inheritdoc/>
    public override string ToString() => Layout.Title;

    string IOutput.Render(string mimeType) => mimeType switch
    {
        Mime.Html => new TableHtml(this).Render(),
        Mime.Csv => Csv.Document([[.. Layout.Given.Select(input => input.Key), .. Frame.ColumnKeys], .. Rows().Select(row => Layout.Given.Select(input => input.Key).Concat(Frame.ColumnKeys).Select(name => Text(row[name])))]),
        Mime.Audit => Finding.ToCsv(Audited.Select(cell => cell.Finding)),
        _ => ToString(),
    };

    internal static string Text(object? value) => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";

    internal Table Audit(PublishedData data, string source, string table, double? tolerance = null) => With(Auditor.Compare(data, source, table, Rows(), tolerance));

    internal Table With(IEnumerable<AuditedCell> findings) => new(Frame, Layout, Audited.AddRange(findings));

    /// <summary>Each row's values by column name, with the given inputs.</summary>
    internal Dictionary<string, object?>[] Rows()
    {
        int[] keys = [.. Frame.RowKeys];
        Dictionary<string, object?>[] rows = [.. keys.Select(_ => new Dictionary<string, object?>(Layout.Given))];
        foreach (string name in Frame.ColumnKeys)
        {
            object?[] values = Values(Frame.GetColumn<object>(name), keys);
            for (int i = 0; i < rows.Length; i++)
            {
                rows[i][name] = values[i];
            }
        }

        return rows;
    }

    private static Table FromColumns(string title, (string Name, object?[] Values)[] columns)
    {
        // Deedle would take a NaN for a missing value, and the page would show an innocent dash.
        if (columns.FirstOrDefault(column => column.Values.Any(value => value is double.NaN)).Name is { } broken)
        {
            throw new ArgumentException($"Column {broken} of \"{title}\" holds NaN; use null for a cell that has no value.");
        }

        var series = columns.Select(column => (ISeries<int>)new Series<int, object?>(Enumerable.Range(0, column.Values.Length), column.Values));
        return new(new Frame<int, string>(columns.Select(column => column.Name), series), new(title), []);
    }

    private static object?[] Part(object?[] values, Func<Estimate, double> part) => [.. values.Select(value => value is Estimate estimate ? part(estimate) : value)];

    private static object?[] Values<TRow>(Series<TRow, object> series, TRow[] keys) =>
        [.. keys.Select(key => series.TryGet(key) is { HasValue: true } value ? value.Value : null)];

    private static IEnumerable<KeyValuePair<string, object?>> Properties(object record) =>
        record.GetType().GetProperties().Select(property => KeyValuePair.Create(property.Name, property.GetValue(record)));

    private Table With(TableLayout layout) => new(Frame, layout, Audited);

    private string[] Known(string[] columns) => columns.Except(Frame.ColumnKeys).FirstOrDefault() is { } unknown
        ? throw new ArgumentException($"\"{Layout.Title}\" has no column {unknown}; it has {string.Join(", ", Frame.ColumnKeys)}.")
        : [.. columns];
}
