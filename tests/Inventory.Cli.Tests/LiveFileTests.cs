using System.IO.Compression;
using System.Text;
using System.Xml.Linq;
using Inventory.Cli.Live;
using Inventory.Cli.Running;
using Inventory.Workbook.Files;

namespace Inventory.Cli.Tests;

[Collection(nameof(FullRun))]
public class LiveFileTests(FullRun run) : Scratch
{
    private const string Name = "13-your-own-data";
    private const string Plan = "a[download='plan.csv']";

    private static readonly string[] Items =
    [
        "<img src=x onerror=window.attacked=1>",
        "</script><script>window.attacked=1</script>",
        "Tasse \"groß\" & Co",
    ];

    private static readonly string[][] Sales =
    [
        ["date", "item", "quantity"],
        .. from day in Enumerable.Range(0, 90)
           from item in Items.Index()
           let date = new DateOnly(2024, 1, 1).AddDays(day)
           select new[] { $"{date:O}", item.Item, $"{(day * day % 7) + (3 * item.Index)}" },
    ];

    [FactNeeding("chromium")]
    public async Task A_readers_file_is_planned_as_the_command_plans_it_and_its_names_stay_text()
    {
        Write("my sales.csv", Csv.Document(Sales));
        WriteSpreadsheet("my sales.xlsx");
        await using LiveVisit visit = new();
        await visit.OpenAsync(LiveVisit.Address(run, Name) + "#path=other.csv");
        Assert.Contains("an address cannot give", await visit.TextAsync(".live-note"));
        Assert.Contains("never leaves your computer", await visit.TextAsync(LiveVisit.Panel));

        string notebook = NotebookTests.Committed(Name).FilePath;
        foreach (string file in new[] { "my sales.csv", "my sales.xlsx" })
        {
            Workbook("run", notebook, "--set", $"path={file}", "--out", "planned.ipynb").Expect(0);
            await visit.ChooseAsync("path", At(file));
            await visit.AssertShowsAsync(LiveCells.Of(Notebook.Load(At("planned.ipynb"))).WhatIfs);

            string page = await visit.TextAsync("main");
            Assert.All(Items, item => Assert.Contains(item, page));
            string plan = Assert.Single(await visit.DownloadsAsync(Plan));
            Assert.Equal(Items.Order(), Rows(plan).Select(row => row["item"]).Order());
        }

        await visit.WaitAsync("location.hash === ''");
        await visit.WaitAsync("!document.querySelector('.inventory-plot:not([data-state=drawn])')");
        Assert.Equal(0, await visit.CountAsync(".live-outputs img"));
        Assert.False(await visit.Page.EvaluateExpressionAsync<bool>("'attacked' in window"));
        Assert.All(visit.Requests, address => Assert.StartsWith(new Uri(run.Folder).AbsoluteUri, address));
        await Axe.AssertAccessibleAsync(visit.Page);

        // The plan of the last file must not pass for that of one which cannot be read.
        Write("empty.csv", "");
        await visit.ChooseAsync("path", At("empty.csv"));
        Assert.StartsWith("empty.csv", await visit.TextAsync($"{LiveVisit.Panel} .live-problem"));
        await visit.WaitAsync($"getComputedStyle(document.querySelector(\"{Plan}\")).visibility === 'hidden'");
    }

    [TheoryNeeding("chromium")]
    [InlineData("utf-8.csv", new string[0])]
    [InlineData("latin.csv", new[] { "extra" })]
    [InlineData("book.xlsx", new[] { "extra" })]
    public async Task A_readers_file_loads_only_the_libraries_that_it_needs(string file, string[] latePacks)
    {
        Write("utf-8.csv", Csv.Document(Sales));
        File.WriteAllBytes(At("latin.csv"), Encoding.Latin1.GetBytes(Csv.Document(Sales)));
        WriteSpreadsheet("book.xlsx");
        await using LiveVisit visit = new();
        await visit.OpenAsync(LiveVisit.Address(run, Name));
        await visit.ChooseAsync("path", At(file));

        Assert.Contains(Items[^1], await visit.TextAsync("main"));
        Assert.Equal(latePacks, visit.LatePacks);
    }

    // The fewest parts that make an Excel workbook.
    private void WriteSpreadsheet(string name)
    {
        const string Schemas = "http://schemas.openxmlformats.org";
        const string Relationships = $"{Schemas}/officeDocument/2006/relationships";
        const string Main = $"{Schemas}/spreadsheetml/2006/main";
        Write("parts/xl/workbook.xml", $"""
            <workbook xmlns="{Main}" xmlns:r="{Relationships}">
            <sheets><sheet name="Sales" sheetId="1" r:id="rId1"/></sheets></workbook>
            """);
        Write("parts/xl/_rels/workbook.xml.rels", $"""
            <Relationships xmlns="{Schemas}/package/2006/relationships">
            <Relationship Id="rId1" Type="{Relationships}/worksheet" Target="worksheets/sheet1.xml"/></Relationships>
            """);
        IEnumerable<string> rows = Sales.Select(row => $"<row>{string.Concat(row.Select(SpreadsheetCell))}</row>");
        Write("parts/xl/worksheets/sheet1.xml", $"""
            <worksheet xmlns="{Main}"><sheetData>{string.Concat(rows)}</sheetData></worksheet>
            """);
        ZipFile.CreateFromDirectory(At("parts"), At(name));
    }

    private static string SpreadsheetCell(string text) => text.All(char.IsAsciiDigit)
        ? $"<c><v>{text}</v></c>"
        : $"<c t=\"inlineStr\"><is><t>{new XText(text)}</t></is></c>";
}
