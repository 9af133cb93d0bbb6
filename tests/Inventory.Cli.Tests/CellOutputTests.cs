using System.Text.Json.Nodes;
using Inventory.Cli.Site;
using PuppeteerSharp;

namespace Inventory.Cli.Tests;

// What a user's own cell displays reaches the page.
public class CellOutputTests : Scratch
{
    [FactNeeding("chromium", "npm")]
    public async Task Images_Markdown_and_LaTeX_are_shown()
    {
        await using Site.Browser browser = new();
        IPage page = await browser.NewPageAsync();
        Task<string> ImageAsync(string mimeType, int width) => page.EvaluateExpressionAsync<string>(
            $"Object.assign(document.createElement('canvas'), {{ width: {width} }})"
            + $".toDataURL('{mimeType}').split(',')[1]");

        (string MimeType, string Content)[] outputs =
        [
            ("image/png", await ImageAsync("image/png", 10)),
            ("image/jpeg", await ImageAsync("image/jpeg", 20)),
            ("image/svg+xml", "<svg width='30' height='30'><text y='20'>σ</text></svg>"),
            ("image/svg+xml", "<svg xmlns='http://www.w3.org/2000/svg' width='40' height='30'/>"),
            ("text/markdown", "Order **early**, at $R$."),
            ("text/latex", @"$$Q = \sqrt{2AD/h}$$"),
        ];
        string[] cells = [.. outputs.Select(output => $"@\"{output.Content}\".DisplayAs(\"{output.MimeType}\");")];
        WriteNotebook("mine", cells);
        Workbook("run", "notebooks/mine.ipynb", "--out", "mine.html").Expect(0);

        await page.GoToAsync(new Uri(At("mine.html")).AbsoluteUri);
        int[] widths = await page.EvaluateExpressionAsync<int[]>("[...document.images].map(i => i.naturalWidth)");
        Assert.Equal([10, 20, 30, 40], widths);
        Assert.Contains("<strong>early</strong>", Read("mine.html"));
        Assert.Equal(2, await page.EvaluateExpressionAsync<int>("document.querySelectorAll('.math .katex').length"));
    }

    [Theory]
    [InlineData("$$a<b$$", @"<div class=""math"">\[a&lt;b\]</div>")]
    [InlineData(@"$\$5$", @"\[\$5\]")]
    [InlineData(@"\[a\]", @">\[a\]<")]
    [InlineData(@"\begin{aligned}a\end{aligned}", @"\[\begin{aligned}a\end{aligned}\]")]
    [InlineData("$a$ and $b$", @"\(a\)</span> and <span")]
    public void LaTeX_is_read_with_any_delimiters(string latex, string html) =>
        Assert.Contains(html, Render(new() { ["text/latex"] = latex }));

    [Fact]
    public void An_image_and_its_description_cannot_end_their_tag() =>
        Assert.DoesNotContain("<b>", Render(new() { ["image/png"] = "\"><b>", ["text/plain"] = "\"><b>" }));

    private static string Render(JsonObject data) =>
        OutputHtml.Render(new() { ["output_type"] = "display_data", ["data"] = data });
}
