using System.Reflection;
using System.Runtime.CompilerServices;
using Deedle;
using Inventory.Models;
using Inventory.Workbook.Display;

namespace Inventory.Workbook.Tables;

internal sealed record TableColumn(string Name, object?[] Values);

/// <summary>
/// The values of a <see cref="Table"/>. They become a Deedle frame only on request, so a live page that just shows
/// them need not load Deedle.
/// </summary>
internal sealed class TableValues
{
    private readonly TableColumn[] original;

    // A field of Deedle's own type would load it.
    private readonly Lazy<object> frame;

    /// <summary>The title serves only to name a fault.</summary>
    public TableValues(string title, TableColumn[] columns)
    {
        // Deedle would take a NaN for a missing value, and the page would show an innocent dash.
        if (Array.Find(columns, column => column.Values.Any(value => value is double.NaN)) is { } faulty)
        {
            throw new ArgumentException(
                $"Column {faulty.Name} of \"{title}\" holds NaN; use null for a cell that has no value.");
        }

        if (columns.GroupBy(column => column.Name).FirstOrDefault(alike => alike.Count() > 1) is { } twins)
        {
            throw new ArgumentException($"\"{title}\" has two columns named {twins.Key}; rename one.");
        }

        original = columns;
        frame = new(() => Frames.Of(columns));
    }

    public Frame<int, string> Frame => (Frame<int, string>)frame.Value;

    /// <summary>Whoever has asked for the frame may have changed it.</summary>
    public TableColumn[] Columns => frame.IsValueCreated ? ColumnsOfFrame() : original;

    public IEnumerable<string> Names => frame.IsValueCreated ? NamesOfFrame() : original.Select(column => column.Name);

    public static TableValues OfObjects<T>(string title, T[] rows)
    {
        List<TableColumn> columns = [];
        foreach (PropertyInfo property in typeof(T).GetProperties(BindingFlags.Public | BindingFlags.Instance))
        {
            object?[] values = Array.ConvertAll(rows, row => property.GetValue(row));
            if (values.Any(value => value is Estimate))
            {
                columns.Add(new(property.Name, Part(values, estimate => estimate.Value)));
                columns.Add(new(CellValue.ErrorColumn(property.Name), Part(values, each => each.StandardError)));
            }
            else
            {
                columns.Add(new(property.Name, values));
            }
        }

        return new(title, [.. columns]);
    }

    private static object?[] Part(object?[] values, Func<Estimate, double> part) =>
        [.. values.Select(value => value is Estimate estimate ? part(estimate) : value)];

    // Inlined, these two would load Deedle with their callers.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private TableColumn[] ColumnsOfFrame() => Frames.Columns(Frame);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private IEnumerable<string> NamesOfFrame() => Frame.ColumnKeys;
}
