using Inventory.Cli.Running;
using Inventory.Workbook.Display;

namespace Inventory.Cli.Site;

/// <summary>The end of the front page: how each notebook ran and what it holds, and what made the site.</summary>
internal static class FrontPageColophon
{
    public static string Render(IReadOnlyList<NotebookRun> runs) => $"""
        <h2 id="notebooks">Notebooks, tables and figures</h2>
        {Listing(runs.Select(NotebookEntry))}
        <h2 id="made-with">Made with</h2>
        {Listing(Provenance.All().Select(item => (item.Name, Html.Escape(item.Version))))}
        """;

    private static (string Name, string Value) NotebookEntry(NotebookRun run)
    {
        Notebook notebook = run.Notebook;
        string link = Page.Link(Website.Address(notebook), $"{notebook.Number} {notebook.Title}");
        string outcome = run.Problems.Any() ? "<b>Failed.</b>" : "Passed.";
        return (link, string.Join(' ', LabelSentences(notebook).Prepend(outcome)));
    }

    /// <summary>Links such as "Tables 2.1, 2.2." and "Figures 2.1."</summary>
    private static IEnumerable<string> LabelSentences(Notebook notebook)
    {
        // Plain text can start like a caption too, and has no anchor.
        HashSet<string?> anchors = [.. notebook.Results.Select(AuditPlaces.AnchorOf)];
        return notebook.Labels
            .Where(label => anchors.Contains(Anchor(label)))
            .GroupBy(label => label.Split(' ')[0], label => LabelLink(notebook, label))
            .Select(kind => $"{kind.Key}{(kind.Count() == 1 ? "" : "s")} {string.Join(", ", kind)}.");
    }

    private static string Anchor(string label) => Html.Slug(label + ".");

    private static string LabelLink(Notebook notebook, string label) =>
        Page.Link($"{Website.Address(notebook)}#{Anchor(label)}", label.Split(' ')[1]);

    private static string Listing(IEnumerable<(string Name, string Value)> entries)
    {
        IEnumerable<string> lines = entries.Select(entry => $"<dt>{entry.Name}</dt><dd>{entry.Value}</dd>\n");
        return $"<dl class=\"listing\">{string.Concat(lines)}</dl>";
    }
}
