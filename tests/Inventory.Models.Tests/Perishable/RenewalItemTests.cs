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

    [Theory]
    [InlineData(1.5, 12, 6)]
    [InlineData(3, 7, 0)]
    [InlineData(10, 60, 40)]
    public void The_reorder_point_cost_is_exact_for_bursts(double cv, int quantity, int reorderPoint)
    {
        RenewalItem item = new(Distribution.Gamma(0.2, 0.2 * cv), 1, 20, 1, 5);
        QrtResult formula = item.EvaluateQr(quantity, reorderPoint);
        SimulationResult run = Simulator.Run(item.Scenario(formula, 1) with { Horizon = 40_000 });
        Near.Simulated(formula.Cost, run.Cost, 0.01 * formula.Cost);
        Near.Simulated(formula.HoldingCost, run.MeanStock, 0.01 * formula.HoldingCost);
    }

    // The renewal function tends to λL + (CV² − 1)/2, and is there once L spans many of the gamma's scales.
    [Theory]
    [InlineData(1.5, 0.001, 100)]
    [InlineData(4, 1, 1000)]
    [InlineData(10, 1e9, 5000)]
    public void A_long_lead_time_loses_what_renewal_theory_says(double cv, double rate, double leadTimeDemand)
    {
        RenewalItem item = new(Distribution.Gamma(1 / rate, cv / rate), leadTimeDemand / rate, 20, 1, 5);
        Near.Relative(leadTimeDemand + (((cv * cv) - 1) / 2), item.EvaluateQr(1, 0).LostPerCycle, 1e-9);
    }

    [Theory]
    [InlineData(2, 0.01)]
    [InlineData(10, 0.01)]
    [InlineData(10, 30)]
    public void A_short_lead_time_counts_the_whole_of_a_burst(double cv, double leadTime)
    {
        double shape = 1 / (cv * cv);
        double demands = Enumerable.Range(1, 20_000)
            .Sum(n => MathNet.Numerics.SpecialFunctions.GammaLowerRegularized(n * shape, leadTime * shape));
        RenewalItem item = new(Distribution.Gamma(1, cv), leadTime, 20, 1, 5);
        Near.Relative(demands, item.EvaluateQr(1, 0).LostPerCycle, 1e-10);
    }

    [Fact]
    public void Gaps_beyond_the_limit_are_refused()
    {
        var error = Assert.Throws<ArgumentException>(() => new RenewalItem(Distribution.Gamma(1, 10.1), 1, 20, 1, 5));
        Assert.Contains("a gamma with a CV up to 10", error.Message);
    }

    [Fact]
    public void With_bursts_both_optima_match_an_unpruned_search()
    {
        const int Largest = 150;
        Gen<(RenewalItem, double)> items =
            from cv in Seeded.LogUniform(1.01, 10)
            from rate in Seeded.LogUniform(0.1, 8)
            from leadTime in Seeded.LogUniform(0.02, 3)
            from orderCost in Seeded.LogUniform(0.1, 200)
            from price in Seeded.LogUniform(0.1, 40)
            select (new RenewalItem(Distribution.Gamma(1 / rate, cv / rate), leadTime, orderCost, 1, price), cv);
        items.ForAll(80, drawn =>
        {
            var (item, cv) = drawn;
            double leastQr = PerishableItemTests.Policies(Largest).Min(p => item.EvaluateQr(p.Q, p.R).Cost);
            Near.Relative(leastQr, item.OptimizeQr().Cost, 1e-12);

            double LeastQt(int q)
            {
                double soldOut = (q + (8 * cv * Math.Sqrt(q)) + (30 * cv * cv)) / item.DemandRate;
                return BruteForce.Least(time => item.EvaluateQt(q, time).Cost, BruteForce.Even(0, soldOut, 60), 10);
            }

            Near.Relative(Enumerable.Range(1, Largest).Min(LeastQt), item.OptimizeQt().Cost, 1e-7);
        });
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

    [Theory]
    [InlineData(0.5)]
    [InlineData(3)]
    public void An_endless_timer_is_approximate_too(double cv)
    {
        RenewalItem item = new(Distribution.Gamma(0.2, 0.2 * cv), 1, 20, 1, 15);
        QrtResult byFormula = item.EvaluateQt(15, double.PositiveInfinity);
        Assert.NotEqual(item.EvaluateQr(15, 0).Cost, byFormula.Cost, 0.1);
        Assert.Contains("approximate", byFormula.Note);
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
