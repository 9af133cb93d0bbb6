using System.Text;
using Inventory.Workbook.Display;
using Inventory.Workbook.Verdicts;

namespace Inventory.Workbook.Tables;

/// <summary>Lays a table out as HTML that stays readable where a code host removes its styles.</summary>
internal sealed class TableHtml
{
    private readonly Table table;
    private readonly TableLayout layout;
    private readonly TableCells cells;
    private readonly string[] valueColumns;
    private readonly StringBuilder html = new();

    public TableHtml(Table table)
    {
        this.table = table;
        layout = table.Layout;
        cells = new(table);
        IEnumerable<string> errorColumns = table.ColumnNames.Select(CellValue.ErrorColumn);
        string[] notValues = [.. layout.By, .. layout.Across, .. layout.Hidden, .. errorColumns];
        valueColumns = [.. table.ColumnNames.Except(notValues)];
    }

    private bool IsSideBySide => layout.Across.Length > 0;

    /// <summary>Whether each band spans several columns, and so has a heading above theirs.</summary>
    private bool HasWideBands => IsSideBySide && valueColumns.Length > 1;

    public string Render()
    {
        html.Append("<div class=\"inventory-table\" id=\"").Append(Html.Slug(layout.Title)).Append("\">\n");
        Paragraph("title", Html.Caption(layout.Title));
        Paragraph("given", GivenInputs());
        if (layout.Folded)
        {
            html.Append("<details class=\"folded\"><summary>Show the table</summary>\n");
        }

        html.Append("<div class=\"scroll\"><table>\n");
        if (layout.Transposed)
        {
            LinePerColumn();
        }
        else
        {
            LinePerRow();
        }

        html.Append(layout.Folded ? "</table></div></details>\n" : "</table></div>\n");
        html.Append(AuditHtml.Summary([.. table.Audited.Select(cell => cell.Finding)]));
        return html.Append("</div>").ToString();
    }

    private string GivenInputs()
    {
        List<string> parts = [.. layout.Given.Select(input => cells.Equation(input.Key, input.Value))];
        if (valueColumns.Select(CellValue.ErrorColumn).Intersect(table.ColumnNames).Any())
        {
            parts.Add("standard errors in brackets");
        }

        return string.Join(", ", parts);
    }

    private void LinePerColumn()
    {
        if (layout.By.Length > 0)
        {
            html.Append("<thead>");
            Line(["<th></th>", .. cells.Rows.Select(row => $"<th>{cells.Assignments(row, layout.By)}</th>")]);
            html.Append("</thead>");
        }

        foreach (string column in valueColumns)
        {
            string heading = $"<td class=\"text\">{cells.Heading(column)}</td>";
            Line([heading, .. cells.Rows.Select(row => $"<td>{cells.Value(row, column)}</td>")]);
        }
    }

    private void LinePerRow()
    {
        Band[] bands = Bands();
        Header(bands);
        int? rowAbove = null;
        foreach (int[] line in Lines())
        {
            int row = line[0];
            int repeatedKeys = rowAbove is { } above ? RepeatedKeys(above, row) : 0;
            bool startsGroup = rowAbove is not null && layout.By.Length > 1 && repeatedKeys == 0;
            var keys = layout.By.Select((key, i) => Cell("td", key, i < repeatedKeys ? "" : cells.Value(row, key)));
            Line([.. keys, .. bands.SelectMany(band => Values(band, line))], startsGroup ? " class=\"group\"" : "");
            rowAbove = row;
        }
    }

    /// <summary>The rows that share each line of the page.</summary>
    private IEnumerable<int[]> Lines() => IsSideBySide
        ? cells.Rows.GroupBy(row => cells.Assignments(row, layout.By)).Select(line => line.ToArray())
        : cells.Rows.Select(row => new[] { row });

    private Band[] Bands()
    {
        IEnumerable<Band> bands = cells.Rows
            .GroupBy(row => cells.Assignments(row, layout.Across))
            .Select(rows => ToBand(rows.Key, [.. rows]));
        return [.. bands.DefaultIfEmpty(ToBand("", []))];
    }

    // A band leaves out a column in which it has nothing to show.
    private Band ToBand(string name, HashSet<int> rows)
    {
        bool IsShown(string column) => !HasWideBands || rows.Any(row => cells.HasContent(row, column));
        return new(name, rows, Array.FindAll(valueColumns, IsShown));
    }

    // The last key is always shown.
    private int RepeatedKeys(int rowAbove, int row) =>
        layout.By.SkipLast(1).TakeWhile(key => cells.AreEqual(rowAbove, row, key)).Count();

    private IEnumerable<string> Values(Band band, int[] line)
    {
        int[] rows = Array.FindAll(line, band.Rows.Contains);
        if (rows.Length > 1)
        {
            throw new InvalidOperationException(
                $"Several rows of \"{layout.Title}\" land on one place; name every input in By or Across.");
        }

        return BandCells("td", band, column => rows.Length == 0 ? "" : cells.Value(rows[0], column));
    }

    private void Header(Band[] bands)
    {
        html.Append("<thead>");
        if (HasWideBands)
        {
            IEnumerable<string> names = bands
                .Where(band => band.Columns.Length > 0)
                .Select(band => $"<th class=\"edge\" colspan=\"{band.Columns.Length}\">{band.Name}</th>");
            Line([.. layout.By.Select(_ => "<th></th>"), .. names]);
        }

        Line([.. layout.By.Select(key => Cell("th", key, cells.Heading(key))), .. bands.SelectMany(Headings)]);
        html.Append("</thead>");
    }

    private IEnumerable<string> Headings(Band band) => IsSideBySide && !HasWideBands
        ? [$"<th>{band.Name.Replace(", ", "<br>", StringComparison.Ordinal)}</th>"]
        : BandCells("th", band, cells.Heading);

    private IEnumerable<string> BandCells(string tag, Band band, Func<string, string> content) =>
        band.Columns.Select((column, i) => Cell(tag, column, content(column), isEdge: i == 0 && HasWideBands));

    private string Cell(string tag, string column, string content, bool isEdge = false)
    {
        string style = (cells.HoldsText(column), isEdge) switch
        {
            (true, true) => " class=\"text edge\"",
            (true, false) => " class=\"text\"",
            (false, true) => " class=\"edge\"",
            (false, false) => "",
        };
        return $"<{tag}{style}>{content}</{tag}>";
    }

    private void Line(string[] content, string attributes = "") =>
        html.Append("<tr").Append(attributes).Append('>').AppendJoin("", content).Append("</tr>\n");

    private void Paragraph(string style, string content)
    {
        if (content.Length > 0)
        {
            html.Append("<p class=\"").Append(style).Append("\">").Append(content).Append("</p>\n");
        }
    }

    /// <summary>Rows that agree in the <see cref="TableLayout.Across"/> columns, and the columns they fill.</summary>
    private sealed record Band(string Name, HashSet<int> Rows, string[] Columns);
}
