using System.Text;
using Inventory.Workbook.Auditing;
using Inventory.Workbook.Display;

namespace Inventory.Workbook.Tables;

/// <summary>Lays a table out as HTML that stays readable where a code host removes its styles.</summary>
internal sealed class TableHtml
{
    private readonly Table table;
    private readonly TableLayout layout;
    private readonly Dictionary<string, object?>[] rows;
    private readonly string[] columns;
    private readonly Dictionary<string, int> decimals;
    private readonly HashSet<string> wordy;
    private readonly ILookup<(int Row, string Column), Finding> findings;
    private readonly StringBuilder html = new();

    public TableHtml(Table table)
    {
        this.table = table;
        layout = table.Layout;
        rows = table.Rows();
        columns = [.. table.Frame.ColumnKeys.Except([.. layout.By, .. layout.Across, .. layout.Hidden, .. table.Frame.ColumnKeys.Select(column => column + Table.ErrorSuffix)])];
        findings = table.Audited.ToLookup(cell => (cell.Row, cell.Column), cell => cell.Finding);
        decimals = table.Frame.ColumnKeys.ToDictionary(column => column, Decimals);
        wordy = [.. table.Frame.ColumnKeys.Where(column => rows.Any(row => row[column] is string))];
    }

    public string Render()
    {
        html.Append("<div class=\"inventory-table\" id=\"").Append(Html.Slug(layout.Title)).Append("\">\n");
        Paragraph("title", Html.Caption(layout.Title));
        string[] errors = columns.Any(column => table.Frame.ColumnKeys.Contains(column + Table.ErrorSuffix)) ? ["standard errors in brackets"] : [];
        Paragraph("given", string.Join(", ", layout.Given.Select(input => Equation(input.Key, input.Value)).Concat(errors)));
        html.Append("<div class=\"scroll\"><table>\n");
        if (layout.Transposed)
        {
            LinePerColumn();
        }
        else
        {
            LinePerRow();
        }

        html.Append("</table></div>\n");
        return html.Append(AuditHtml.Summary([.. table.Audited.Select(cell => cell.Finding)])).Append("</div>").ToString();
    }

    private void LinePerColumn()
    {
        int[] all = [.. Enumerable.Range(0, rows.Length)];
        if (layout.By.Length > 0)
        {
            html.Append("<thead>");
            Line("", all.Select(row => $"<th>{Assignments(row, layout.By)}</th>").Prepend("<th></th>"));
            html.Append("</thead>");
        }

        foreach (string column in columns)
        {
            Line("", all.Select(row => $"<td>{Value(row, column)}</td>").Prepend($"<td class=\"text\">{Html.Escape(layout.Heading(column))}</td>"));
        }
    }

    private void LinePerRow()
    {
        int[] all = [.. Enumerable.Range(0, rows.Length)];
        string[] bands = [.. all.Select(row => Assignments(row, layout.Across))];

        // A band leaves out a column in which it has nothing to show.
        (string Name, string[] Columns)[] groups = [.. bands.Distinct().DefaultIfEmpty("").Select(band => (band, Array.FindAll(
            columns, column => !IsBanded || all.Any(row => bands[row] == band && (rows[row][column] is not null || findings.Contains((row, column)))))))];
        Header(groups);
        int? above = null;
        foreach (var line in all.GroupBy(row => layout.Across.Length == 0 ? Table.Text(row) : Assignments(row, layout.By)))
        {
            int first = line.First();
            int repeated = above is { } last ? layout.By.SkipLast(1).TakeWhile(key => Equals(rows[last][key], rows[first][key])).Count() : 0;
            IEnumerable<string> keys = layout.By.Select((key, i) => Cell("td", key, false, i < repeated ? "" : Value(first, key)));
            IEnumerable<string> values = groups.SelectMany(group =>
            {
                int[] matches = [.. line.Where(row => bands[row] == group.Name)];
                return matches.Length > 1
                    ? throw new InvalidOperationException($"Several rows of \"{layout.Title}\" land on one place; name every input in By or Across.")
                    : group.Columns.Select((column, i) => Cell("td", column, i == 0 && IsBanded, matches.Length == 0 ? "" : Value(matches[0], column)));
            });
            Line(above is not null && layout.By.Length > 1 && repeated == 0 ? " class=\"group\"" : "", keys.Concat(values));
            above = first;
        }
    }

    private bool IsBanded => layout.Across.Length > 0 && columns.Length > 1;

    private void Header((string Name, string[] Columns)[] groups)
    {
        string Heading(string column, bool edge) => Cell("th", column, edge, Html.Escape(layout.Heading(column)));
        html.Append("<thead>");
        if (IsBanded)
        {
            Line("", layout.By.Select(_ => "<th></th>").Concat(groups.Where(group => group.Columns.Length > 0).Select(group => $"<th class=\"edge\" colspan=\"{group.Columns.Length}\">{group.Name}</th>")));
        }

        Line("", layout.By.Select(key => Heading(key, false)).Concat(layout.Across.Length > 0 && !IsBanded
            ? groups.Select(group => $"<th>{group.Name.Replace(", ", "<br>", StringComparison.Ordinal)}</th>")
            : groups.SelectMany(group => group.Columns.Select((column, i) => Heading(column, i == 0 && IsBanded)))));
        html.Append("</thead>");
    }

    private string Value(int row, string column)
    {
        string text = rows[row][column] switch
        {
            null => "–",
            double number when layout.By.Contains(column) && Table.Text(number).Length <= 8 => Table.Text(number).Replace('-', '−'),
            double number => NumberFormat.Show(number, decimals[column]),
            bool flag => flag ? "yes" : "no",
            var other => Html.Escape(Table.Text(other)),
        };
        string error = rows[row].GetValueOrDefault(column + Table.ErrorSuffix) is double size ? $" <small>({NumberFormat.Show(size, Math.Max(1, decimals[column]))})</small>" : "";
        return (findings[(row, column)].FirstOrDefault(finding => finding.Verdict != Verdict.Agrees) is { } finding ? AuditHtml.Mark(text, finding) : text) + error;
    }

    private int Decimals(string column) => layout.Decimals.TryGetValue(column, out int chosen)
        ? chosen
        : table.Audited.Where(cell => cell.Column == column && cell.Finding.Printed is not ("" or "0")).Max(cell => (int?)Auditor.Decimals(cell.Finding.Printed))
            ?? NumberFormat.DecimalsFor(rows.Select(row => row[column]).OfType<double>());

    private string Cell(string tag, string column, bool edge, string content) =>
        $"<{tag}{(wordy.Contains(column) ? $" class=\"text{(edge ? " edge" : "")}\"" : edge ? " class=\"edge\"" : "")}>{content}</{tag}>";

    private string Assignments(int row, string[] keys) => string.Join(", ", keys.Select(key => Assignment(key, rows[row][key])));

    private string Assignment(string name, object? value) => value is string text ? Html.Escape(text) : Equation(name, value);

    private string Equation(string name, object? value) =>
        Html.Escape($"{layout.Heading(name)}\u00a0=\u00a0{(value is string text ? text : Table.Text(value).Replace('-', '−'))}");

    private void Line(string attributes, IEnumerable<string> cells) => html.Append("<tr").Append(attributes).Append('>').AppendJoin("", cells).Append("</tr>\n");

    private void Paragraph(string style, string content) => html.Append(content.Length > 0 ? $"<p class=\"{style}\">{content}</p>\n" : "");
}
