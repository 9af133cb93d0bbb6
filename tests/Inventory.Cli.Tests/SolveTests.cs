using System.Text;

namespace Inventory.Cli.Tests;

public class SolveTests : Scratch
{
    private const string Header = "sku,distribution,lead_time_demand_mean,lead_time_demand_sd,"
        + "demand_rate,order_cost,holding_cost,shortage_cost,method\n";

    private const string Clean = Header
        + "café,gamma,300,60,10000,70,0.6,3,single-order\n"
        + "007,normal,100,20,300,70,0.6,3,hadley-whitin\n"
        + "c,lognormal,300,600,3000,30,0.6,3,\n";

    [Fact]
    public void Each_method_gives_its_own_optimum()
    {
        var rows = Rows(Solve(Clean).Expect(0).Output);
        Assert.Equal(["café", "007", "c"], rows.Select(row => row["sku"]));
        Assert.Equal(1007.732, Number(rows[0]["cost"]), 0.001);
        Assert.Equal(118.0191, Number(rows[1]["reorder_point"]), 0.0001);
        Assert.Equal(988, Number(rows[2]["order_quantity"]), 0.5);
    }

    [Fact]
    public void A_bad_row_gets_an_error_and_the_others_are_solved()
    {
        const string Cases = Header
            + "a,gamma,300,60,10000,70,-1,3,\n\n"
            + "=1+1,exponential,200,,10000,60,0.6,3,\n"
            + "c,gamma,NaN,1,1,1,1,1,\n"
            + "d,gamma,1,1,1,1,1,1,best\n"
            + "e,beta,1,1,1,1,1,1,\n"
            + "f,gamma,1,1,1,1,0,6,1,long-run\n";
        var rows = Rows(Solve(Cases).Expect(1).Output);
        Assert.Equal("Line 2: holding_cost is '-1'; give a number above 0.", rows[0]["error"]);
        Assert.Equal(("'=1+1", ""), (rows[1]["sku"], rows[1]["error"]));
        Assert.StartsWith("Line 5: lead_time_demand_mean is 'NaN'", rows[2]["error"]);
        Assert.Contains("choose one of long-run", rows[3]["error"]);
        Assert.Contains("'beta'", rows[4]["error"]);
        Assert.Contains("10 fields", rows[5]["error"]);
        Assert.All(rows, row => Assert.Equal(row["error"] == "", row["cost"] != ""));
    }

    [Theory]
    [InlineData("bom")]
    [InlineData("utf-16")]
    [InlineData("windows-1252")]
    [InlineData("semicolons")]
    [InlineData("tabs")]
    [InlineData("title")]
    [InlineData("headings")]
    [InlineData("thousands")]
    public void A_file_saved_another_way_gives_the_same_result(string way)
    {
        File.WriteAllBytes(At("variant.csv"), way switch
        {
            "bom" => [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(Clean.Replace("\n", "\r\n"))],
            "utf-16" => [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Clean)],
            "windows-1252" => Encoding.Latin1.GetBytes(Clean),
            "semicolons" =>
                Encoding.UTF8.GetBytes(Clean.Replace(',', ';').Replace('.', ',').Replace("10000", "10.000")),
            "tabs" => Encoding.UTF8.GetBytes(Clean.Replace(',', '\t')),
            "title" => Encoding.UTF8.GetBytes("Cases, spring\n\n" + Clean.Replace("\n", ",,\n,,,\n")),
            "headings" =>
                Encoding.UTF8.GetBytes(Clean.Replace("order_cost", " Order Cost ").Replace("method", "METHOD")),
            _ => Encoding.UTF8.GetBytes(Clean.Replace("10000", "\"10,000\"")),
        });
        Assert.Equal(Solve(Clean).Output, Workbook("solve", "qr", "variant.csv").Expect(0).Output);
    }

    [Fact]
    public void Rows_keep_their_order_in_a_long_file()
    {
        string[] names = [.. Enumerable.Range(1, 3000).Select(i => $"{i}")];
        string cases = Header + string.Concat(names.Select(i => $"{i},weibull,{i},30,900,20,1,5,\n"));
        Assert.Equal(names, Rows(Solve(cases).Output).Select(row => row["sku"]));
    }

    [Fact]
    public void A_column_named_like_a_result_keeps_its_values() =>
        Assert.Equal("007", Rows(Solve(Clean.Replace("sku", "note")).Expect(0).Output)[1]["input_note"]);

    [Theory]
    [InlineData("", "is empty")]
    [InlineData("distribution,order_cost\nnormal,1\n", "lacks lead_time_demand_mean")]
    [InlineData(Header + "\"a,gamma,1,1,1,1,1,1,\nb,gamma,1,1,1,1,1,1,\n", "line 2: a field never ends")]
    [InlineData("Order cost," + Header, "two columns are named order_cost")]
    public void An_unreadable_file_leaves_the_old_result(string text, string message)
    {
        Write("result.csv", "old");
        Assert.Contains(message, Solve(text, "--out", "result.csv").Expect(2).Errors);
        Assert.Equal("old", Read("result.csv"));
    }

    [Fact]
    public void The_input_is_never_overwritten() =>
        Assert.Contains("nothing is lost", Solve(Clean, "--out", "cases.csv").Expect(2).Errors);

    private Finished Solve(string text, params string[] more)
    {
        Write("cases.csv", text);
        return Workbook(["solve", "qr", "cases.csv", .. more]);
    }
}
