using Inventory.Models.CompoundDemand;
using Inventory.Models.Demand;

namespace Inventory.Cli.Tests;

public class SolveSsTests : Scratch
{
    private const string Item = "interarrival_mean,interarrival_sd,size_mean,size_sd,lead_time";

    [Fact]
    public void The_pdf_method_reports_what_its_policy_really_achieves()
    {
        var rows = Solve($"""
            {Item},gap,fill_rate,ready_rate,order_cost,holding_cost,backorder_cost,method
            1,1,10,10,1,300,0.8,,,,,pdf
            1,1,10,10,1,300,,0.8,,,,pdf
            1,1,10,10,1,300,0.99,,,,,pdf
            1,1,10,10,1,,,,100,1,9,pdf
            """);
        double fillRate = FillRateOfExponentialSizes(Number(rows[0]["order_up_to"]) / 10, gap: 30);
        Assert.Equal(fillRate, Number(rows[0]["achieved_fill_rate"]), 1e-8);
        Assert.Contains("misses its fill_rate target by 0.081;", rows[0]["note"]);
        Assert.Contains("misses its ready_rate target", rows[1]["note"]);
        Assert.True(Number(rows[2]["achieved_fill_rate"]) >= 0.99);
        Assert.DoesNotContain("misses", rows[2]["note"]);

        SsItem item = new(1, 1, 10, 10, 1) { OrderCost = 100, HoldingCost = 1, BackorderCost = 9 };
        Assert.Equal(SsModel.Pdf(item).Optimize().Cost, Number(rows[3]["cost"]));
        Assert.Contains("the true cost is", rows[3]["note"]);
        foreach (var row in rows)
        {
            SsResult actual = SsModel.Exact(item).Evaluate(Number(row["reorder_point"]), Number(row["order_up_to"]));
            Assert.Equal(actual.FillRate, Number(row["achieved_fill_rate"]));
            Assert.Equal(actual.ReadyRate, Number(row["achieved_ready_rate"]));
            Assert.Equal(actual.MeanStock, Number(row["mean_stock"]));
            Assert.Equal(actual.MeanBacklog, Number(row["mean_backlog"]));
            Assert.Contains("approximation", row["note"]);
        }
    }

    [Fact]
    public void Rates_that_cannot_be_checked_are_not_called_achieved()
    {
        var rows = Solve($"""
            {Item},lead_time_sd,gap,fill_rate,method
            1,1,10,10,5,8,300,0.8,pdf
            1,1,10,10,200000,0,300,0.8,pdf
            1,1,10,0.01,5,0,300,0.8,pdf
            """);
        Assert.Equal(3, rows.Length);
        foreach (var row in rows)
        {
            Assert.Empty(row["achieved_fill_rate"] + row["achieved_ready_rate"]);
            Assert.Contains("predicts a fill rate of 0.8 ", row["note"]);
            Assert.True(Number(row["mean_stock"]) > 0);
        }
    }

    [Fact]
    public void A_constant_size_gets_the_least_level_and_the_rounder_ones()
    {
        var row = Solve($"{Item},gap,fill_rate\n30,30,100,0,3,0,0.91")[0];
        Assert.Equal(105.71, Number(row["order_up_to"]), 0.005);
        Assert.Contains("is 200, and the least whole number is 106.", row["note"]);
    }

    [Fact]
    public void Rows_with_many_customers_are_solved()
    {
        var rows = Solve($"""
            {Item},lead_time_sd,order_cost,holding_cost,backorder_cost
            0.01,0.01,10,0.3,14,3,50,0.01,0.2
            1,1,10,5,70000,70000,50,0.01,0.2
            1,10,10,100,100000,100000,50,0.01,0.2
            1,0,10,0,100000,100000,50,0.01,0.2
            """);

        // From quadrature over every peak of the renewal density.
        Assert.Equal(104.81905075, Number(rows[0]["cost"]), 1e-6);
        Assert.Equal(23483.569, Number(rows[0]["order_up_to"]), 0.01);
        Assert.All(rows, row => Assert.Equal(0.2 / 0.21, Number(row["achieved_ready_rate"]), 1e-6));
    }

    // In mean sizes, with one Poisson customer in a lead time on average, and s below 0. A cycle visits S once and
    // each unit below it once, and a position x fills the share P(V + D ≤ x), where V + D is a sum of n + 1 sizes.
    private static double FillRateOfExponentialSizes(double level, double gap)
    {
        double Filled(int n)
        {
            Distribution demand = Distribution.Gamma(n + 1, Math.Sqrt(n + 1));
            return Distribution.Poisson(1).Density(n) * (demand.Cdf(level) + demand.Surplus(level));
        }

        return Enumerable.Range(0, 30).Sum(Filled) / (1 + gap);
    }

    private Dictionary<string, string>[] Solve(string cases)
    {
        Write("cases.csv", cases);
        return Rows(Workbook("solve", "ss", "cases.csv").Expect(0).Output);
    }
}
