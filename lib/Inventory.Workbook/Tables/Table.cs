using System.Collections.Immutable;
using Deedle;
using Inventory.Models;
using Inventory.Workbook.Display;
using Inventory.Workbook.Files;
using Inventory.Workbook.Verdicts;

namespace Inventory.Workbook.Tables;

/// <summary>A Deedle frame with a title, a layout and, once audited, a verdict on each published cell.</summary>
[TypeFormatterSource(typeof(OutputFormatters), Mime.Html, Mime.Text, Mime.Csv, Mime.Audit)]
public sealed class Table : IOutput
{
    private readonly TableValues values;

    private Table(TableValues values, TableLayout layout, ImmutableList<AuditedCell> audited)
    {
        this.values = values;
        Layout = layout;
        Audited = audited;
    }

    /// <summary>The values at full precision, a row per case.</summary>
    public Frame<int, string> Frame => values.Frame;

    internal IEnumerable<string> ColumnNames => values.Names;

    internal TableLayout Layout { get; }

    internal ImmutableList<AuditedCell> Audited { get; }

    /// <summary>
    /// A table with a row per object and a column per public property. A null is shown as a dash.
    /// An <see cref="Estimate"/> fills two columns of the frame, NAME and NAME_se, and is shown with its standard error
    /// in brackets.
    /// </summary>
    public static Table Of<T>(string title, IEnumerable<T> rows) =>
        new(TableValues.OfObjects<T>(title, [.. rows]), new TableLayout(title), []);

    /// <summary>Shows any frame. Row keys other than whole numbers become its first column.</summary>
    public static Table Of<TRow, TColumn>(string title, Frame<TRow, TColumn> frame)
    {
        ArgumentNullException.ThrowIfNull(frame);
        return new(new TableValues(title, Frames.Columns(frame)), new TableLayout(title), []);
    }

    /// <summary>
    /// Inputs that every row shares, as in <c>new { h = 0.6, D = 300 }</c>. They are part of each audited case.
    /// </summary>
    public Table Given(object inputs) => With(Layout with { Given = Layout.Given.AddRange(Properties(inputs)) });

    /// <summary>Column headings, as in <c>new { csl = "F(R*)" }</c>. Names that the table lacks are ignored.</summary>
    public Table Headings(object headings)
    {
        var texts = Properties(headings).Select(pair => KeyValuePair.Create(pair.Key, CellValue.Text(pair.Value)));
        return With(Layout with { Headings = Layout.Headings.SetItems(texts) });
    }

    /// <summary>
    /// Shows these columns with so many decimals. By default a column has the decimals of its source, or five
    /// significant digits.
    /// </summary>
    public Table Decimals(int decimals, params string[] columns)
    {
        var chosen = Known(columns).Select(column => KeyValuePair.Create(column, decimals));
        return With(Layout with { Decimals = Layout.Decimals.SetItems(chosen) });
    }

    /// <summary>The columns that identify a row. They come first, and a repeated value is shown once.</summary>
    public Table By(params string[] columns) => With(Layout with { By = Known(columns) });

    /// <summary>Sets the rows that differ only in these columns side by side. Use it with <see cref="By"/>.</summary>
    public Table Across(params string[] columns) => With(Layout with { Across = Known(columns) });

    /// <summary>Keeps columns in the frame and the audit, but off the page.</summary>
    public Table Hide(params string[] columns) => With(Layout with { Hidden = Known(columns) });

    /// <summary>Shows a line per column, which suits a worked example with few cases.</summary>
    public Table Transposed() => With(Layout with { Transposed = true });

    /// <summary>Shows only the title and the audit until the reader opens the table, which suits a long one.</summary>
    public Table Folded() => With(Layout with { Folded = true });

    /// <summary>
    /// Compares the table with <c>data/published/SOURCE/TABLE.csv</c>. A published cell belongs to the row
    /// that has all of its case's inputs, and to the column named after its quantity.
    /// </summary>
    public Table Audit(string source, string table) => Audit(PublishedData.Nearest(), source, table);

    /// <summary>
    /// Audits real numbers to a stated tolerance in place of their printed digits. The caption gains the tolerance and
    /// its reason.
    /// </summary>
    public Table Audit(string source, string table, double tolerance, string reason)
    {
        if (tolerance is not > 0 || string.IsNullOrWhiteSpace(reason))
        {
            throw new ArgumentException("A stated tolerance must be above 0 and have a reason.");
        }

        string title = FormattableString.Invariant($"{Layout.Title} The tolerance is {tolerance}, because {reason}.");
        return With(Layout with { Title = title }).Audit(PublishedData.Nearest(), source, table, tolerance);
    }

    /// <inheritdoc/>
    public override string ToString() => Layout.Title;

    string IOutput.Render(string mimeType) => mimeType switch
    {
        Mime.Html => new TableHtml(this).Render(),
        Mime.Csv => ToCsv(),
        Mime.Audit => Finding.ToCsv(Audited.Select(cell => cell.Finding)),
        _ => ToString(),
    };

    internal Table Audit(PublishedData data, string source, string table, double? tolerance = null) =>
        With(Auditor.Compare(data, source, table, Rows(), tolerance));

    internal Table With(IEnumerable<AuditedCell> findings) => new(values, Layout, Audited.AddRange(findings));

    /// <summary>Each row's values by column name, with the given inputs.</summary>
    internal Dictionary<string, object?>[] Rows()
    {
        TableColumn[] columns = values.Columns;
        var rows = new Dictionary<string, object?>[columns.FirstOrDefault()?.Values.Length ?? 0];
        for (int i = 0; i < rows.Length; i++)
        {
            rows[i] = new(Layout.Given);
            foreach (TableColumn column in columns)
            {
                rows[i][column.Name] = column.Values[i];
            }
        }

        return rows;
    }

    private static IEnumerable<KeyValuePair<string, object?>> Properties(object record) => record.GetType()
        .GetProperties()
        .Select(property => KeyValuePair.Create(property.Name, property.GetValue(record)));

    private Table With(TableLayout layout) => new(values, layout, Audited);

    private string ToCsv()
    {
        string[] names = [.. Layout.Given.Select(input => input.Key), .. ColumnNames];
        var lines = Rows().Select(row => names.Select(name => CellValue.Text(row[name])));
        return Csv.Document(lines.Prepend(names));
    }

    private string[] Known(string[] columns)
    {
        if (columns.Except(ColumnNames).FirstOrDefault() is { } unknown)
        {
            throw new ArgumentException(
                $"\"{Layout.Title}\" has no column {unknown}; it has {string.Join(", ", ColumnNames)}.");
        }

        return [.. columns];
    }
}
