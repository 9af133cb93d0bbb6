using CsCheck;
using Inventory.Models.Demand;
using Inventory.Models.Perishable;
using Inventory.Models.Simulation;

namespace Inventory.Models.Tests.Perishable;

public class RenewalItemTests
{
    [Theory]
    [InlineData("gamma", 1, 9, 4)]
    [InlineData("gamma", 0.5, 7, 0)]
    [InlineData("gamma", 0.7, 12, 6)]
    [InlineData("normal", 0.25, 10, 4)]
    public void The_reorder_point_cost_is_exact_for_any_gaps(string family, double cv, int quantity, int reorderPoint)
    {
        var gap = Distribution.Named(family, 0.2, 0.2 * cv);
        QrtResult formula = new RenewalItem(gap, 1, 20, 1, 5).EvaluateQr(quantity, reorderPoint);
        var policy = Policy.Qr(quantity, reorderPoint);
        SimulationResult run = Simulator.Run(new(policy, DemandProcess.Renewal(gap), LeadTime.Fixed(1), 10_000, 1)
        {
            Unmet = UnmetDemand.Lost,
            Costs = new(20, 1, 5),
        });
        Near.Simulated(formula.Cost, run.Cost, 0.05);
        Near.Simulated(formula.HoldingCost, run.MeanStock, 0.02);
    }

    [Fact]
    public void With_exponential_gaps_both_policies_are_special_cases_of_the_perishable_model()
    {
        RenewalItem renewal = new(Distribution.Exponential(0.2), 1, 20, 1, 5);
        PerishableItem keeps = new(5, 1, double.PositiveInfinity, 20, 1, 0);
        Near.Relative(keeps.Evaluate(15, 0, 2.4, 5).Cost, renewal.EvaluateQt(15, 2.4).Cost, 1e-12);
        Near.Relative(keeps.Evaluate(15, 4, lostSaleCost: 5).Cost, renewal.EvaluateQr(15, 4).Cost, 1e-12);
        Near.Relative(keeps.OptimizeAtPrice(5).Cost, renewal.OptimizeQr().Cost, 1e-12);
    }

    [Fact]
    public void A_timer_is_called_approximate_unless_demand_is_poisson()
    {
        RenewalItem erlang = new(Distribution.Gamma(0.2, 0.1), 1, 20, 1, 15);
        Assert.Contains("approximate", erlang.EvaluateQt(15, 2.4).Note);
        Assert.Contains("approximate", erlang.OptimizeQt().Note);
        Assert.Empty(erlang.OptimizeQr().Note);
        Assert.Empty(new RenewalItem(Distribution.Exponential(0.2), 1, 20, 1, 15).OptimizeQt().Note);
    }

    [Fact]
    public void Both_optima_match_an_unpruned_search()
    {
        Gen<RenewalItem> items =
            from law in Seeded.Pick<(string Family, double Cv)>(("gamma", 1), ("gamma", 0.5), ("normal", 0.25))
            from rate in Seeded.LogUniform(0.3, 12)
            from orderCost in Seeded.LogUniform(1, 50)
            from price in Seeded.LogUniform(0.5, 30)
            select new RenewalItem(Distribution.Named(law.Family, 1 / rate, law.Cv / rate), 1, orderCost, 1, price);
        items.ForAll(40, item =>
        {
            double leastQr = PerishableItemTests.Policies(60).Min(policy => item.EvaluateQr(policy.Q, policy.R).Cost);
            Near.Relative(leastQr, item.OptimizeQr().Cost, 1e-12);

            double LeastQt(int q) => BruteForce.Least(
                time => item.EvaluateQt(q, time).Cost, BruteForce.Even(0, (q + 40) / item.DemandRate, 30), 10);
            Near.Relative(Enumerable.Range(1, 60).Min(LeastQt), item.OptimizeQt().Cost, 1e-7);
        });
    }
}
