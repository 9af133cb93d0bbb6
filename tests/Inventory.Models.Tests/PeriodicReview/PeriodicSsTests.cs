using CsCheck;
using Inventory.Models.Demand;
using Inventory.Models.PeriodicReview;
using Inventory.Models.Simulation;

namespace Inventory.Models.Tests;

public class PeriodicSsTests
{
    private static readonly Gen<Distribution> Laws = Seeded.Pick(
        Distribution.Poisson(0.2),
        Distribution.Poisson(6),
        Distribution.NegativeBinomial(3, 4),
        Distribution.Empirical([0, 0, 0, 7]),
        Distribution.Empirical([2, 3, 9]),
        Distribution.Empirical([4]));

    [Fact]
    public void Uniform_demand_has_its_known_optimum()
    {
        WholePolicy best = new PeriodicSs(Distribution.Empirical([0, 1, 2, 3]), 0, 5, 1, 9).Optimize();
        Assert.Equal((1, 5), (best.ReorderPoint, best.Level));
        Assert.Equal(4.44140625, best.Cost, 1e-12);
    }

    [Fact]
    public void The_optimum_is_the_best_of_all_pairs_and_costs_what_it_simulates()
    {
        Gen.Select(Laws, Seeded.Pick(0, 1, 3), Seeded.Pick(0, 3, 60), Seeded.LogUniform(0.5, 30)).ForAll(30, drawn =>
        {
            var (law, leadTime, orderCost, backorderCost) = drawn;
            PeriodicSs item = new(law, leadTime, orderCost, 1, backorderCost);
            WholePolicy best = item.Optimize();
            var allCosts =
                from level in Enumerable.Range(-2, 70)
                from gap in Enumerable.Range(1, 60)
                select item.Cost(level - gap, level);
            Near.Relative(allCosts.Min(), best.Cost, 1e-10);

            Policy policy = Policy.Ss(best.ReorderPoint, best.Level, 1);
            Scenario scenario = new(policy, DemandProcess.PerPeriod(law), LeadTime.Fixed(leadTime), 12_600, 4)
            {
                Costs = new(orderCost, 1, Backorder: backorderCost),
            };
            Estimate simulated = Simulator.Run(scenario).Cost;
            Assert.Equal(best.Cost, simulated.Value, simulated.HalfLength(0.9999) + 1e-9);
        });
    }

    [Fact]
    public void Continuous_or_vast_demand_is_refused()
    {
        static string Refusal(Func<object> call) => Assert.Throws<ArgumentException>(call).Message;
        Assert.Contains("poisson", Refusal(() => new PeriodicSs(Distribution.Normal(5, 1), 0, 1, 1, 1)));
        PeriodicSs vast = new(Distribution.Poisson(1e4), 0, 1e9, 1, 9);
        Assert.Contains("larger units", Refusal(vast.Optimize));
    }
}
