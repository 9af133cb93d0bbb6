namespace Inventory.Cli.Tests;

// What a user can do with a copy made by `workbook new`.
public class CopyTests : Scratch
{
    private const string Table = "data/published/tziourtzioumis-2016/table-2.4.csv";

    public CopyTests() => Workbook("new", ".").Expect(0);

    [Fact]
    public void Changing_a_published_value_fails_the_run_and_names_the_cell()
    {
        Write(Table, Read(Table).Replace("638.53", "638.56"));
        Assert.Matches(
            "02-exact-cost, cell .*table-2.4, case distribution=rayleigh;cv=0.52;A=30;.*"
                + "quantity Q: printed 638.56, computed 638.5",
            Workbook("reproduce", "--only", "02").Expect(1).Errors);
        Assert.Single(Rows(Read("out/audit.csv")), row => row["verdict"] == "unexplained");
    }

    [Fact]
    public void A_published_cell_that_nothing_computes_fails_a_full_run()
    {
        Array.ForEach(Directory.GetFiles(At("notebooks"), "*.ipynb"), File.Delete);
        WriteNotebook("01-idle", "1 + 1");
        Assert.Contains("No notebook computed", Workbook("reproduce").Expect(1).Errors);
    }

    [FactNeeding("chromium", "npm")]
    public async Task A_what_if_page_stands_alone()
    {
        Workbook("run", "notebooks/02-exact-cost.ipynb", "--set", "orderCost=900", "--out", "mine/page.html").Expect(0);
        Assert.Contains("<td class=\"text\">one order at a time</td><td>3315.0</td>", Read("mine/page.html"));
        Assert.True(await Visit.OfflineAsync(At("mine/page.html")) is ( > 0, > 0));
    }

    [FactNeeding("chromium")]
    public void Update_stores_a_picture_and_needs_no_browser_while_it_is_unchanged()
    {
        WriteNotebook(
            "99-mine",
            "#!import setup.dib",
            "Figure.Of(\"A line.\", new Plot(\"x\", \"y\").Curve(\"y\", Grid(0, 1), x => x))",
            "Frame.FromRecords(new[] { new { x = 2.5 } })");
        Workbook("reproduce", "--only", "99", "--update").Expect(0);
        string stored = Read("notebooks/99-mine.ipynb");
        Assert.Contains("\"image/png\": \"iVBOR", stored);
        Assert.Contains("<td>2.5</td>", stored);
        WorkbookWith(("WORKBOOK_CHROMIUM", At("none")), "reproduce", "--only", "99", "--update").Expect(0);
        Assert.Equal(stored, Read("notebooks/99-mine.ipynb"));
    }
}
