using Inventory.Workbook.Files;

namespace Inventory.Workbook.Verdicts;

/// <summary>Ordered from best to worst.</summary>
internal enum Verdict
{
    Agrees,
    Illegible,
    Differs,
    Unexplained,
}

/// <summary>One row of audit.csv.</summary>
internal sealed record Finding(CellKey Key, string Printed, string Computed, Verdict Verdict, string Reason)
{
    private static readonly string[] Header =
        ["source", "table", "case", "quantity", "printed", "computed", "verdict", "reason"];

    public string Quantity => Key.Quantity;

    /// <summary>Whether our value is not the printed one, with or without an erratum.</summary>
    public bool IsDifference => Verdict >= Verdict.Differs;

    public static string ToCsv(IEnumerable<Finding> findings) =>
        Csv.Document(findings.Select(finding => finding.ToRow()).Prepend(Header));

    public static IEnumerable<Finding> FromCsv(string text) => Csv.Parse(text).Skip(1).Select(FromRow);

    private static Finding FromRow(string[] row) => new(
        new CellKey(Source: row[0], Table: row[1], Case: row[2], Quantity: row[3]),
        Printed: row[4],
        Computed: row[5],
        Enum.Parse<Verdict>(row[6], ignoreCase: true),
        Reason: row[7]);

    private string[] ToRow() =>
        [Key.Source, Key.Table, Key.Case, Quantity, Printed, Computed, Verdict.ToString().ToLowerInvariant(), Reason];
}

/// <summary>A finding, and the place in the computed table that it is about.</summary>
internal sealed record AuditedCell(int Row, string Column, Finding Finding);
