using CsCheck;
using Inventory.Models.ContinuousReview;
using Inventory.Models.Demand;

namespace Inventory.Models.Tests.ContinuousReview;

public class ShortageRuleTests
{
    [Theory]
    [InlineData(200, 0.99, 118.05)]
    [InlineData(500, 0.95, 76.14)]
    public void A_fill_rate_gives_its_reorder_point_even_below_the_mean(
        double quantity, double target, double reorderPoint)
    {
        Item item = new(Distribution.Normal(100, 20), 1000, 10, 1, new FillRateTarget(target));
        foreach (CostModel model in Enum.GetValues<CostModel>())
        {
            Assert.Equal(reorderPoint, Qr.MeetTarget(item, quantity, model).ReorderPoint, 0.005);
        }
    }

    [Fact]
    public void A_cost_per_stockout_matches_a_brute_force_search() =>
        Gen.Select(QrItems.PerStockout, QrItems.Models).ForAll(120, draw =>
        {
            var (item, model) = draw;
            QrBruteForce.AssertNoWorse(QrBruteForce.LeastCost(item, model, 0), Qr.Optimize(item, model));
        });

    [Fact]
    public void A_time_weighted_cost_matches_a_brute_force_search() =>
        Gen.Select(Items.PerUnit, QrItems.Models, Seeded.LogUniform(0.05, 1000)).ForAll(120, draw =>
        {
            var (item, model, ratio) = draw;
            double backorderCost = item.HoldingCost * (model == CostModel.HadleyWhitin ? 1 + ratio : ratio);
            item = item with { Shortage = new CostPerUnitTime(backorderCost) };
            double lowest = -20 * (item.EconomicOrderQuantity + item.LeadTimeDemand.StandardDeviation);
            QrBruteForce.AssertNoWorse(QrBruteForce.LeastCost(item, model, lowest), Qr.Optimize(item, model));
        });

    [Fact]
    public void A_fill_rate_optimum_meets_its_target_and_no_other_quantity_is_cheaper() =>
        Gen.Select(Items.PerUnit, QrItems.Models, Seeded.LogUniform(1e-5, 0.45)).ForAll(600, draw =>
        {
            var (item, model, unfilled) = draw;
            item = item with { Shortage = new FillRateTarget(1 - unfilled) };
            QrResult best = Qr.Optimize(item, model);

            // The other two models overstate the shortage, so their policies may do better than the target.
            double leastUnfilled = model == CostModel.LongRun ? unfilled * (1 - 1e-6) : 0;
            Assert.InRange(1 - best.FillRate, leastUnfilled, unfilled * (1 + 1e-6));

            double Cost(double log) => Qr.MeetTarget(item, item.EconomicOrderQuantity * Math.Exp(log), model).Cost;
            QrBruteForce.AssertNoWorse(BruteForce.Least(Cost, QrBruteForce.LogQuantities(30)), best);
        });

    [Theory]
    [InlineData("normal", 100)]
    [InlineData("gamma", 100)]
    [InlineData("lognormal", 0)]
    [InlineData("exponential", 0)]
    public void Certain_demand_gives_the_economic_order_quantity(string family, double mean)
    {
        Item item = new(Distribution.Named(family, mean, 0), 500, 20, 0.5, new CostPerUnit(3));
        Shortage[] rules = [item.Shortage, new CostPerStockout(500), new CycleServiceTarget(0.9)];
        foreach (Shortage rule in rules)
        {
            foreach (CostModel model in Enum.GetValues<CostModel>())
            {
                QrResult best = Qr.Optimize(item with { Shortage = rule }, model);
                Assert.Equal((200, mean, 100, 1), (best.OrderQuantity, best.ReorderPoint, best.Cost, best.FillRate));
            }
        }

        var planned = Eoq.Optimize(500, 20, 0.5, 2);
        QrResult waiting = Qr.Optimize(item with { Shortage = new CostPerUnitTime(2) });
        Near.Relative(planned.OrderQuantity, waiting.OrderQuantity, 1e-12);
        Near.Relative(mean - planned.MaxBacklog, waiting.ReorderPoint, 1e-12);
        Near.Relative(planned.Cost, waiting.Cost, 1e-12);
        Near.Relative(200 / 0.9, Qr.Optimize(item with { Shortage = new FillRateTarget(0.9) }).OrderQuantity, 1e-9);
    }

    [Fact]
    public void The_imputed_cost_reproduces_a_fill_rate_optimum()
    {
        Item item = new(Distribution.Normal(100, 20), 1000, 10, 1, new FillRateTarget(0.99));
        QrResult best = Qr.Optimize(item, CostModel.HadleyWhitin);
        double imputed = Qr.ImputedShortageCost(item, best.OrderQuantity, best.ReorderPoint);
        Item priced = item with { Shortage = new CostPerUnit(imputed) };
        Near.Relative(best.OrderQuantity, Qr.Optimize(priced, CostModel.HadleyWhitin).OrderQuantity, 1e-9);
    }

    [Fact]
    public void A_cost_with_no_minimum_is_refused()
    {
        foreach (Shortage rule in new Shortage[] { new CostPerUnitTime(1), new FillRateTarget(0.4) })
        {
            Item item = new(Distribution.Normal(100, 20), 1000, 10, 1, rule);
            var refusal = Assert.Throws<ArgumentException>(() => Qr.Optimize(item, CostModel.HadleyWhitin));
            Assert.Contains("no minimum", refusal.Message);
        }
    }
}
