using Inventory.Workbook.Auditing;

namespace Inventory.Cli.Running;

/// <summary>The runs of a workbook's notebooks, set against everything that was published.</summary>
internal sealed class Reproduction
{
    public Reproduction(IReadOnlyList<NotebookRun> runs, IReadOnlyList<PublishedCell> published, IEnumerable<CellKey> errata, bool isPartial)
    {
        (Runs, IsPartial) = (runs, isPartial);
        var found = runs.SelectMany(run => run.Findings).ToLookup(item => item.Finding.Key, item => item.Finding);
        Findings = [.. published.Where(cell => !isPartial || found.Contains(cell.Key)).Select(cell =>
            found[cell.Key].MaxBy(finding => finding.Verdict) ?? new(cell.Key, cell.Printed, "", Verdict.Unexplained, "No notebook computed this cell."))];

        IEnumerable<string> uncomputed = Findings.Where(finding => !found.Contains(finding.Key)).GroupBy(finding => (finding.Key.Source, finding.Key.Table))
            .Select(table => $"No notebook computed {table.First().Key}{(table.Count() > 1 ? $", nor {table.Count() - 1} more cells of that table" : "")}.");
        IEnumerable<string> orphans = errata.Except(published.Select(cell => cell.Key)).Select(key => $"data/errata.csv has {key}, which is not a published cell.");
        Problems = [.. runs.SelectMany(run => run.Problems), .. uncomputed, .. orphans];
    }

    public IReadOnlyList<NotebookRun> Runs { get; }

    /// <summary>Whether --only left notebooks out.</summary>
    public bool IsPartial { get; }

    /// <summary>One per published cell, in the order of the files.</summary>
    public IReadOnlyList<Finding> Findings { get; }

    public IReadOnlyList<string> Problems { get; }

    public string Summary => $"{(Problems.Count == 0 ? "Passed" : "Failed")}. {Runs.Count(run => run.Failure is null)} of {Runs.Count} notebooks ran to the end. "
        + (Findings.Count == 0 ? "No published cell was audited." : $"Of {Findings.Count} published cells, {AuditHtml.Counts(Findings)}.");
}
