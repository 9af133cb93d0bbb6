using Inventory.Workbook.Tables;
using Inventory.Workbook.Verdicts;

namespace Inventory.Workbook.Auditing;

/// <summary>Reads <c>data/published</c> from a notebook.</summary>
public static class Published
{
    /// <summary>The cases of a table, in its order.</summary>
    public static IReadOnlyList<PublishedCase> Cases(string source, string table)
    {
        List<PublishedCell> cells = PublishedData.Nearest().Cells(source, table);
        return [.. cells.GroupBy(cell => cell.Key.Case).Select(sameCase => new PublishedCase(sameCase))];
    }

    /// <summary>Audits claims one by one, and shows each beside the printed number.</summary>
    public static Table Claims(string title, string source, string table, params IEnumerable<Claim> claims)
    {
        PublishedData data = PublishedData.Nearest();
        Dictionary<CellKey, PublishedCell> cells = data.Cells(source, table).ToDictionary(cell => cell.Key);
        Dictionary<CellKey, Erratum> errata = data.Errata();
        List<(Claim Claim, Finding Finding)> judged = [];
        foreach (Claim claim in claims)
        {
            CellKey key = new(source, table, claim.Case, claim.Quantity);
            if (!cells.TryGetValue(key, out PublishedCell? cell))
            {
                throw new ArgumentException(
                    $"{key} is not a published cell; write its case and quantity as that file does.");
            }

            int decimals = Auditor.Decimals(cell.Printed);
            Erratum? erratum = errata.GetValueOrDefault(key);
            judged.Add((claim, Auditor.Judge(cell, claim.Value, standardError: null, decimals, erratum)));
        }

        var rows = judged.Select(each => new
        {
            claim = each.Claim.Statement,
            printed = each.Finding.Printed,
            ours = each.Claim.Value,
            cause = each.Finding.Reason,
        });
        IEnumerable<AuditedCell> audited = judged.Select((each, row) => new AuditedCell(row, "ours", each.Finding));
        return Table.Of(title, rows).Decimals(2, "ours").With(audited);
    }
}
