using System.Globalization;
using Inventory.Workbook.Tables;

namespace Inventory.Workbook.Auditing;

/// <summary>Gives each published cell its verdict. The rules are in docs/audit.md.</summary>
internal static class Auditor
{
    public static List<AuditedCell> Compare(PublishedData data, string source, string table, Dictionary<string, object?>[] rows, double? stated = null)
    {
        Dictionary<CellKey, Erratum> errata = data.Errata();
        Dictionary<string, string>[] inputs = [.. rows.Select(row => row.ToDictionary(pair => pair.Key, pair => Canonical(Table.Text(pair.Value))))];
        List<(int Row, PublishedCell Cell)> matched = [];
        foreach (var cells in data.Cells(source, table).GroupBy(cell => cell.Key.Case))
        {
            (string Name, string Value)[] wanted = [.. cells.First().Key.Inputs.Select(input => (input.Name, Canonical(input.Value)))];
            int[] found = [.. Enumerable.Range(0, rows.Length).Where(row => wanted.All(input => inputs[row].GetValueOrDefault(input.Name) == input.Value))];
            PublishedCell[] computed = found.Length == 0 ? [] : [.. cells.Where(cell => rows[found[0]].ContainsKey(cell.Key.Quantity))];
            matched.AddRange(found.Length > 1 && computed.Length > 0
                ? throw new InvalidOperationException($"Several rows have the inputs {cells.Key}; audit a table with one row per case.")
                : computed.Select(cell => (found[0], cell)));
        }

        if (matched.Count == 0)
        {
            throw new InvalidOperationException($"No cell of {source}/{table} belongs to this table; name its inputs and columns as that file does.");
        }

        // A bare 0 among decimals means 0.00, not "within 1".
        var finest = matched.GroupBy(match => match.Cell.Key.Quantity).ToDictionary(column => column.Key, column => column.Max(match => Decimals(match.Cell.Printed)));
        return [.. matched.Select(match => new AuditedCell(match.Row, match.Cell.Key.Quantity, Judge(
            match.Cell,
            rows[match.Row][match.Cell.Key.Quantity],
            rows[match.Row].GetValueOrDefault(match.Cell.Key.Quantity + Table.ErrorSuffix) as double?,
            match.Cell.Printed == "0" ? finest[match.Cell.Key.Quantity] : Decimals(match.Cell.Printed),
            errata.GetValueOrDefault(match.Cell.Key),
            stated)))];
    }

    public static int Decimals(string printed) => printed.IndexOf('.', StringComparison.Ordinal) is >= 0 and var point ? printed.Length - point - 1 : 0;

    public static Finding Judge(PublishedCell cell, object? computed, double? standardError, int decimals, Erratum? erratum, double? stated = null)
    {
        // A whole number, such as a count or a chosen batch, is right or wrong. A simulated cell is taken to be as noisy in the source as here.
        double unit = (stated ?? Math.Pow(10, -decimals)) * (1 + 1e-9);
        double tolerance = computed is int or long ? 0 : standardError is { } error ? (unit / 2) + (4 * Math.Sqrt(2) * error) : unit;
        bool Near(string text) => text.Length == 0
            ? computed is null
            : computed is double or int or long && Math.Abs(Convert.ToDouble(computed, CultureInfo.InvariantCulture) - double.Parse(text, CultureInfo.InvariantCulture)) <= tolerance;

        var (verdict, reason) = (cell.Printed.Length == 0, Near(cell.Printed), erratum) switch
        {
            (_, _, not null) when erratum.Printed != cell.Printed => (Verdict.Unexplained, $"The erratum is about a printed value of {erratum.Printed}."),
            (true, _, _) => (Verdict.Illegible, "The source cannot be read here."),
            (_, true, null) => (Verdict.Agrees, ""),
            (_, true, not null) => (Verdict.Unexplained, "The cell agrees, but has an erratum."),
            (_, _, null) => (Verdict.Unexplained, "Outside the tolerance, with no erratum."),
            _ when !Near(erratum.Computed) => (Verdict.Unexplained, $"The erratum gives our value as {erratum.Computed}."),
            _ when string.IsNullOrWhiteSpace(erratum.Cause) => (Verdict.Unexplained, "The erratum gives no cause."),
            _ => (Verdict.Differs, erratum.Cause),
        };
        return new(cell.Key, cell.Printed, Table.Text(computed), verdict, reason);
    }

    private static string Canonical(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number.ToString("G12", CultureInfo.InvariantCulture) : text;
}
