namespace Inventory.Cli.Tests;

// No output of run or reproduce may replace an input.
public class NotebookInputsTests : Scratch
{
    public NotebookInputsTests()
    {
        Write("notebooks/setup.dib", "#!csharp\n");
        Write("notebooks/.lib/Mine.dll", "library");
        Write("data/samples/sales.csv", "item,quantity\n");
        Write("page.html", "<table></table>");
        WriteNotebook("01-good", "// parameters\nstring path = \"\";");
    }

    [Theory]
    [InlineData("reproduce --out data")]
    [InlineData("reproduce --out data/published/mine")]
    [InlineData("reproduce --out notebooks/.lib/site")]
    [InlineData("reproduce --out elsewhere/../data/samples/")]
    [InlineData("run notebooks/01-good.ipynb --out data/mine.html")]
    [InlineData("run notebooks/01-good.ipynb --out notebooks/.lib/mine.ipynb")]
    [InlineData("run notebooks/01-good.ipynb --set path=page.html --out ./page.html")]
    [InlineData("run notebooks/01-good.ipynb --set path=../page.html --out page.html")]
    public void An_output_among_the_inputs_is_refused(string call) => AssertRefused(call);

    [Theory]
    [InlineData("out", ".", "reproduce")]
    [InlineData("out", "data", "reproduce")]
    [InlineData("out/notebooks", "notebooks", "reproduce")]
    [InlineData("out/tables", "data/samples", "reproduce")]
    [InlineData("out/assets", "notebooks/.lib", "reproduce")]
    [InlineData("out/notebooks/01-good.ipynb", "notebooks/01-good.ipynb", "reproduce")]
    [InlineData("out/audit.csv", "data/samples/sales.csv", "reproduce")]
    [InlineData("out/index.html", "notebooks/setup.dib", "reproduce")]
    [InlineData("link", "notebooks", "run notebooks/01-good.ipynb --out link/01-good.ipynb")]
    [InlineData("link", "notebooks", "run link/01-good.ipynb --out notebooks/01-good.ipynb")]
    [InlineData("mine.html", "notebooks/setup.dib", "run notebooks/01-good.ipynb --out mine.html")]
    public void An_output_that_links_to_an_input_is_refused(string link, string target, string call)
    {
        Link(link, target);
        AssertRefused(call);
    }

    [Theory]
    [InlineData("notebooks/02-linked.ipynb", "out/notebooks/02-linked.ipynb")]
    [InlineData("data/samples/audit.csv", "out/audit.csv")]
    [InlineData("data/tables", "out/tables")]
    public void An_input_that_links_to_an_output_is_refused(string link, string target)
    {
        Write("out/notebooks/02-linked.ipynb", Read("notebooks/01-good.ipynb"));
        Write("out/audit.csv", "mine");
        Write("out/tables/01-table.csv", "mine too");
        Link(link, target);
        AssertRefused("reproduce");
    }

    [Fact]
    public void An_earlier_result_is_replaced_even_if_it_is_a_copy_of_an_input()
    {
        Write("data-out/notebooks/01-good.ipynb", Read("notebooks/01-good.ipynb"));
        Workbook("reproduce", "--out", "data-out").Expect(0);
        Assert.Contains("execution_count", Read("data-out/notebooks/01-good.ipynb"));
    }

    private void Link(string link, string target)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(At(link)));
        _ = Directory.Exists(At(target))
            ? Directory.CreateSymbolicLink(At(link), At(target))
            : File.CreateSymbolicLink(At(link), At(target));
    }

    private void AssertRefused(string call)
    {
        string[] inputs = [.. Folders.Files(At("notebooks")), .. Folders.Files(At("data")), At("page.html")];
        string[] before = [.. inputs.Select(File.ReadAllText)];
        Assert.Matches("nothing is lost|would be overwritten", Workbook(call.Split(' ')).Expect(2).Errors);
        Assert.Equal(before, inputs.Select(File.ReadAllText));
    }
}
