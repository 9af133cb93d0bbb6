using Deedle;
using Inventory.Workbook.Display;
using Inventory.Workbook.Figures;
using Inventory.Workbook.Tables;

namespace Inventory.Workbook.Tests;

public class OutputTests
{
    [Fact]
    public void Text_stays_text_in_a_table()
    {
        var table = Table.Of("<i>", [new { name = "<b>", sum = "=1+1", loss = -1.5 }]);
        Assert.DoesNotContain("<b>", Render(table));
        Assert.DoesNotContain("<i>", Render(table));
        Assert.Equal("name,sum,loss\n<b>,'=1+1,-1.5\n", Render(table, Mime.Csv));
    }

    [Fact]
    public void Text_stays_text_in_a_figure()
    {
        const string Name = "</script><b>";
        Plot plot = new Plot(Name, Name, Name).Curve(Name, [0, 1], x => x).Mark(Name, 0, 0);
        Assert.DoesNotContain(Name, Render(Figure.Of(Name, plot)));
    }

    [Fact]
    public void Across_sets_rows_side_by_side()
    {
        var rows = from a in new[] { 1, 2 } from n in new[] { 10, 20 } select new { a, n, product = a * n };
        var table = Table.Of("", rows);
        Assert.Contains("<tr><td>2</td><td>20</td><td>40</td></tr>", Render(table.By("a").Across("n")));
        Assert.Throws<InvalidOperationException>(() => Render(table.Across("n")));
        Assert.Equal(90, table.Frame["product"].Values.Sum());
    }

    [Fact]
    public void NaN_is_refused_and_a_negative_zero_has_no_sign()
    {
        Assert.Throws<ArgumentException>(() => Table.Of("", [new { x = double.NaN }]));
        Assert.Contains("<td>0.00</td>", Render(Table.Of("", [new { x = -1e-9 }]).Decimals(2, "x")));
    }

    [Fact]
    public void Any_frame_can_be_shown() =>
        Assert.Contains(
            "<td>2.5</td>",
            NotebookSetup.FrameHtml(Frame.FromValues([Tuple.Create("row", "column", 2.5)])));

    [Fact]
    public void Any_Plotly_chart_can_be_shown() =>
        Assert.Contains("[3,4]", Render(Figure.Of("", Plotly.NET.CSharp.Chart.Line<int, int, string>([1, 2], [3, 4]))));

    [Fact]
    public void A_check_can_fail()
    {
        Assert.Throws<InvalidOperationException>(() => new Checks().That("", false));
        Assert.Throws<InvalidOperationException>(() => new Checks().All("", [true, false]));
        Assert.Throws<InvalidOperationException>(() => new Checks().All("", []));
        Assert.Throws<InvalidOperationException>(() => new Checks().Close("", 1, 1.00001));
        Assert.Throws<InvalidOperationException>(() => new Checks().Close("", double.NaN, double.NaN));
        Assert.Throws<InvalidOperationException>(() => new Checks().Close("", []));
    }

    private static string Render(IOutput output, string mimeType = Mime.Html) => output.Render(mimeType);
}
