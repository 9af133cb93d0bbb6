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
                double quantity = best.OrderQuantity + (dq * step);
                double reorderPoint = Math.Max(0, best.ReorderPoint + (dr * step));
                double cost = Qr.Evaluate(item, quantity, reorderPoint, model).Cost;
                Assert.True(cost >= best.Cost - (1e-9 * Math.Abs(best.Cost)), $"{model}: {cost} < {best}");
            }
        }
    });

    [Fact]
    public void The_long_run_measures_are_means_over_a_uniform_position() => Items.PerUnit.ForAll(200, item =>
    {
        Distribution law = item.LeadTimeDemand;
        double r = Math.Max(law.Quantile(0.3), law.Mean / 4);
        double q = law.StandardDeviation;
        double Mean(Func<double, double> f) => GaussLegendreRule.Integrate(f, r, r + q, 96) / q;
        QrResult result = Qr.Evaluate(item, q, r);
        Near.Relative(Mean(law.Surplus), result.MeanStock, 1e-8, "stock");
        Near.Relative(Mean(law.Loss), result.MeanBacklog, 1e-8, "backlog");
        Near.Relative(Mean(law.Cdf), result.FillRate, 1e-8, "fill rate");
    });

    [Fact]
    public void The_single_order_cost_exceeds_the_long_run_cost_by_the_dropped_terms() =>
        Items.PerUnit.ForAll(200, item =>
        {
            Distribution law = item.LeadTimeDemand;
            double q = item.EconomicOrderQuantity;
            double droppedShortage = item.CostPerUnitShort * item.DemandRate * law.Loss(law.Mean + q) / q;
            double droppedHolding = item.HoldingCost * law.SecondLoss(law.Mean + q) / (2 * q);
            double singleOrder = Qr.Evaluate(item, q, law.Mean, CostModel.SingleOrder).Cost;
            Near.Relative(singleOrder, Qr.Evaluate(item, q, law.Mean).Cost + droppedShortage + droppedHolding, 1e-9);
        });

    [Fact]
    public void Bad_input_names_the_value_and_the_fix()
    {
        static string Refusal(Func<QrResult> call) => Assert.Throws<ArgumentException>(call).Message;

        Item item = Items.Thesis(Distribution.Normal(100, 20), 70);
        Item freeHolding = item with { HoldingCost = 0 };
        Item paidShortage = item with { Shortage = new CostPerUnit(-3) };
        Assert.Equal("The holding cost is 0; give a number above 0.", Refusal(() => Qr.Optimize(freeHolding)));
        Assert.Contains("shortage cost is -3", Refusal(() => Qr.Optimize(paidShortage)));
        Assert.Contains("order quantity is NaN", Refusal(() => Qr.Evaluate(item, double.NaN, 1)));
    }

    internal static double Search(Item item, CostModel model, double lowest) =>
        QrBruteForce.LeastCost(item, model, lowest);
}
