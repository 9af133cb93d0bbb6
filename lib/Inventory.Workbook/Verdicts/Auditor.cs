using System.Globalization;
using Inventory.Workbook.Display;

namespace Inventory.Workbook.Verdicts;

/// <summary>Gives each published cell its verdict. The rules are in docs/audit.md.</summary>
internal static class Auditor
{
    private const double StandardErrorsAllowed = 4;

    // A gap of exactly one printed unit must pass, however the subtraction rounds.
    private const double RoundingSlack = 1 + 1e-9;

    /// <summary>Judges the published cells of these rows. A stated tolerance replaces the printed unit.</summary>
    public static List<AuditedCell> Compare(
        PublishedData data, string source, string table, Dictionary<string, object?>[] rows, double? stated = null)
    {
        Dictionary<CellKey, Erratum> errata = data.Errata();
        List<(int Row, PublishedCell Cell)> matched = Match(data.Cells(source, table), rows);
        if (matched.Count == 0)
        {
            throw new InvalidOperationException(
                $"No cell of {source}/{table} belongs to this table; name its inputs and columns as that file does.");
        }

        Dictionary<string, int> mostDecimals = matched
            .GroupBy(match => match.Cell.Key.Quantity, match => Decimals(match.Cell.Printed))
            .ToDictionary(column => column.Key, column => column.Max());
        List<AuditedCell> audited = [];
        foreach (var (row, cell) in matched)
        {
            string column = cell.Key.Quantity;
            double? standardError = rows[row].GetValueOrDefault(CellValue.ErrorColumn(column)) as double?;

            // A bare 0 among decimals means 0.00, not "within 1".
            int decimals = cell.Printed == "0" ? mostDecimals[column] : Decimals(cell.Printed);
            Erratum? erratum = errata.GetValueOrDefault(cell.Key);
            audited.Add(new(row, column, Judge(cell, rows[row][column], standardError, decimals, erratum, stated)));
        }

        return audited;
    }

    public static int Decimals(string printed)
    {
        int point = printed.IndexOf('.', StringComparison.Ordinal);
        return point < 0 ? 0 : printed.Length - point - 1;
    }

    public static Finding Judge(
        PublishedCell cell,
        object? computed,
        double? standardError,
        int decimals,
        Erratum? erratum,
        double? stated = null)
    {
        double unit = (stated ?? Math.Pow(10, -decimals)) * RoundingSlack;
        double tolerance = Tolerance(computed, standardError, unit);
        bool isIllegible = cell.Printed.Length == 0;
        bool agrees = IsNear(computed, cell.Printed, tolerance);
        var (verdict, reason) = (isIllegible, agrees, erratum) switch
        {
            (_, _, not null) when erratum.Printed != cell.Printed =>
                (Verdict.Unexplained, $"The erratum is about a printed value of {erratum.Printed}."),
            (true, _, _) => (Verdict.Illegible, "The source cannot be read here."),
            (_, true, null) => (Verdict.Agrees, ""),
            (_, true, not null) => (Verdict.Unexplained, "The cell agrees, but has an erratum."),
            (_, _, null) => (Verdict.Unexplained, "Outside the tolerance, with no erratum."),
            _ when !IsNear(computed, erratum.Computed, tolerance) =>
                (Verdict.Unexplained, $"The erratum gives our value as {erratum.Computed}."),
            _ when string.IsNullOrWhiteSpace(erratum.Cause) => (Verdict.Unexplained, "The erratum gives no cause."),
            _ => (Verdict.Differs, erratum.Cause),
        };
        return new(cell.Key, cell.Printed, CellValue.Text(computed), verdict, reason)
        {
            Kind = verdict == Verdict.Differs ? erratum?.Kind : null,
        };
    }

    /// <summary>Pairs each cell with the row that has its case's inputs and a column for its quantity.</summary>
    private static List<(int Row, PublishedCell Cell)> Match(
        List<PublishedCell> published, Dictionary<string, object?>[] rows)
    {
        Dictionary<string, string>[] texts = Array.ConvertAll(rows, CanonicalTexts);
        List<(int Row, PublishedCell Cell)> matched = [];
        foreach (var cells in published.GroupBy(cell => cell.Key.Case))
        {
            int[] found = RowsOfCase(cells.First().Key, texts);
            if (found.Length == 0)
            {
                continue;
            }

            int row = found[0];
            PublishedCell[] computed = [.. cells.Where(cell => rows[row].ContainsKey(cell.Key.Quantity))];
            if (found.Length > 1 && computed.Length > 0)
            {
                throw new InvalidOperationException(
                    $"Several rows have the inputs {cells.Key}; audit a table with one row per case.");
            }

            matched.AddRange(computed.Select(cell => (row, cell)));
        }

        return matched;
    }

    private static int[] RowsOfCase(CellKey key, Dictionary<string, string>[] rows)
    {
        (string Name, string Value)[] wanted = [.. key.Inputs.Select(input => (input.Name, Canonical(input.Value)))];
        bool HasInputs(int row) => wanted.All(input => rows[row].GetValueOrDefault(input.Name) == input.Value);
        return [.. Enumerable.Range(0, rows.Length).Where(HasInputs)];
    }

    private static double Tolerance(object? computed, double? standardError, double unit)
    {
        // A whole number, such as a count or a chosen batch, is right or wrong.
        if (computed is int or long)
        {
            return 0;
        }

        // A simulated cell is taken to be as noisy in the source as here.
        return standardError is { } error ? (unit / 2) + (StandardErrorsAllowed * Math.Sqrt(2) * error) : unit;
    }

    private static bool IsNear(object? computed, string text, double tolerance)
    {
        // Errata and notebooks may each leave an infinite value empty.
        if (text.Length == 0)
        {
            return computed is null or double.PositiveInfinity or double.NegativeInfinity;
        }

        double theirs = double.Parse(text, CultureInfo.InvariantCulture);
        if (double.IsInfinity(theirs))
        {
            return computed is null || theirs.Equals(computed);
        }

        if (computed is not (double or int or long))
        {
            return false;
        }

        double ours = Convert.ToDouble(computed, CultureInfo.InvariantCulture);
        return Math.Abs(ours - theirs) <= tolerance;
    }

    private static Dictionary<string, string> CanonicalTexts(Dictionary<string, object?> row) =>
        row.ToDictionary(cell => cell.Key, cell => Canonical(CellValue.Text(cell.Value)));

    // One spelling for each number, so that 0.30 finds the row with 0.1 + 0.2.
    private static string Canonical(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            ? number.ToString("G12", CultureInfo.InvariantCulture)
            : text;
}
