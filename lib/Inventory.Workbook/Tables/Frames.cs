using System.Reflection;
using Deedle;
using Inventory.Models;
using Inventory.Workbook.Display;
using Column = (string Name, object?[] Values);

namespace Inventory.Workbook.Tables;

/// <summary>Builds and reads the Deedle frame of a <see cref="Table"/>. A title serves only to name a fault.</summary>
internal static class Frames
{
    public static Frame<int, string> FromObjects<T>(string title, T[] rows)
    {
        List<Column> columns = [];
        foreach (PropertyInfo property in typeof(T).GetProperties(BindingFlags.Public | BindingFlags.Instance))
        {
            object?[] values = Array.ConvertAll(rows, row => property.GetValue(row));
            if (values.Any(value => value is Estimate))
            {
                columns.Add((property.Name, Part(values, estimate => estimate.Value)));
                columns.Add((CellValue.ErrorColumn(property.Name), Part(values, estimate => estimate.StandardError)));
            }
            else
            {
                columns.Add((property.Name, values));
            }
        }

        return FromColumns(title, columns);
    }

    public static Frame<int, string> FromFrame<TRow, TColumn>(string title, Frame<TRow, TColumn> frame)
    {
        TRow[] keys = [.. frame.RowKeys];
        List<Column> columns = [];
        if (typeof(TRow) != typeof(int))
        {
            columns.Add(("(key)", [.. keys.Cast<object?>()]));
        }

        foreach (TColumn name in frame.ColumnKeys)
        {
            columns.Add((CellValue.Text(name), Values(frame.GetColumn<object>(name), keys)));
        }

        return FromColumns(title, columns);
    }

    /// <summary>A value per key, with a null where the series has none.</summary>
    public static object?[] Values<TRow>(Series<TRow, object> series, TRow[] keys) =>
        [.. keys.Select(series.TryGet).Select(cell => cell.HasValue ? cell.Value : null)];

    private static Frame<int, string> FromColumns(string title, List<Column> columns)
    {
        List<ISeries<int>> series = [];
        foreach (var (name, values) in columns)
        {
            // Deedle would take a NaN for a missing value, and the page would show an innocent dash.
            if (values.Any(value => value is double.NaN))
            {
                throw new ArgumentException(
                    $"Column {name} of \"{title}\" holds NaN; use null for a cell that has no value.");
            }

            series.Add(new Series<int, object?>(Enumerable.Range(0, values.Length), values));
        }

        return new(columns.Select(column => column.Name), series);
    }

    private static object?[] Part(object?[] values, Func<Estimate, double> part) =>
        [.. values.Select(value => value is Estimate estimate ? part(estimate) : value)];
}
