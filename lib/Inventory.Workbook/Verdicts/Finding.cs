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
        ["source", "table", "case", "quantity", "printed", "computed", "verdict", "reason", "kind"];

    public string Quantity => Key.Quantity;

    /// <summary>The kind of a difference that an erratum explains; null for any other cell.</summary>
    public DifferenceKind? Kind { get; init; }

    /// <summary>Whether our value is not the printed one, with or without an erratum.</summary>
    public bool IsDifference => Verdict >= Verdict.Differs;

    public static string ToCsv(IEnumerable<Finding> findings) =>
        Csv.Document(findings.Select(finding => finding.ToRow()).Prepend(Header));

    public static IEnumerable<Finding> FromCsv(string text) => Csv.Parse(text).Skip(1).Select(FromRow);

    private static Finding FromRow(string[] row)
    {
        CellKey key = new(Source: row[0], Table: row[1], Case: row[2], Quantity: row[3]);
        Verdict verdict = Enum.Parse<Verdict>(row[6], ignoreCase: true);

        // A workbook's own copy of the libraries may write no kind.
        DifferenceKind kind = DifferenceKinds.Parse(row.ElementAtOrDefault(8)) ?? DifferenceKind.Unknown;
        return new(key, Printed: row[4], Computed: row[5], verdict, Reason: row[7])
        {
            Kind = verdict == Verdict.Differs ? kind : null,
        };
    }

    private string[] ToRow() =>
    [
        Key.Source, Key.Table, Key.Case, Quantity, Printed, Computed,
        Verdict.ToString().ToLowerInvariant(), Reason, Kind?.Word() ?? "",
    ];
}

/// <summary>A finding, and the place in the computed table that it is about.</summary>
internal sealed record AuditedCell(int Row, string Column, Finding Finding);
