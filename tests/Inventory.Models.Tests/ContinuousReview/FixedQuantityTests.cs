using CsCheck;
using Inventory.Models.ContinuousReview;
using Inventory.Models.Demand;

namespace Inventory.Models.Tests.ContinuousReview;

public class FixedQuantityTests
{
    private static readonly Gen<Item> PerUnitTime =
        from item in Items.PerUnit
        from ratio in Seeded.LogUniform(0.05, 1000)
        select item with { Shortage = new CostPerUnitTime(ratio * item.HoldingCost) };

    private static readonly Gen<Item> WithCost = Gen.OneOf(Items.PerUnit, QrItems.PerStockout, PerUnitTime);

    // The same items, with certain demand or a few observed values in place of the density.
    private static readonly Gen<Item> WithFewValues =
        from item in WithCost
        from count in Gen.Int[1, 6]
        let values = item.LeadTimeDemand.Sample(count, seed: 1).Select(Math.Abs)
        select item with { LeadTimeDemand = Distribution.Empirical(values) };

    // Q as a multiple of the economic order quantity.
    private static readonly Gen<double> Multiples = Seeded.LogUniform(1e-3, 100);

    [Fact]
    public void No_reorder_point_is_cheaper_under_any_cost() =>
        Gen.Select(Gen.OneOf(WithCost, WithFewValues), QrItems.Models, Multiples).ForAll(1500, draw =>
        {
            var (item, model, multiple) = draw;
            Distribution law = item.LeadTimeDemand;
            if (law.IsWhole)
            {
                return;
            }

            double quantity = multiple * item.EconomicOrderQuantity;
            QrResult best = Qr.OptimizeReorderPoint(item, quantity, model);
            Assert.Equal(quantity, best.OrderQuantity);
            Assert.True(QrBruteForce.IsAllowed(item, quantity, best.ReorderPoint, model));

            double lowest = item.Shortage is CostPerUnitTime ? -25 * (quantity + law.StandardDeviation) : 0;
            double searched = BruteForce.Least(
                r => QrCost.Of(item, quantity, r, model) - best.OrderingCost,
                QrBruteForce.ReorderPoints(law, lowest));
            double slack = (1e-7 * Math.Abs(searched)) + (1e-14 * best.OrderingCost);
            Assert.True(best.HoldingCost + best.ShortageCost <= searched + slack, $"{best} against {searched}");
        });

    [Fact]
    public void No_whole_reorder_point_is_cheaper_under_any_rule()
    {
        Gen<Item> items = QrItems.Small(Gen.OneOf(QrItems.Counts, QrItems.ObservedCounts));
        Gen.Select(items, QrItems.Models, Seeded.LogUniform(1, 200)).ForAll(1500, draw =>
        {
            var (item, model, size) = draw;
            int quantity = (int)size;
            QrResult best = Qr.OptimizeReorderPoint(item, quantity, model);
            double least = QrBruteForce.LeastWholeCost(item, model, [quantity], Enumerable.Range(-200, 350));
            Assert.True(double.IsInteger(best.ReorderPoint));
            Assert.Equal(least, best.Cost, 1e-9);
        });
    }

    [Fact]
    public void A_target_is_just_met() =>
        Gen.Select(Items.PerUnit, QrItems.Models, Multiples, Seeded.LogUniform(1e-4, 0.9)).ForAll(600, draw =>
        {
            var (item, model, multiple, miss) = draw;
            double quantity = multiple * item.EconomicOrderQuantity;
            QrResult Best(Shortage target) => Qr.OptimizeReorderPoint(item with { Shortage = target }, quantity, model);

            // With a tiny Q, the single-order cost is least where S(R) = Q, which may beat the target.
            QrResult serving = Best(new CycleServiceTarget(1 - miss));
            Distribution law = item.LeadTimeDemand;
            if (model == CostModel.SingleOrder && law.Loss(law.Quantile(1 - miss)) > quantity)
            {
                Near.Relative(quantity, law.Loss(serving.ReorderPoint), 1e-6);
            }
            else
            {
                Near.Relative(miss, 1 - serving.CycleService, 1e-6);
            }

            QrResult filling = Best(new FillRateTarget(1 - miss));
            double unfilled = model == CostModel.LongRun
                ? 1 - filling.FillRate
                : law.Loss(filling.ReorderPoint) / quantity;
            Near.Relative(miss, unfilled, 1e-6);
        });

    [Fact]
    public void The_optimal_quantity_gives_back_the_optimal_cost()
    {
        Gen<Item> hugeCounts =
            from mean in Seeded.LogUniform(30, 1e9)
            from rule in QrItems.SmallRules
            select new Item(Distribution.Poisson(mean), mean, 50, 1, rule);
        Gen.Select(Gen.OneOf(Items.PerUnit, QrItems.PerStockout, hugeCounts), QrItems.Models).ForAll(600, draw =>
        {
            var (item, model) = draw;
            QrResult free = Qr.Optimize(item, model);
            Near.Relative(free.Cost, Qr.OptimizeReorderPoint(item, free.OrderQuantity, model).Cost, 1e-7);
        });
    }

    [Fact]
    public void The_textbook_conditions_hold()
    {
        Item item = new(Distribution.Gamma(100, 20), 1000, 10, 1, new CostPerUnit(4));
        QrResult perUnit = Qr.OptimizeReorderPoint(item, 200, CostModel.HadleyWhitin);
        Assert.Equal(1 - (200.0 / (4 * 1000)), perUnit.CycleService, 1e-10);

        QrResult perTime = Qr.OptimizeReorderPoint(item with { Shortage = new CostPerUnitTime(9) }, 200);
        Assert.Equal(9.0 / (9 + 1), perTime.FillRate, 1e-10);
    }

    [Theory]
    [InlineData(CostModel.HadleyWhitin)]
    [InlineData(CostModel.SingleOrder)]
    [InlineData(CostModel.LongRun)]
    public void Free_shortages_put_the_reorder_point_at_its_bound(CostModel model)
    {
        Item item = new(Distribution.Normal(3000, 30), 100, 50, 0.1, new CostPerUnit(0));
        foreach (Shortage free in new[] { item.Shortage, new CostPerStockout(0) })
        {
            QrResult best = Qr.OptimizeReorderPoint(item with { Shortage = free }, 4000, model);
            Assert.Equal((0, Outcome.AtBound), (best.ReorderPoint, best.Outcome));
        }
    }

    [Theory]
    [InlineData(2.5, "give a whole number")]
    [InlineData(0, "give a number above 0")]
    [InlineData(1e20, "use a continuous distribution")]
    public void A_bad_quantity_is_refused(double quantity, string fix)
    {
        Item item = new(Distribution.Poisson(4), 1, 1, 1, new FillRateTarget(0.9));
        Assert.Contains(fix, Assert.Throws<ArgumentException>(() => Qr.OptimizeReorderPoint(item, quantity)).Message);
    }
}
