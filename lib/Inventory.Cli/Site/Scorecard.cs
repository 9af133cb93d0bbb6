using System.Text;
using Inventory.Cli.Running;
using Inventory.Workbook.Auditing;
using Inventory.Workbook.Display;

namespace Inventory.Cli.Site;

/// <summary>The front page: which printed numbers hold.</summary>
internal static class Scorecard
{
    private static readonly Verdict[] Columns = [Verdict.Agrees, Verdict.Differs, Verdict.Illegible, Verdict.Unexplained];

    public static string Render(Reproduction result)
    {
        StringBuilder html = new("<h1>Which printed numbers hold</h1>\n");
        string scope = result.IsPartial ? " Only some notebooks ran, so only their cells are counted." : "";
        html.Append($"<p class=\"notice {(result.Problems.Count == 0 ? "passed" : "failed")}\"><b>{Html.Escape(result.Summary)}</b>{scope}</p>\n");
        html.Append(result.Problems.Count == 0 ? "" : $"<ul>{string.Concat(result.Problems.Take(50).Select(problem => $"<li>{Html.Escape(problem)}</li>"))}</ul>\n");
        html.Append($"""
            <p>Each notebook computes its tables from their inputs alone and then compares them with the print.
            A cell <b>agrees</b> within one unit of its last printed digit, or a simulated one within rounding and four standard errors; any other tolerance is stated beside its table.
            It <b>differs</b> if it does not and an erratum gives the cause. Any other difference is <b>unexplained</b> and fails the run.
            {AuditHtml.Caveat} Every cell is in <a href="audit.csv">audit.csv</a>.</p>

            """);

        var sources = result.Findings.GroupBy(finding => finding.Key.Source).ToArray();
        html.Append("<h2 id=\"scorecard\">Scorecard</h2>\n");
        foreach (var source in sources)
        {
            IEnumerable<string> lines = source.GroupBy(finding => finding.Key.Table).Select(table => Line(TableLink(result, table), table, $"{source.Key}-{table.Key}"));
            html.Append($"""
                <div class="inventory-table scorecard"><p class="title"><b>{Html.Escape(source.Key)}</b></p><table>
                <thead><tr><th class="text">Table</th><th>Cells</th><th>Agree</th><th>Differ</th><th>Illegible</th><th>Unexplained</th></tr></thead>
                {string.Concat(lines)}<tfoot>{Line("All", source, null)}</tfoot></table></div>

                """);
        }

        html.Append("<h2 id=\"differences\">Each difference and its cause</h2>\n");
        foreach (var table in sources.SelectMany(source => source.GroupBy(finding => finding.Key.Table)).Where(table => table.Any(IsDifference)))
        {
            string source = Html.Escape(table.First().Key.Source);
            html.Append($"<div class=\"inventory-table\" id=\"{source}-{Html.Escape(table.Key)}\"><p class=\"title\"><b>{source}</b>, {TableLink(result, table)}</p>\n");
            html.Append(AuditHtml.Differences(table.Where(IsDifference), [.. table])).Append("</div>\n");
        }

        html.Append("<h2 id=\"notebooks\">Notebooks, and the sources' tables and figures in each</h2>\n").Append(Listing(result.Runs.Select(run =>
            (Page.Link(Website.Address(run.Notebook), $"{run.Notebook.Number} {run.Notebook.Title}"), string.Join(' ', Numbered(run.Notebook).Prepend(run.Problems.Any() ? "Failed." : "Passed."))))));
        return html.Append("<h2 id=\"made-with\">Made with</h2>\n").Append(Listing(Provenance.All().Select(item => (item.Name, Html.Escape(item.Version))))).ToString();
    }

    private static IEnumerable<string> Numbered(Notebook notebook) => notebook.Labels.GroupBy(label => label.Split(' ')[0]).Select(kind =>
        $"{kind.Key}s {string.Join(", ", kind.Select(label => Page.Link($"{Website.Address(notebook)}#{Html.Slug(label + ".")}", label.Split(' ')[1])))}.");

    private static bool IsDifference(Finding finding) => finding.Verdict >= Verdict.Differs;

    private static string Listing(IEnumerable<(string Name, string Value)> lines) =>
        $"<div class=\"inventory-table\"><table>{string.Concat(lines.Select(line => $"<tr><td class=\"text\">{line.Name}</td><td class=\"text\">{line.Value}</td></tr>\n"))}</table></div>\n";

    private static string TableLink(Reproduction result, IGrouping<string, Finding> table)
    {
        string name = table.Key.Replace("table-", "Table ", StringComparison.Ordinal);
        CellKey first = table.First().Key;
        return result.Runs.FirstOrDefault(run => run.Findings.Any(found => found.Finding.Key == first)) is { } run
            ? Page.Link(Website.Address(run.Notebook) + (name == table.Key ? "" : "#" + table.Key.ToLowerInvariant()), name)
            : Html.Escape(name);
    }

    private static string Line(string name, IEnumerable<Finding> findings, string? anchor)
    {
        string Count(Verdict verdict)
        {
            int count = findings.Count(finding => finding.Verdict == verdict);
            return count > 0 && verdict >= Verdict.Differs && anchor is not null ? Page.Link("#" + anchor, $"{count}") : $"{count}";
        }

        return $"<tr><td class=\"text\">{name}</td><td>{findings.Count()}</td>{string.Concat(Columns.Select(verdict => $"<td>{Count(verdict)}</td>"))}</tr>\n";
    }
}
