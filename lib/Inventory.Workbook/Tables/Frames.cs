using Deedle;
using Inventory.Workbook.Display;

namespace Inventory.Workbook.Tables;

/// <summary>Turns a table's columns into a Deedle frame, and a frame into columns.</summary>
internal static class Frames
{
    public static Frame<int, string> Of(TableColumn[] columns) =>
        new(columns.Select(column => column.Name), columns.Select(SeriesOf));

    /// <summary>Row keys other than whole numbers come first. A missing value is a null.</summary>
    public static TableColumn[] Columns<TRow, TColumn>(Frame<TRow, TColumn> frame)
    {
        TRow[] keys = [.. frame.RowKeys];
        List<TableColumn> columns = [];
        if (typeof(TRow) != typeof(int))
        {
            columns.Add(new("(key)", [.. keys.Cast<object?>()]));
        }

        foreach (TColumn name in frame.ColumnKeys)
        {
            columns.Add(new(CellValue.Text(name), Values(frame.GetColumn<object>(name), keys)));
        }

        return [.. columns];
    }

    private static object?[] Values<TRow>(Series<TRow, object> series, TRow[] keys) =>
        [.. keys.Select(series.TryGet).Select(cell => cell.HasValue ? cell.Value : null)];

    private static ISeries<int> SeriesOf(TableColumn column) =>
        new Series<int, object?>(Enumerable.Range(0, column.Values.Length), column.Values);
}
