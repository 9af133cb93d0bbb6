using Inventory.Workbook.Files;

namespace Inventory.Workbook.Auditing;

/// <summary>Ordered from best to worst.</summary>
internal enum Verdict
{
    Agrees,
    Illegible,
    Differs,
    Unexplained,
}

/// <summary>Where a published number stands: a folder and a file under data/published, a case and a quantity.</summary>
internal readonly record struct CellKey(string Source, string Table, string Case, string Quantity)
{
    public IEnumerable<(string Name, string Value)> Inputs => Case.Split(';').Select(pair => pair.Split('=', 2)).Select(pair => (pair[0], pair[^1]));

    public override string ToString() => $"{Source}/{Table}, case {Case}, quantity {Quantity}";
}

/// <summary>One row of audit.csv.</summary>
internal sealed record Finding(CellKey Key, string Printed, string Computed, Verdict Verdict, string Reason)
{
    private static readonly string[] Header = ["source", "table", "case", "quantity", "printed", "computed", "verdict", "reason"];

    public string Quantity => Key.Quantity;

    public static string ToCsv(IEnumerable<Finding> findings) => Csv.Document(findings
        .Select(f => new[] { f.Key.Source, f.Key.Table, f.Key.Case, f.Quantity, f.Printed, f.Computed, f.Verdict.ToString().ToLowerInvariant(), f.Reason })
        .Prepend(Header));

    public static IEnumerable<Finding> FromCsv(string text) => Csv.Parse(text).Skip(1)
        .Select(row => new Finding(new(row[0], row[1], row[2], row[3]), row[4], row[5], Enum.Parse<Verdict>(row[6], ignoreCase: true), row[7]));
}

/// <summary>A finding, and the place in the computed table that it is about.</summary>
internal sealed record AuditedCell(int Row, string Column, Finding Finding);
