using CsCheck;
using Inventory.Models.Demand;
using Inventory.Models.PeriodicReview;

namespace Inventory.Models.Tests;

public class OrderUpToTests
{
    [Fact]
    public void With_lost_sales_the_interval_may_pass_the_cap_for_backorders()
    {
        OrderUpTo model = new(StationaryDemand.Poisson(4), 1, 50, 1, 4) { Unmet = new(0, 0) };
        OrderUpToResult best = model.Optimize();
        Assert.Equal(23.72, model.Optimize(6).Cost, 0.005);
        Assert.True(best.Cost <= model.Optimize(6).Cost);
        Assert.Equal(Outcome.Interior, best.Outcome);
        Assert.Contains("no demand at all would cost only 16;", best.Note);
    }

    // With under half of unmet demand waiting, the cost has a lowest point over all T.
    [Fact]
    public void No_interval_beats_the_optimum_when_most_unmet_demand_is_lost()
    {
        var models =
            from whole in Gen.Bool
            from rate in whole ? Seeded.LogUniform(0.1, 1000) : Seeded.LogUniform(1e-3, 1e9)
            from variation in Seeded.LogUniform(0.05, 2)
            from leadTime in Seeded.Pick(0, 1, 5)
            from economicCycle in Seeded.LogUniform(1e-3, 10)
            from shortageCost in Seeded.LogUniform(0.5, 100)
            from waiting in Seeded.Pick(0, 0, 0.2)
            let demand = whole ? StationaryDemand.Poisson(rate) : new("gamma", rate, variation * rate)
            let cycleCost = rate * economicCycle * economicCycle / 2
            select new OrderUpTo(demand, leadTime, cycleCost, 1, shortageCost) { Unmet = new(waiting) };
        models.ForAll(60, model =>
        {
            double least = BruteForce.Least(log => model.Optimize(Math.Exp(log)).Cost, BruteForce.Even(-7, 7, 300));
            OrderUpToResult best = model.Optimize();
            Assert.True(best.Cost <= least + (1e-9 * Math.Abs(least)), $"{least} beats {best}");
        });
    }

    [Theory]
    [InlineData(1, 4)]
    [InlineData(0.8, 5)]
    public void An_optimum_where_the_formula_fails_says_so(double waiting, double cap)
    {
        OrderUpToResult best = new OrderUpTo(new("gamma", 4, 2), 1, 50, 1, 4) { Unmet = new(waiting) }.Optimize();
        Assert.Equal(cap, best.ReviewInterval, 1e-9);
        Assert.True(best.MeanStock < 0);
        Assert.Equal(Outcome.AtBound, best.Outcome);
        Assert.Contains("edge of the search", best.Note);
        Assert.Contains("broken down", best.Note);
    }

    [Fact]
    public void Only_a_strained_result_has_a_note()
    {
        OrderUpTo model = new(StationaryDemand.Poisson(20), 1, 30, 1, 20);
        Assert.Empty(model.Optimize().Note);
        Assert.Contains("shortages are rare", model.Evaluate(2, 55).Note);
        Assert.Contains("broken down", model.Evaluate(2, 30).Note);
        Assert.Empty(model.EvaluateExactly(2, 30).Note);
        Assert.Contains("bound of 0", model.Optimize(25).Note);
        Assert.Contains("negative", (model with { Demand = new("normal", 20, 30) }).Evaluate(2, 200).Note);
        Assert.Contains("two moments", (model with { Demand = new("weibull", 20, 5) }).EvaluateExactly(2, 90).Note);
    }
}
