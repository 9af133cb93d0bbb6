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
    public void A_table_reads_the_same_before_and_after_its_frame_is_made()
    {
        var table = Table.Of("", [new { a = (double?)null, b = "", c = 1.5f }, new { a = (double?)2, b = "x", c = 0f }]);
        string before = Render(table) + Render(table, Mime.Csv);
        Assert.Equal(2, table.Frame.RowCount);
        Assert.Equal(before, Render(table) + Render(table, Mime.Csv));
    }

    [Fact]
    public void A_column_added_to_the_frame_is_shown()
    {
        var table = Table.Of("", [new { a = 1 }, new { a = 2 }]);
        Table folded = table.Folded();
        table.Frame.AddColumn("twice", table.Frame["a"] * 2);
        Assert.Equal("a,twice\n1,2\n2,4\n", Render(folded, Mime.Csv));
    }

    [Fact]
    public void Two_columns_of_one_name_are_refused()
    {
        var row = new { cost = new Models.Estimate(1, 0.1, 9), cost_se = 2 };
        Assert.Contains("cost_se", Assert.Throws<ArgumentException>(() => Table.Of("", [row])).Message);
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
    public void A_figure_is_written_as_Plotly_NET_writes_its_chart()
    {
        double[] xs = [1e-9, 1, 1e21];
        Plot[] panels =
        [
            new Plot("x \"\\\u2028", "é").Curve("", xs, x => 1 / (x - 1)).LogX().YRange(0, 2).Vertical(1).Mark("m", 1, 1),
            new Plot("", "").Points("points", xs, x => x, x => -x, x => 0.1).Horizontal(double.NaN),
            new Plot("", "").Bars("bars", xs, x => $"{x}", x => x),
            new Plot("", "").Contours(xs, xs, (x, y) => x + y, [2]),
            new Plot("", "").Surface("z", xs, xs, (x, y) => x * y, "mark", 1, 1),
            Diagram.Tree("a > b", "a > c"),
        ];
        Figure figure = Figure.Of("", panels);
        string html = Render(figure);
        Assert.Contains($">{Plotly.NET.GenericChart.toFigureJson(figure.Chart).Replace("<", "\\u003c")}</script>", html);
    }

    [Fact]
    public void A_figure_shows_a_change_to_its_chart()
    {
        Figure figure = Figure.Of("", new Plot("x", "y").Curve("line", [0, 1], x => x));
        Plotly.NET.GenericChart.getLayout(figure.Chart).SetProperty("paper_bgcolor", "ivory");
        Assert.Contains("ivory", Render(figure));
    }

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
