using CsCheck;
using Inventory.Models.Demand;
using Inventory.Models.Simulation;
using Inventory.Models.SinglePeriod;

namespace Inventory.Models.Tests.SinglePeriod;

public class NewsvendorTests
{
    private static readonly Gen<Distribution> Laws =
        Gen.OneOf(Items.Laws, Seeded.LogUniform(0.001, 1e9).Select(Distribution.Poisson));

    [Fact]
    public void No_stock_level_is_cheaper() => Gen.Select(Laws, Seeded.LogUniform(1e-3, 1e4)).ForAll(300, draw =>
    {
        var (law, underageCost) = draw;
        Newsvendor vendor = new(law, 1, underageCost);
        IEnumerable<double> levels = BruteForce.Even(0, law.Quantile(1 - 1e-6) + 1, 200);
        double least = BruteForce.Least(q => vendor.Evaluate(q).Cost, levels);
        Assert.True(vendor.Optimize().Cost <= least * (1 + 1e-9));
    });

    [Fact]
    public void The_price_form_maximises_simulated_profit()
    {
        var demand = Distribution.Gamma(120, 45);
        double[] draws = demand.Sample(200_000, 1);
        double Profit(double q) => draws.Average(
            d => (110 * Math.Min(q, d)) + (10 * Math.Max(0, q - d)) - (30 * q) - (15 * Math.Max(0, d - q)));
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
        Newsvendor vendor = lost
            ? Newsvendor.WithLostSales(demand, 11, 3, 2, 1)
            : Newsvendor.WithBackorders(demand, 2, 1);
        NewsvendorResult best = vendor.Optimize();
        var policy = Policy.Ts(1, best.OrderQuantity);
        SimulationResult run = Simulator.Run(new(policy, DemandProcess.PerPeriod(demand), LeadTime.Zero, 10_000, 1)
        {
            Unmet = lost ? UnmetDemand.Lost : UnmetDemand.Backordered,
            Costs = new(Holding: 2, Backorder: 1, LostSale: 11 - 3 + 1),
        });
        Near.Simulated(best.Cost, run.Cost, 1);
        Near.Simulated(best.FillRate, run.FillRate, 0.002);
    }

    [Theory]
    [InlineData(10, 20)]
    [InlineData(0, 5)]
    public void The_fill_rate_is_true_when_normal_demand_is_often_negative(double mean, double deviation)
    {
        var law = Distribution.Normal(mean, deviation);
        NewsvendorResult best = new Newsvendor(law, 1, 3).Optimize();
        double[] demands = [.. law.Sample(400_000, 1).Select(draw => Math.Max(0, draw))];
        double met = demands.Sum(demand => Math.Min(demand, best.OrderQuantity));
        Assert.Equal(met / demands.Sum(), best.FillRate, 0.005);
        Assert.Contains("negative", best.Note);
    }

    [Fact]
    public void A_bound_or_poor_service_is_put_in_words()
    {
        NewsvendorResult losing = Newsvendor.FromPrices(Distribution.Gamma(50, 5), price: 2, unitCost: 3).Optimize();
        Assert.Equal((0, Outcome.AtBound), (losing.OrderQuantity, losing.Outcome));
        Assert.StartsWith("Q is at its bound of 0", losing.Note);

        // Under exponential demand the fill rate is the critical ratio.
        Assert.StartsWith("Only 10.0% of demand", new Newsvendor(Distribution.Exponential(50), 9, 1).Optimize().Note);
        Assert.Empty(new Newsvendor(Distribution.Exponential(50), 1, 9).Optimize().Note);
    }

    [Fact]
    public void Edge_cases_have_plain_answers()
    {
        static NewsvendorResult Best(Distribution law) => new Newsvendor(law, 2, 8).Optimize();

        Assert.True(Best(Distribution.Normal(50, 0)) is { OrderQuantity: 50, Cost: 0, FillRate: 1 });
        Assert.True(Best(Distribution.Poisson(0)) is { OrderQuantity: 0, Cost: 0, FillRate: 1 });
        Assert.Equal(8, Best(Distribution.Empirical(Enumerable.Range(1, 10).Select(i => (double)i))).OrderQuantity);
        Assert.Throws<ArgumentException>(() => Newsvendor.FromPrices(Distribution.Gamma(50, 5), 9, 3, 3));
    }
}
