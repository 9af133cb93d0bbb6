using System.Globalization;

namespace Inventory.Workbook.Display;

/// <summary>What tables and the audit agree on about a cell.</summary>
internal static class CellValue
{
    /// <summary>In full precision and in no culture; empty for a null.</summary>
    public static string Text(object? value) => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";

    /// <summary>The column that holds the standard errors of a simulated column.</summary>
    public static string ErrorColumn(string column) => column + "_se";
}
