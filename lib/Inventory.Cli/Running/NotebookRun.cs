using Inventory.Workbook.Display;
using Inventory.Workbook.Verdicts;

namespace Inventory.Cli.Running;

/// <summary>An executed notebook.</summary>
/// <param name="Notebook">It holds the outputs of the cells that ran.</param>
/// <param name="Failure">Which cell stopped it, and why; null if it ran to the end.</param>
/// <param name="Elapsed">The time from starting the kernel to the last cell.</param>
internal sealed record NotebookRun(Notebook Notebook, string? Failure, TimeSpan Elapsed)
{
    public IReadOnlyList<(Cell Cell, Finding Finding)> Findings { get; } =
    [
        .. from cell in Notebook.Cells
           from output in cell.Outputs
           from finding in Finding.FromCsv(Notebook.Data(output, Mime.Audit) ?? "")
           select (cell, finding),
    ];

    /// <summary>Everything that makes this run a failure, a line each.</summary>
    public IEnumerable<string> Problems
    {
        get
        {
            foreach (var (cell, finding) in Findings.Where(found => found.Finding.Verdict == Verdict.Unexplained))
            {
                string values = $"printed {finding.Printed}, computed {finding.Computed}";
                yield return $"{Notebook.Name}, {cell}: {finding.Key}: {values}. {finding.Reason}";
            }

            if (Failure is not null)
            {
                yield return $"{Notebook.Name}, {Failure}";
            }
        }
    }
}
