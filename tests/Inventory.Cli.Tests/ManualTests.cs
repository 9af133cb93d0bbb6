using System.Text.RegularExpressions;
using Inventory.Cli.Running;
using Inventory.Workbook.Display;
using Inventory.Workbook.Verdicts;

namespace Inventory.Cli.Tests;

public class ManualTests : Scratch
{
    private static readonly string[] All = ["README.md", .. Directory.GetFiles(Path.Combine(Shell.Repository, "docs"), "*.md").Select(path => "docs/" + Path.GetFileName(path)).Order()];

    // How many tables and figures each chapter of a source numbers, and the notebook that holds them.
    private static readonly (string Notebook, string Kind, string Chapter, int Count)[] Numbered =
    [
        ("01", "Figure", "1.", 12), ("02", "Table", "2.", 7), ("02", "Figure", "2.", 5), ("03", "Table", "3.", 8), ("03", "Figure", "3.", 8),
        ("04", "Table", "4.", 8), ("04", "Figure", "4.", 1), ("05", "Table", "5.", 8), ("05", "Figure", "5.", 5),
        ("08", "Table", "5.", 1), ("09", "Table", "", 1), ("09", "Figure", "", 2),
        ("10", "Figure", "3.", 4), ("10", "Table", "4.", 5), ("10", "Figure", "4.", 2), ("10", "Table", "A.", 8), ("11", "Table", "5.", 3), ("11", "Figure", "5.", 4),
    ];

    public static TheoryData<string> PagesWithExamples => [.. All.Where(page => Regex.IsMatch(Text(page), "^(```csharp|workbook )", RegexOptions.Multiline))];

    // A csv block is saved under the name that precedes it, and a text block is what the C# before it prints.
    [Theory]
    [MemberData(nameof(PagesWithExamples))]
    public void The_examples_run(string page)
    {
        Workbook("new", ".").Expect(0);
        foreach (Match file in Regex.Matches(Text(page), "`([\\w.]+)`:\n\n```csv\n(.*?)```", RegexOptions.Singleline))
        {
            Write(file.Groups[1].Value, file.Groups[2].Value);
        }

        foreach (Match call in Regex.Matches(Text(page), "^workbook (.*)$", RegexOptions.Multiline))
        {
            Shell.Start(Folder, Programs.Dotnet, [Shell.Command, .. call.Groups[1].Value.Split(' ')], ("JUPYTER_DATA_DIR", At("jupyter"))).Wait().Expect(0);
        }

        foreach (Match code in Regex.Matches(Text(page), "```csharp\n(.*?)```(?:\n\n```text\n(.*?)```)?", RegexOptions.Singleline))
        {
            WriteNotebook("example", "#!import setup.dib", code.Groups[1].Value);
            Workbook("run", "notebooks/example.ipynb", "--out", "example.ipynb").Expect(0);
            Assert.Equal(code.Groups[2].Value, string.Concat(Notebook.Load(At("example.ipynb")).Outputs.Select(output => Notebook.Text(output["text"]))).ReplaceLineEndings("\n"));
        }
    }

    [Fact]
    public void Every_link_leads_somewhere() => Assert.All(
        from page in All from link in Regex.Matches(Text(page), @"\]\(([^)#]+)(?:#([^)]*))?\)") select (File: Path.Combine(Path.GetDirectoryName(page), link.Groups[1].Value), Anchor: link.Groups[2].Value),
        link => Assert.True(File.Exists(Path.Combine(Shell.Repository, link.File)) && (link.Anchor.Length == 0 || !link.File.EndsWith(".md", StringComparison.Ordinal)
            || Text(link.File).Split('\n').Any(line => line.StartsWith('#') && Html.Slug(line) == link.Anchor)), $"{link}"));

    [Fact]
    public void The_index_lists_every_numbered_table_and_figure_and_the_notebooks_hold_them()
    {
        // Tekin's appendix is split between two notebooks.
        string[] expected = [.. (from each in Numbered from i in Enumerable.Range(1, each.Count) select $"{(each.Chapter == "A." && i > 2 ? "11" : each.Notebook)} {each.Kind} {each.Chapter}{i}").Order()];
        Assert.Equal(expected, Regex.Matches(Text("docs/index.md"), @"\[(.*?)\]\(\.\./notebooks/(\d\d)").Select(link => $"{link.Groups[2]} {link.Groups[1]}").Order());
        Assert.Equal(expected, new WorkbookFolder(Shell.Repository).Notebooks.Select(Notebook.Load).SelectMany(notebook => notebook.Labels.Select(label => $"{notebook.Number} {label}")).Order());
    }

    [Fact]
    public void The_counts_of_cells_are_current()
    {
        PublishedData data = new WorkbookFolder(Shell.Repository).Data;
        var errata = data.Errata();
        (int Agree, int Differ, int Illegible) Count(IEnumerable<PublishedCell> cells) =>
            (cells.Count(cell => cell.Printed != "" && !errata.ContainsKey(cell.Key)), cells.Count(cell => errata.ContainsKey(cell.Key)), cells.Count(cell => cell.Printed == ""));
        foreach (var source in data.AllCells().GroupBy(cell => cell.Key.Source))
        {
            var counts = Count(source);
            IEnumerable<int> byKind = "error misprint unknown search noise convention".Split(' ').Select(kind =>
                Rows(Text("data/errata.csv")).Count(row => row["source"] == source.Key && row["kind"] == kind));
            Assert.Contains($"| `{source.Key}` | {string.Join(" | ", byKind)} |", Text("docs/findings.md"));
            Assert.Contains($"| `{source.Key}` | {counts.Agree} | {counts.Differ} | {counts.Illegible} |", Text("docs/findings.md"));
        }

        var (agree, differ, illegible) = Count([.. data.AllCells()]);
        Assert.Contains(FormattableString.Invariant($"{agree + differ + illegible:N0} published cells, {agree:N0} agree with ours, {differ} differ and {illegible} cannot"), Text("README.md"));
    }

    private static string Text(string page) => File.ReadAllText(Path.Combine(Shell.Repository, page)).ReplaceLineEndings("\n");
}
