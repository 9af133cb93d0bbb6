using Inventory.Workbook.Display;
using Inventory.Workbook.Verdicts;

namespace Inventory.Workbook.Tables;

/// <summary>What each cell of a table says, as HTML: its value, its standard error and the audit's mark.</summary>
internal sealed class TableCells
{
    private const int LongestExactKey = 8;

    private readonly Table table;
    private readonly Dictionary<string, object?>[] rows;
    private readonly ILookup<(int Row, string Column), Finding> findings;
    private readonly Dictionary<string, int> decimals;
    private readonly HashSet<string> textColumns;

    public TableCells(Table table)
    {
        this.table = table;
        rows = table.Rows();
        findings = table.Audited.ToLookup(cell => (cell.Row, cell.Column), cell => cell.Finding);
        decimals = table.ColumnNames.ToDictionary(column => column, Decimals);
        textColumns = [.. table.ColumnNames.Where(column => rows.Any(row => row[column] is string))];
    }

    public IEnumerable<int> Rows => Enumerable.Range(0, rows.Length);

    public bool HoldsText(string column) => textColumns.Contains(column);

    public bool HasContent(int row, string column) => rows[row][column] is not null || findings.Contains((row, column));

    public bool AreEqual(int row, int otherRow, string column) => Equals(rows[row][column], rows[otherRow][column]);

    public string Heading(string column) => Html.Escape(table.Layout.Heading(column));

    public string Value(int row, string column)
    {
        string html = Format(rows[row][column], column);
        if (findings[(row, column)].FirstOrDefault(finding => finding.Verdict != Verdict.Agrees) is { } marked)
        {
            html = AuditHtml.Mark(html, marked);
        }

        if (rows[row].GetValueOrDefault(CellValue.ErrorColumn(column)) is double standardError)
        {
            html += $" <small>({NumberFormat.Show(standardError, Math.Max(1, decimals[column]))})</small>";
        }

        return html;
    }

    /// <summary>A row's values in these columns, as in "Normal, L = 2". Words need no name.</summary>
    public string Assignments(int row, string[] columns)
    {
        string Assignment(string column) =>
            rows[row][column] is string text ? Html.Escape(text) : Equation(column, rows[row][column]);

        return string.Join(", ", columns.Select(Assignment));
    }

    public string Equation(string name, object? value) =>
        $"{Heading(name)}\u00a0=\u00a0{Html.Escape(value as string ?? Exact(value))}";

    private static string Exact(object? number) => CellValue.Text(number).Replace('-', '−');

    private string Format(object? value, string column) => value switch
    {
        null => "–",
        double key when table.Layout.By.Contains(column) && Exact(key).Length <= LongestExactKey => Exact(key),
        double number => NumberFormat.Show(number, decimals[column]),
        bool flag => flag ? "yes" : "no",
        _ => Html.Escape(CellValue.Text(value)),
    };

    private int Decimals(string column)
    {
        if (table.Layout.Decimals.TryGetValue(column, out int chosen))
        {
            return chosen;
        }

        int? inTheSource = table.Audited
            .Where(cell => cell.Column == column && cell.Finding.Printed is not ("" or "0"))
            .Max(cell => (int?)Auditor.Decimals(cell.Finding.Printed));
        return inTheSource ?? NumberFormat.DecimalsFor(rows.Select(row => row[column]).OfType<double>());
    }
}
