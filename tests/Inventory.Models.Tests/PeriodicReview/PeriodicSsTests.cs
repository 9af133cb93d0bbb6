using CsCheck;
using Inventory.Models.Demand;
using Inventory.Models.PeriodicReview;
using Inventory.Models.Simulation;

namespace Inventory.Models.Tests;

public class PeriodicSsTests
{
    private static readonly Gen<Distribution> Laws = Seeded.Pick(
        Distribution.Poisson(0.2), Distribution.Poisson(6), Distribution.NegativeBinomial(3, 4), Distribution.Empirical([0, 0, 0, 7]), Distribution.Empirical([2, 3, 9]), Distribution.Empirical([4]));

    [Fact]
    public void Uniform_demand_has_its_known_optimum()
    {
        WholePolicy best = new PeriodicSs(Distribution.Empirical([0, 1, 2, 3]), 0, 5, 1, 9).Optimize();
        Assert.Equal((1, 5), (best.ReorderPoint, best.Level));
        Assert.Equal(4.44140625, best.Cost, 1e-12);
    }

    [Fact]
    public void The_optimum_is_the_best_of_all_pairs_and_costs_what_it_simulates() => Gen.Select(Laws, Seeded.Pick(0, 1, 3), Seeded.Pick(0, 3, 60), Seeded.LogUniform(0.5, 30)).ForAll(30, drawn =>
    {
        var (law, lead, order, penalty) = drawn;
        PeriodicSs item = new(law, lead, order, 1, penalty);
        WholePolicy best = item.Optimize();
        Near.Relative((from level in Enumerable.Range(-2, 70) from gap in Enumerable.Range(1, 60) select item.Cost(level - gap, level)).Min(), best.Cost, 1e-10);
        Estimate run = Simulator.Run(new(Policy.Ss(best.ReorderPoint, best.Level, 1), DemandProcess.PerPeriod(law), LeadTime.Fixed(lead), 12_600, 4) { Costs = new(order, 1, Backorder: penalty) }).Cost;
        Assert.Equal(best.Cost, run.Value, run.HalfLength(0.9999) + 1e-9);
    });

    [Fact]
    public void Continuous_or_vast_demand_is_refused()
    {
        Assert.Contains("poisson", Assert.Throws<ArgumentException>(() => new PeriodicSs(Distribution.Normal(5, 1), 0, 1, 1, 1)).Message);
        Assert.Contains("larger units", Assert.Throws<ArgumentException>(() => new PeriodicSs(Distribution.Poisson(1e4), 0, 1e9, 1, 9).Optimize()).Message);
    }
}
