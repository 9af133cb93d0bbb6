using System.Text;
using Inventory.Cli.Running;
using Inventory.Workbook.Display;
using Inventory.Workbook.Verdicts;

namespace Inventory.Cli.Site;

/// <summary>The front page: which printed numbers hold.</summary>
internal static class Scorecard
{
    private const int MostProblemsShown = 50;

    private const string Rules =
        "<p>Each notebook computes its tables from their inputs alone and then compares them with the print.\n"
        + "A cell <b>agrees</b> within one unit of its last printed digit, or a simulated one within rounding and "
        + "four standard errors; any other tolerance is stated beside its table.\n"
        + "It <b>differs</b> if it does not and an erratum gives the cause. "
        + "Any other difference is <b>unexplained</b> and fails the run.\n"
        + AuditHtml.Caveat + " Every cell is in <a href=\"audit.csv\">audit.csv</a>.</p>\n";

    private const string CountsHead =
        "<thead><tr><th class=\"text\">Table</th><th>Cells</th>"
        + "<th>Agree</th><th>Differ</th><th>Illegible</th><th>Unexplained</th></tr></thead>";

    private const string KindMeanings =
        "<p>An <b>error</b> is a wrong formula or wrong arithmetic in the source, and a <b>misprint</b> may be an OCR "
        + "slip. <b>Search</b> means that the source stopped short of the optimum. <b>Noise</b> is a gap that its "
        + "simulation or rounding explains, and under a <b>convention</b> both values are right. "
        + "The kind is <b>unknown</b> if none of these was shown. Each cell counts, so one fault can count many times."
        + "</p>\n";

    private static readonly Verdict[] Columns =
        [Verdict.Agrees, Verdict.Differs, Verdict.Illegible, Verdict.Unexplained];

    public static string Render(Reproduction result)
    {
        IGrouping<string, Finding>[] sources = [.. result.Findings.GroupBy(finding => finding.Key.Source)];
        StringBuilder html = new("<h1>Which printed numbers hold</h1>\n");
        html.Append(Outcome(result));
        html.Append(Rules);

        html.Append("<h2 id=\"scorecard\">Scorecard</h2>\n");
        html.Append(KindCounts(sources));
        html.AppendJoin("", sources.Select(source => Counts(result, source)));

        html.Append("<h2 id=\"differences\">Each difference and its cause</h2>\n");
        IEnumerable<Finding[]> gravestFirst = sources.SelectMany(Tables).OrderBy(GravestKind);
        html.AppendJoin("", gravestFirst.Select(table => Differences(result, table)));

        html.Append("<h2 id=\"notebooks\">Notebooks, and the sources' tables and figures in each</h2>\n");
        html.Append(Listing(result.Runs.Select(NotebookEntry)));

        html.Append("<h2 id=\"made-with\">Made with</h2>\n");
        html.Append(Listing(Provenance.All().Select(item => (item.Name, Html.Escape(item.Version)))));
        return html.ToString();
    }

    private static string Outcome(Reproduction result)
    {
        bool passed = result.Problems.Count == 0;
        string style = passed ? "passed" : "failed";
        string scope = result.IsPartial ? " Only some notebooks ran, so only their cells are counted." : "";
        string notice = $"<p class=\"notice {style}\"><b>{Html.Escape(result.Summary)}</b>{scope}</p>\n";
        return passed ? notice : $"{notice}{Page.List(result.Problems.Take(MostProblemsShown).Select(Html.Escape))}\n";
    }

    private static IEnumerable<Finding[]> Tables(IEnumerable<Finding> source) =>
        source.GroupBy(finding => finding.Key.Table).Select(table => table.ToArray());

    // An unexplained difference has no kind, and so comes first.
    private static DifferenceKind? GravestKind(Finding[] table) =>
        table.Where(finding => finding.IsDifference).Select(finding => finding.Kind).Order().FirstOrDefault();

    private static string KindCounts(IGrouping<string, Finding>[] sources)
    {
        string headings = string.Concat(DifferenceKinds.All.Select(kind => $"<th>{kind}</th>"));
        string lines = string.Concat(sources.Select(source => KindLine(source.Key, source)));
        string total = KindLine("All", sources.SelectMany(source => source));
        return $"""
            <div class="inventory-table scorecard"><p class="title"><b>Differences by kind</b></p>
            <div class="scroll"><table><thead><tr><th class="text">Source</th>{headings}</tr></thead>
            {lines}<tfoot>{total}</tfoot></table></div></div>
            {KindMeanings}
            """;
    }

    private static string KindLine(string name, IEnumerable<Finding> findings)
    {
        var counts = DifferenceKinds.All.Select(kind => $"<td>{findings.Count(finding => finding.Kind == kind)}</td>");
        return $"<tr><td class=\"text\">{Html.Escape(name)}</td>{string.Concat(counts)}</tr>\n";
    }

    private static string Anchor(Finding[] table) => $"{table[0].Key.Source}-{table[0].Key.Table}";

    private static string Counts(Reproduction result, IGrouping<string, Finding> source)
    {
        var lines = Tables(source).Select(table => CountsLine(TableLink(result, table), table, Anchor(table)));
        return $"""
            <div class="inventory-table scorecard"><p class="title"><b>{Html.Escape(source.Key)}</b></p><table>
            {CountsHead}
            {string.Concat(lines)}<tfoot>{CountsLine("All", [.. source], anchor: null)}</tfoot></table></div>

            """;
    }

    private static string CountsLine(string name, Finding[] findings, string? anchor)
    {
        StringBuilder line = new($"<tr><td class=\"text\">{name}</td><td>{findings.Length}</td>");
        foreach (Verdict verdict in Columns)
        {
            Finding[] counted = Array.FindAll(findings, finding => finding.Verdict == verdict);
            bool isListedBelow = anchor is not null && counted is [{ IsDifference: true }, ..];
            string count = $"{counted.Length}";
            line.Append($"<td>{(isListedBelow ? Page.Link("#" + anchor, count) : count)}</td>");
        }

        return line.Append("</tr>\n").ToString();
    }

    private static string Differences(Reproduction result, Finding[] table)
    {
        Finding[] differences = Array.FindAll(table, finding => finding.IsDifference);
        if (differences.Length == 0)
        {
            return "";
        }

        string title = $"<b>{Html.Escape(table[0].Key.Source)}</b>, {TableLink(result, table)}";
        return $"<div class=\"inventory-table\" id=\"{Html.Escape(Anchor(table))}\"><p class=\"title\">{title}</p>\n"
            + $"{AuditHtml.Differences(differences, table)}</div>\n";
    }

    private static string TableLink(Reproduction result, Finding[] table)
    {
        CellKey first = table[0].Key;
        string name = first.Table.Replace("table-", "Table ", StringComparison.Ordinal);
        NotebookRun? home = result.Runs.FirstOrDefault(run => run.Findings.Any(found => found.Finding.Key == first));
        if (home is null)
        {
            return Html.Escape(name);
        }

        bool isNumbered = name != first.Table;
        string anchor = isNumbered ? "#" + first.Table.ToLowerInvariant() : "";
        return Page.Link(Website.Address(home.Notebook) + anchor, name);
    }

    private static (string Name, string Value) NotebookEntry(NotebookRun run)
    {
        Notebook notebook = run.Notebook;
        string link = Page.Link(Website.Address(notebook), $"{notebook.Number} {notebook.Title}");
        string outcome = run.Problems.Any() ? "Failed." : "Passed.";
        return (link, string.Join(' ', LabelSentences(notebook).Prepend(outcome)));
    }

    /// <summary>Links such as "Tables 2.1, 2.2." and "Figures 2.1."</summary>
    private static IEnumerable<string> LabelSentences(Notebook notebook)
    {
        string Link(string label)
        {
            string number = label.Split(' ')[1];
            return Page.Link($"{Website.Address(notebook)}#{Html.Slug(label + ".")}", number);
        }

        return notebook.Labels
            .GroupBy(label => label.Split(' ')[0])
            .Select(kind => $"{kind.Key}s {string.Join(", ", kind.Select(Link))}.");
    }

    private static string Listing(IEnumerable<(string Name, string Value)> entries)
    {
        IEnumerable<string> lines = entries
            .Select(entry => $"<tr><td class=\"text\">{entry.Name}</td><td class=\"text\">{entry.Value}</td></tr>\n");
        return $"<div class=\"inventory-table\"><table>{string.Concat(lines)}</table></div>\n";
    }
}
