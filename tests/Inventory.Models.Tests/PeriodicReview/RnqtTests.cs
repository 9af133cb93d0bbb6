using CsCheck;
using Inventory.Models.Demand;
using Inventory.Models.PeriodicReview;
using Inventory.Models.Simulation;
using MathNet.Numerics;

namespace Inventory.Models.Tests;

public class RnqtTests
{
    private static readonly StationaryDemand Paper = new("normal", 10, 3);

    [Fact]
    public void Normal_averages_match_plain_double_quadrature() =>
        Gen.Select(Seeded.LogUniform(1e-3, 1e9), Seeded.LogUniform(0.01, 5), Seeded.Pick(0, 0.01, 5), Seeded.LogUniform(0.01, 30), Seeded.Pick(0, 0.01, 1, 8), Seeded.LogUniform(0.1, 100)).ForAll(60, drawn =>
        {
            var (rate, variation, lead, interval, batch, penalty) = drawn;
            RnqtResult best = new RnqtItem(new("normal", rate, rate * variation), lead, 1, 1, 1, penalty).BestReorderPoint(batch * rate, interval);
            double Mean(Func<Distribution, double, double> f) => Integrate.GaussKronrod(
                time =>
                {
                    var law = Distribution.Normal(rate * (lead + time), rate * variation * Math.Sqrt(lead + time));
                    return batch == 0 ? f(law, best.ReorderPoint) : Integrate.GaussKronrod(y => f(law, best.ReorderPoint + (y * batch * rate)), 0, 1, 1e-9, 7, 21);
                },
                0,
                interval,
                1e-9,
                12,
                21) / interval;
            Near.Relative(Mean((law, y) => law.Loss(y)), best.MeanBacklog, 1e-6, "backlog");
            Near.Relative(Mean((law, y) => law.Surplus(y)), best.MeanStock, 1e-6, "stock");
            Assert.Equal(penalty / (1 + penalty), Mean((law, y) => law.Cdf(y)), 1e-6);
        });

    [Theory]
    [InlineData(4, 2, 9, 6, 0.7)]
    [InlineData(4, 0, -2, 11, 3)]
    [InlineData(0.1, 1, 0, 1, 5)]
    [InlineData(300, 1, 900, 100, 2.5)]
    public void Poisson_averages_match_the_simulator(double rate, double lead, double r, double batch, double interval)
    {
        RnqtResult exact = new RnqtItem(StationaryDemand.Poisson(rate), lead, 2, 20, 1, 9).Evaluate(r, batch, interval);
        SimulationResult run = Simulator.Run(new(Policy.Rnqt(r, batch, interval), DemandProcess.Poisson(rate), LeadTime.Fixed(lead), Math.Round(2e5 / rate / interval) * interval, 2)
        {
            Costs = new(20, 1, Backorder: 9, Review: 2),
            WarmUp = 50 * interval,
        });
        Near.Simulated(exact.Cost, run.Cost, 0.01 * exact.Cost);
        Near.Simulated(exact.ReadyRate, run.ReadyRate, 0.01);
        Assert.Equal(exact.OrderProbability, run.OrderRate.Value * interval, (4 * run.OrderRate.StandardError * interval) + 1e-9);
    }

    [Fact]
    public void The_search_finds_the_best_point_of_the_whole_grid() =>
        Gen.Select(Gen.Bool, Seeded.Pick(0, 1, 30), Seeded.Pick(0, 5, 80), Seeded.LogUniform(0.5, 50), Seeded.Pick(0, 3), Seeded.Pick<double?>(null, 0, 20)).ForAll(24, drawn =>
        {
            var (whole, review, order, penalty, lead, least) = drawn;
            RnqtItem item = new(whole ? StationaryDemand.Poisson(4) : new("normal", 4, 2), lead, review, order, 2, penalty) { MinReorderPoint = least };
            RnqtResult best = item.Optimize(0.5, 2);
            Near.Relative((from t in Enumerable.Range(1, 40) from q in Enumerable.Range(whole ? 1 : 0, 35) select item.BestReorderPoint(2 * q, t / 2.0).Cost).Min(), best.Cost, 1e-9);
            Assert.All(new[] { best.ReorderPoint - 1, best.ReorderPoint + 1 }.Where(r => !(r < least)), r => Assert.True(item.Evaluate(r, best.BatchSize, best.ReviewInterval).Cost >= best.Cost));
        });

    [Fact]
    public void Order_up_to_is_the_least_upper_bound()
    {
        RnqtItem item = new(Paper, 5, 1, 50, 10, 100);
        Near.Relative(BruteForce.Least(interval => item.BestReorderPoint(0, interval).UpperBound, BruteForce.Even(0.05, 20, 100)), item.OptimizeOrderUpTo().Cost, 1e-10);
    }

    [Fact]
    public void Negative_demand_and_edges_are_reported()
    {
        Assert.Contains("negative in 15%", new RnqtItem(Paper, 5, 1, 1, 1, 1).BestReorderPoint(0, 0.1).Note);
        Assert.Empty(new RnqtItem(Paper, 5, 1, 1, 1, 1).Optimize().Note);
        Assert.Equal(Outcome.AtBound, new RnqtItem(Paper, 5, 0, 0, 1, 10).Optimize().Outcome);
        Assert.Equal(Outcome.AtBound, new RnqtItem(Paper, 5, 1, 250, 10, 1) { MinReorderPoint = 0 }.OptimizeAt(1).Outcome);
        Assert.Contains("normal or poisson", Assert.Throws<ArgumentException>(() => new RnqtItem(new("gamma", 1, 1), 5, 1, 1, 1, 1).Optimize()).Message);
        Assert.Contains("too fine", Assert.Throws<ArgumentException>(() => new RnqtItem(Paper, 5, 1, 1, 1, 1).Optimize(1e-20)).Message);
    }
}
