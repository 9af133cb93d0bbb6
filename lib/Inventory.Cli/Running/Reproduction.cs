using Inventory.Workbook.Verdicts;

namespace Inventory.Cli.Running;

/// <summary>The runs of a workbook's notebooks, set against everything that was published.</summary>
internal sealed class Reproduction
{
    private readonly ILookup<CellKey, Finding> computed;

    public Reproduction(
        IReadOnlyList<NotebookRun> runs,
        IReadOnlyList<PublishedCell> published,
        IEnumerable<CellKey> errata,
        bool isPartial)
    {
        Runs = runs;
        IsPartial = isPartial;
        computed = runs.SelectMany(run => run.Findings).ToLookup(found => found.Finding.Key, found => found.Finding);

        IEnumerable<PublishedCell> audited = published.Where(cell => !isPartial || computed.Contains(cell.Key));
        Findings = [.. audited.Select(WorstFinding)];
        Problems = [.. runs.SelectMany(run => run.Problems), .. UncomputedTables(), .. StrayErrata(errata, published)];
    }

    public IReadOnlyList<NotebookRun> Runs { get; }

    /// <summary>Whether --only left notebooks out.</summary>
    public bool IsPartial { get; }

    /// <summary>One per published cell, in the order of the files.</summary>
    public IReadOnlyList<Finding> Findings { get; }

    public IReadOnlyList<string> Problems { get; }

    public string Summary
    {
        get
        {
            string verdict = Problems.Count == 0 ? "Passed" : "Failed";
            int complete = Runs.Count(run => run.Failure is null);
            string audit = Findings.Count == 0
                ? "No published cell was audited."
                : $"Of {Findings.Count} published cells, {AuditHtml.Counts(Findings)}.";
            return $"{verdict}. {complete} of {Runs.Count} notebooks ran to the end. {audit}";
        }
    }

    private static IEnumerable<string> StrayErrata(IEnumerable<CellKey> errata, IEnumerable<PublishedCell> published) =>
        errata
            .Except(published.Select(cell => cell.Key))
            .Select(key => $"data/errata.csv has {key}, which is not a published cell.");

    private Finding WorstFinding(PublishedCell cell) =>
        computed[cell.Key].MaxBy(finding => finding.Verdict)
        ?? new(cell.Key, cell.Printed, "", Verdict.Unexplained, "No notebook computed this cell.");

    private IEnumerable<string> UncomputedTables()
    {
        IEnumerable<CellKey> uncomputed = Findings.Select(finding => finding.Key).Where(key => !computed.Contains(key));
        foreach (var table in uncomputed.GroupBy(key => (key.Source, key.Table)))
        {
            int others = table.Count() - 1;
            string rest = others > 0 ? $", nor {others} more cells of that table" : "";
            yield return $"No notebook computed {table.First()}{rest}.";
        }
    }
}
