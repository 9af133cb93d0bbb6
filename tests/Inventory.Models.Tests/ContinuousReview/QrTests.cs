using Inventory.Models.ContinuousReview;
using Inventory.Models.Demand;
using MathNet.Numerics.Integration;

namespace Inventory.Models.Tests.ContinuousReview;

public class QrTests
{
    [Theory]
    [InlineData(CostModel.HadleyWhitin)]
    [InlineData(CostModel.SingleOrder)]
    [InlineData(CostModel.LongRun)]
    public void The_optimum_matches_a_brute_force_search(CostModel model)
    {
        int atBound = 0;
        Items.PerUnit.ForAll(120, item =>
        {
            QrResult best = Qr.Optimize(item, model);
            atBound += best.Outcome == Outcome.AtBound ? 1 : 0;
            Assert.True(best.ReorderPoint >= 0);
            Near.Relative(Search(item, model, 0), best.Cost, 1e-6);
        });
        Assert.InRange(atBound, 10, 110);
    }

    [Fact]
    public void No_nearby_policy_is_cheaper() => Items.PerUnit.ForAll(4000, item =>
    {
        foreach (CostModel model in Enum.GetValues<CostModel>())
        {
            QrResult best = Qr.Optimize(item, model);
            double step = 1e-3 * Math.Min(best.OrderQuantity, item.LeadTimeDemand.StandardDeviation);
            foreach (var (dq, dr) in new[] { (1, 0), (-1, 0), (0, 1), (0, -1), (1, -1), (-1, 1) })
            {
                double cost = Qr.Evaluate(item, best.OrderQuantity + (dq * step), Math.Max(0, best.ReorderPoint + (dr * step)), model).Cost;
                Assert.True(cost >= best.Cost - (1e-9 * Math.Abs(best.Cost)), $"{model}: {cost} < {best}");
            }
        }
    });

    [Fact]
    public void The_long_run_measures_are_means_over_a_uniform_position() => Items.PerUnit.ForAll(200, item =>
    {
        Distribution law = item.LeadTimeDemand;
        double r = Math.Max(law.Quantile(0.3), law.Mean / 4), q = law.StandardDeviation;
        double Mean(Func<double, double> f) => GaussLegendreRule.Integrate(f, r, r + q, 96) / q;
        QrResult result = Qr.Evaluate(item, q, r);
        Near.Relative(Mean(law.Surplus), result.MeanStock, 1e-8, "stock");
        Near.Relative(Mean(law.Loss), result.MeanBacklog, 1e-8, "backlog");
        Near.Relative(Mean(law.Cdf), result.FillRate, 1e-8, "fill rate");
    });

    [Fact]
    public void The_single_order_cost_exceeds_the_long_run_cost_by_the_dropped_terms() => Items.PerUnit.ForAll(200, item =>
    {
        Distribution law = item.LeadTimeDemand;
        double q = item.EconomicOrderQuantity, top = law.Mean + q;
        double dropped = ((item.CostPerUnitShort * item.DemandRate * law.Loss(top)) + (item.HoldingCost * law.SecondLoss(top) / 2)) / q;
        Near.Relative(Qr.Evaluate(item, q, law.Mean, CostModel.SingleOrder).Cost, Qr.Evaluate(item, q, law.Mean).Cost + dropped, 1e-9);
    });

    [Theory]
    [InlineData(CostModel.HadleyWhitin)]
    [InlineData(CostModel.SingleOrder)]
    [InlineData(CostModel.LongRun)]
    public void Free_shortages_put_the_reorder_point_at_its_bound_and_say_so(CostModel model)
    {
        QrResult best = Qr.Optimize(Items.Thesis(Distribution.Gamma(100, 150), 70) with { Shortage = new CostPerUnit(0) }, model);
        Assert.Equal((0, Outcome.AtBound), (best.ReorderPoint, best.Outcome));
        Assert.Contains("backordering all demand", best.Note);
    }

    [Fact]
    public void Notes_name_the_strained_assumption()
    {
        Assert.Empty(Qr.Optimize(Items.Thesis(Distribution.Normal(100, 20), 70), CostModel.SingleOrder).Note);
        Assert.Contains("one order outstanding", Qr.Optimize(Items.Thesis(Distribution.Normal(100, 20), 1), CostModel.SingleOrder).Note);
        Assert.Contains("negative 16%", Qr.Optimize(Items.Thesis(Distribution.Normal(100, 100), 70)).Note);
    }

    [Fact]
    public void Bad_input_names_the_value_and_the_fix()
    {
        Item item = Items.Thesis(Distribution.Normal(100, 20), 70);
        Assert.Equal("The holding cost is 0; give a number above 0.", Assert.Throws<ArgumentException>(() => Qr.Optimize(item with { HoldingCost = 0 })).Message);
        Assert.Contains("shortage cost is -3", Assert.Throws<ArgumentException>(() => Qr.Optimize(item with { Shortage = new CostPerUnit(-3) })).Message);
        Assert.Contains("order quantity is NaN", Assert.Throws<ArgumentException>(() => Qr.Evaluate(item, double.NaN, 1)).Message);
    }

    internal static double Search(Item item, CostModel model, double lowest)
    {
        Distribution law = item.LeadTimeDemand;
        double eoq = item.EconomicOrderQuantity, top = law.Quantile(1 - 1e-9);
        IEnumerable<double> reorderPoints = BruteForce.Even(lowest, law.Mean, 20).Concat(BruteForce.Even(law.Mean, top, 12))
            .Concat(BruteForce.Even(0.002, 0.998, 30).Select(law.Quantile)).Where(r => r >= lowest);
        return BruteForce.Least(
            r => BruteForce.Least(log => Qr.Evaluate(item, eoq * Math.Exp(log), r, model).Cost, BruteForce.Even(-1, 14, 10), 11),
            reorderPoints);
    }
}
