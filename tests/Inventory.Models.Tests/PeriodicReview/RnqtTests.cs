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
    public void Normal_averages_match_plain_double_quadrature()
    {
        var cases = Gen.Select(
            Seeded.LogUniform(1e-3, 1e9),
            Seeded.LogUniform(0.01, 5),
            Seeded.Pick(0, 0.01, 5),
            Seeded.LogUniform(0.01, 30),
            Seeded.Pick(0, 0.01, 1, 8),
            Seeded.LogUniform(0.1, 100));
        cases.ForAll(60, drawn =>
        {
            var (rate, variation, leadTime, interval, batchInTime, backorderCost) = drawn;
            RnqtItem item = new(new("normal", rate, rate * variation), leadTime, 1, 1, 1, backorderCost);
            RnqtResult best = item.BestReorderPoint(batchInTime * rate, interval);
            Near.Relative(Average(item, best, (law, y) => law.Loss(y)), best.MeanBacklog, 1e-6, "backlog");
            Near.Relative(Average(item, best, (law, y) => law.Surplus(y)), best.MeanStock, 1e-6, "stock");
            Assert.Equal(backorderCost / (1 + backorderCost), Average(item, best, (law, y) => law.Cdf(y)), 1e-6);
        });
    }

    [Theory]
    [InlineData(4, 2, 9, 6, 0.7)]
    [InlineData(4, 0, -2, 11, 3)]
    [InlineData(0.1, 1, 0, 1, 5)]
    [InlineData(300, 1, 900, 100, 2.5)]
    public void Poisson_averages_match_the_simulator(double rate, double lead, double r, double batch, double interval)
    {
        RnqtResult exact = new RnqtItem(StationaryDemand.Poisson(rate), lead, 2, 20, 1, 9).Evaluate(r, batch, interval);
        double horizon = Math.Round(2e5 / rate / interval) * interval;
        Policy policy = Policy.Rnqt(r, batch, interval);
        SimulationResult run = Simulator.Run(new(policy, DemandProcess.Poisson(rate), LeadTime.Fixed(lead), horizon, 2)
        {
            Costs = new(20, 1, Backorder: 9, Review: 2),
            WarmUp = 50 * interval,
        });
        Near.Simulated(exact.Cost, run.Cost, 0.01 * exact.Cost);
        Near.Simulated(exact.ReadyRate, run.ReadyRate, 0.01);
        double tolerance = (4 * run.OrderRate.StandardError * interval) + 1e-9;
        Assert.Equal(exact.OrderProbability, run.OrderRate.Value * interval, tolerance);
    }

    [Fact]
    public void The_search_finds_the_best_point_of_the_whole_grid()
    {
        var cases = Gen.Select(
            Gen.Bool,
            Seeded.Pick(0, 1, 30),
            Seeded.Pick(0, 5, 80),
            Seeded.LogUniform(0.5, 50),
            Seeded.Pick(0, 3),
            Seeded.Pick<double?>(null, 0, 20));
        cases.ForAll(24, drawn =>
        {
            var (whole, reviewCost, orderCost, backorderCost, leadTime, least) = drawn;
            StationaryDemand demand = whole ? StationaryDemand.Poisson(4) : new("normal", 4, 2);
            RnqtItem item = new(demand, leadTime, reviewCost, orderCost, 2, backorderCost) { MinReorderPoint = least };
            RnqtResult best = item.Optimize(0.5, 2);
            var allCosts =
                from timeSteps in Enumerable.Range(1, 40)
                from batchSteps in Enumerable.Range(whole ? 1 : 0, 35)
                select item.BestReorderPoint(2 * batchSteps, timeSteps / 2.0).Cost;
            Near.Relative(allCosts.Min(), best.Cost, 1e-9);

            double[] neighbours = [best.ReorderPoint - 1, best.ReorderPoint + 1];
            foreach (double r in neighbours.Where(r => least is null || r >= least))
            {
                Assert.True(item.Evaluate(r, best.BatchSize, best.ReviewInterval).Cost >= best.Cost);
            }
        });
    }

    [Theory]
    [InlineData("poisson", null)]
    [InlineData("poisson", -250_000.0)]
    [InlineData("normal", null)]
    public void A_very_large_batch_is_the_best_of_all(string family, double? least)
    {
        RnqtItem item = new(new(family, 18_300, Math.Sqrt(18_300)), 0, 1, 5000, 1, 0.002) { MinReorderPoint = least };
        double Cost(double batch) => item.BestReorderPoint(Math.Round(batch), 7).Cost;
        Near.Relative(BruteForce.Least(Cost, BruteForce.Even(0, 1e6, 100)), item.OptimizeAt(7).Cost, 1e-9);
    }

    [Fact]
    public void Order_up_to_is_the_least_upper_bound()
    {
        RnqtItem item = new(Paper, 5, 1, 50, 10, 100);
        double Cost(double interval) => item.BestReorderPoint(0, interval).UpperBound;
        Near.Relative(BruteForce.Least(Cost, BruteForce.Even(0.05, 20, 100)), item.OptimizeOrderUpTo().Cost, 1e-10);
    }

    [Fact]
    public void Negative_demand_is_reported()
    {
        RnqtItem item = new(Paper, 5, 1, 1, 1, 1);
        Assert.Contains("negative in 15%", item.BestReorderPoint(0, 0.1).Note);
        Assert.Empty(item.Optimize().Note);
    }

    [Fact]
    public void Every_edge_is_reported_in_words()
    {
        static void IsAtBound(RnqtResult result, string words)
        {
            Assert.Equal(Outcome.AtBound, result.Outcome);
            Assert.Contains(words, result.Note);
        }

        IsAtBound(new RnqtItem(Paper, 5, 0, 0, 1, 10).Optimize(), "single time step");

        RnqtItem held = new(Paper, 5, 1, 250, 10, 1) { MinReorderPoint = 90 };
        IsAtBound(held.BestReorderPoint(10, 1), "bound of 90");
        IsAtBound(held.OptimizeAt(1), "bound of 90");
        IsAtBound(held.Optimize(), "bound of 90");
        IsAtBound(held.OptimizeOrderUpTo(), "bound of 90");

        RnqtItem slow = new(StationaryDemand.Poisson(0.1), 1, 0, 0.01, 10, 1);
        IsAtBound(slow.OptimizeAt(1, batchStep: 12), "single batch step");
        IsAtBound((slow with { MinReorderPoint = 2.5 }).OptimizeAt(1), "bound of 3");
        Assert.Contains("no stock", slow.OptimizeAt(1).Note);
    }

    [Fact]
    public void Bad_items_name_the_fix()
    {
        static string Refusal(Func<object> call) => Assert.Throws<ArgumentException>(call).Message;
        RnqtItem item = new(Paper, 5, 1, 1, 1, 1);
        Assert.Contains("normal or poisson", Refusal(() => (item with { Demand = new("gamma", 1, 1) }).Optimize()));
        Assert.Contains("too fine", Refusal(() => item.Optimize(1e-20)));
    }

    // The mean of a function of the demand and the position, over an interval and over the positions.
    private static double Average(RnqtItem item, RnqtResult policy, Func<Distribution, double, double> measure)
    {
        double OverPositions(double time)
        {
            Distribution demand = item.Demand.Over(item.LeadTime + time);
            double At(double share) => measure(demand, policy.ReorderPoint + (share * policy.BatchSize));
            return policy.BatchSize == 0 ? At(0) : Integrate.GaussKronrod(At, 0, 1, 1e-9, 7, 21);
        }

        return Integrate.GaussKronrod(OverPositions, 0, policy.ReviewInterval, 1e-9, 12, 21) / policy.ReviewInterval;
    }
}
