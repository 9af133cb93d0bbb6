using System.Globalization;
using Inventory.Workbook.Tables;

namespace Inventory.Workbook.Auditing;

/// <summary>One case of a published table.</summary>
public sealed class PublishedCase
{
    private readonly Dictionary<string, string> inputs;
    private readonly Dictionary<string, string> printed;

    internal PublishedCase(IEnumerable<PublishedCell> cells) =>
        (inputs, printed) = (cells.First().Key.Inputs.ToDictionary(), cells.ToDictionary(cell => cell.Key.Quantity, cell => cell.Printed));

    /// <summary>A numerical input of the case.</summary>
    public double this[string input] => double.Parse(Text(input) ?? throw new ArgumentException($"The case has no input {input}; it has {string.Join(", ", inputs.Keys)}."), CultureInfo.InvariantCulture);

    /// <summary>An input as it is written; null if the case has none by that name.</summary>
    public string? Text(string input) => inputs.GetValueOrDefault(input);

    /// <summary>A printed result; null if it is illegible or absent. Only a check that says it evaluates the print may use it.</summary>
    public double? Printed(string quantity) => printed.GetValueOrDefault(quantity) is { Length: > 0 } text ? double.Parse(text, CultureInfo.InvariantCulture) : null;
}

/// <summary>A number that a source states in its text, and ours.</summary>
/// <param name="Statement">What the number is, in words.</param>
/// <param name="Case">Its case, as written in the published file.</param>
/// <param name="Quantity">Its quantity there.</param>
/// <param name="Value">Ours: an int for a count, else a double.</param>
public sealed record Claim(string Statement, string Case, string Quantity, object Value);

/// <summary>Reads <c>data/published</c> from a notebook.</summary>
public static class Published
{
    /// <summary>The cases of a table, in its order.</summary>
    public static IReadOnlyList<PublishedCase> Cases(string source, string table) =>
        [.. PublishedData.Nearest().Cells(source, table).GroupBy(cell => cell.Key.Case).Select(cells => new PublishedCase(cells))];

    /// <summary>Audits claims one by one, and shows each beside the printed number.</summary>
    public static Table Claims(string title, string source, string table, params IEnumerable<Claim> claims)
    {
        var data = PublishedData.Nearest();
        var (cells, errata) = (data.Cells(source, table).ToDictionary(cell => cell.Key), data.Errata());
        (Claim Claim, Finding Finding)[] judged =
        [
            .. from claim in claims
               let key = new CellKey(source, table, claim.Case, claim.Quantity)
               let cell = cells.GetValueOrDefault(key) ?? throw new ArgumentException($"{key} is not a published cell; write its case and quantity as that file does.")
               select (claim, Auditor.Judge(cell, claim.Value, null, Auditor.Decimals(cell.Printed), errata.GetValueOrDefault(key))),
        ];
        return Table.Of(title, judged.Select(each => new { claim = each.Claim.Statement, printed = each.Finding.Printed, ours = each.Claim.Value, cause = each.Finding.Reason }))
            .Decimals(2, "ours").With(judged.Select((each, row) => new AuditedCell(row, "ours", each.Finding)));
    }
}
