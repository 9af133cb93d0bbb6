using CsCheck;
using Inventory.Models.Demand;
using Inventory.Models.Simulation;
using Inventory.Models.SinglePeriod;

namespace Inventory.Models.Tests.SinglePeriod;

public class NewsvendorTests
{
    [Fact]
    public void No_stock_level_is_cheaper() => Gen.Select(Gen.OneOf(Items.Laws, Seeded.LogUniform(0.001, 1e9).Select(Distribution.Poisson)), Seeded.LogUniform(1e-3, 1e4)).ForAll(300, draw =>
    {
        Newsvendor vendor = new(draw.Item1, 1, draw.Item2);
        double least = BruteForce.Least(q => vendor.Evaluate(q).Cost, BruteForce.Even(0, draw.Item1.Quantile(1 - 1e-6) + 1, 200));
        Assert.True(vendor.Optimize().Cost <= least * (1 + 1e-9));
    });

    [Fact]
    public void The_price_form_maximises_simulated_profit()
    {
        var demand = Distribution.Gamma(120, 45);
        double[] draws = demand.Sample(200_000, 1);
        double Profit(double q) => draws.Average(d => (110 * Math.Min(q, d)) + (10 * Math.Max(0, q - d)) - (30 * q) - (15 * Math.Max(0, d - q)));
        var vendor = Newsvendor.FromPrices(demand, 110, 30, 10, 15);
        Assert.Equal(vendor.Optimize().OrderQuantity, Enumerable.Range(140, 40).MaxBy(q => Profit(q)), tolerance: 1);
        Assert.Equal((vendor.Optimize().OrderQuantity - 50, 0), (vendor.OrderFor(50), vendor.OrderFor(500)));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Endless_periods_cost_what_the_simulator_finds(bool lost)
    {
        var demand = Distribution.Gamma(120, 45);
        NewsvendorResult best = (lost ? Newsvendor.WithLostSales(demand, 11, 3, 2, 1) : Newsvendor.WithBackorders(demand, 2, 1)).Optimize();
        SimulationResult run = Simulator.Run(new(Policy.Ts(1, best.OrderQuantity), DemandProcess.PerPeriod(demand), LeadTime.Zero, 10_000, 1)
        {
            Unmet = lost ? UnmetDemand.Lost : UnmetDemand.Backordered,
            Costs = new(Holding: 2, Backorder: 1, LostSale: 11 - 3 + 1),
        });
        Near.Simulated(best.Cost, run.Cost, 1);
        Near.Simulated(best.FillRate, run.FillRate, 0.002);
    }

    [Fact]
    public void Edge_cases_have_plain_answers()
    {
        Assert.True(new Newsvendor(Distribution.Normal(50, 0), 1, 9).Optimize() is { OrderQuantity: 50, Cost: 0, FillRate: 1 });
        Assert.True(new Newsvendor(Distribution.Poisson(0), 1, 9).Optimize() is { OrderQuantity: 0, Cost: 0, FillRate: 1 });
        Assert.True(Newsvendor.FromPrices(Distribution.Gamma(50, 5), 2, 3).Optimize() is { OrderQuantity: 0, Outcome: Outcome.AtBound });
        Assert.Equal(8, new Newsvendor(Distribution.Empirical(Enumerable.Range(1, 10).Select(i => (double)i)), 2, 8).Optimize().OrderQuantity);
        Assert.Throws<ArgumentException>(() => Newsvendor.FromPrices(Distribution.Gamma(50, 5), 9, 3, 3));
    }
}
