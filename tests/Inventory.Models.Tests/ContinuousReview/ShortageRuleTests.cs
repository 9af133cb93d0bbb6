using CsCheck;
using Inventory.Models.ContinuousReview;
using Inventory.Models.Demand;

namespace Inventory.Models.Tests.ContinuousReview;

public class ShortageRuleTests
{
    private static readonly Gen<CostModel> Models = Gen.Enum<CostModel>();

    private static readonly Gen<Distribution> Counts = Gen.OneOf(
        Seeded.LogUniform(0.01, 25).Select(Distribution.Poisson),
        Gen.Select(Seeded.LogUniform(0.1, 15), Seeded.LogUniform(1.1, 6), (mean, dispersion) => Distribution.NegativeBinomial(mean, Math.Sqrt(mean * dispersion))),
        Gen.Int[0, 40].Array[1, 12].Select(values => Distribution.Empirical(values.Select(value => (double)value))));

    [Theory]
    [InlineData(200, 0.99, 118.05)]
    [InlineData(500, 0.95, 76.14)]
    public void A_fill_rate_gives_its_reorder_point_even_below_the_mean(double quantity, double target, double reorderPoint)
    {
        Item item = new(Distribution.Normal(100, 20), 1000, 10, 1, new FillRateTarget(target));
        Assert.All(Enum.GetValues<CostModel>(), model => Assert.Equal(reorderPoint, Qr.MeetTarget(item, quantity, model).ReorderPoint, 0.005));
    }

    [Fact]
    public void A_cost_per_stockout_matches_a_brute_force_search() => Gen.Select(Items.PerUnit, Models).ForAll(120, draw =>
    {
        Item item = draw.Item1 with { Shortage = new CostPerStockout(draw.Item1.CostPerUnitShort * draw.Item1.LeadTimeDemand.StandardDeviation) };
        AssertNoWorse(QrTests.Search(item, draw.Item2, 0), Qr.Optimize(item, draw.Item2));
    });

    [Fact]
    public void A_time_weighted_cost_matches_a_brute_force_search() => Gen.Select(Items.PerUnit, Models, Seeded.LogUniform(0.05, 1000)).ForAll(120, draw =>
    {
        var (item, model, ratio) = draw;
        item = item with { Shortage = new CostPerUnitTime(item.HoldingCost * (model == CostModel.HadleyWhitin ? 1 + ratio : ratio)) };
        AssertNoWorse(QrTests.Search(item, model, -20 * (item.EconomicOrderQuantity + item.LeadTimeDemand.StandardDeviation)), Qr.Optimize(item, model));
    });

    [Fact]
    public void A_fill_rate_optimum_meets_its_target_and_no_other_quantity_is_cheaper() => Gen.Select(Items.PerUnit, Models, Seeded.LogUniform(1e-5, 0.45)).ForAll(600, draw =>
    {
        var (item, model, unfilled) = draw;
        item = item with { Shortage = new FillRateTarget(1 - unfilled) };
        QrResult best = Qr.Optimize(item, model);
        Assert.InRange(1 - best.FillRate, model == CostModel.LongRun ? unfilled * (1 - 1e-6) : 0, unfilled * (1 + 1e-6));
        AssertNoWorse(BruteForce.Least(log => Qr.MeetTarget(item, item.EconomicOrderQuantity * Math.Exp(log), model).Cost, BruteForce.Even(-1, 14, 30)), best);
    });

    [Fact]
    public void Whole_policies_match_an_exhaustive_search() =>
        Gen.Select(Counts, Models, Gen.Int[0, 4], Seeded.LogUniform(0.3, 300), Seeded.LogUniform(0.02, 1)).ForAll(400, draw =>
        {
            var (law, model, kind, orderCost, u) = draw;
            Shortage[] rules = [new CostPerUnit(3 / u), new CostPerUnitTime(0.5 + (1 / u)), new CostPerStockout(10 / u), new CycleServiceTarget(1 - (0.7 * u)), new FillRateTarget(1 - (0.3 * u))];
            Item item = new(law, 1, orderCost, 1, rules[kind]);
            bool Meets(QrResult policy) => item.Shortage switch
            {
                CycleServiceTarget target => policy.CycleService >= target.Level,
                FillRateTarget target => (model == CostModel.LongRun ? policy.FillRate : 1 - (law.Loss(policy.ReorderPoint) / policy.OrderQuantity)) >= target.Level - 1e-12,
                _ => policy.ReorderPoint >= 0 || item.Shortage is CostPerUnitTime,
            };

            QrResult best = Qr.Optimize(item, model);
            double least = Enumerable.Range(-30, 110).SelectMany(r => Enumerable.Range(1, 90).Select(q => Qr.Evaluate(item, q, r, model))).Where(Meets).Min(policy => policy.Cost);
            Assert.True(Meets(best) && double.IsInteger(best.OrderQuantity) && double.IsInteger(best.ReorderPoint));
            Assert.True(best.Cost <= least + 1e-9, $"{best} against {least} for {item}");
        });

    [Fact]
    public void A_huge_count_gets_nearly_the_continuous_policy() => Gen.Select(Seeded.LogUniform(1e5, 1e9), Gen.Int[0, 4], Models).ForAll(30, draw =>
    {
        var (mean, kind, model) = draw;
        Shortage[] rules = [new CostPerUnit(3), new CostPerUnitTime(9), new CostPerStockout(mean / 10), new CycleServiceTarget(0.9), new FillRateTarget(0.99)];
        Item item = new(Distribution.Poisson(mean), mean, 50, 1, rules[kind]);
        Near.Relative(Qr.Optimize(item with { LeadTimeDemand = Distribution.Normal(mean, Math.Sqrt(mean)) }, model).Cost, Qr.Optimize(item, model).Cost, 1e-3);
    });

    [Theory]
    [InlineData("normal", 100)]
    [InlineData("gamma", 100)]
    [InlineData("lognormal", 0)]
    [InlineData("exponential", 0)]
    public void Certain_demand_gives_the_economic_order_quantity(string family, double mean)
    {
        Item item = new(Distribution.Named(family, mean, 0), 500, 20, 0.5, new CostPerUnit(3));
        foreach (Shortage rule in new Shortage[] { item.Shortage, new CostPerStockout(500), new CycleServiceTarget(0.9) })
        {
            Assert.All(Enum.GetValues<CostModel>().Select(model => Qr.Optimize(item with { Shortage = rule }, model)), best =>
                Assert.Equal((200, mean, 100, 1), (best.OrderQuantity, best.ReorderPoint, best.Cost, best.FillRate)));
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
        Item priced = item with { Shortage = new CostPerUnit(Qr.ImputedShortageCost(item, best.OrderQuantity, best.ReorderPoint)) };
        Near.Relative(best.OrderQuantity, Qr.Optimize(priced, CostModel.HadleyWhitin).OrderQuantity, 1e-9);
    }

    [Fact]
    public void A_cost_with_no_minimum_is_refused()
    {
        Item item = new(Distribution.Normal(100, 20), 1000, 10, 1, new CostPerUnitTime(1));
        Assert.Contains("no minimum", Assert.Throws<ArgumentException>(() => Qr.Optimize(item, CostModel.HadleyWhitin)).Message);
        Assert.Contains("no minimum", Assert.Throws<ArgumentException>(() => Qr.Optimize(item with { Shortage = new FillRateTarget(0.4) }, CostModel.HadleyWhitin)).Message);
    }

    internal static void AssertNoWorse(double searched, QrResult best) => Assert.True(best.Cost <= searched + (1e-6 * Math.Abs(searched)), $"{best} against {searched}");
}
