using Inventory.Models.ContinuousReview;
using Inventory.Models.Demand;
using Inventory.Models.PeriodicReview;
using Inventory.Models.Simulation;

namespace Inventory.Models.Tests.Simulation;

// Each exact formula against the simulator, on a seeded grid.
public class FormulaAgreementTests
{
    public static IEnumerable<object[]> Grid =>
        from lead in new[] { 0, 0.5, 4 } from quantity in new[] { 1, 6, 30 } from safety in new[] { -3, 0, 2 } select new object[] { lead, quantity, safety };

    [Theory]
    [MemberData(nameof(Grid))]
    public void Poisson_demand_matches_under_all_three_shortage_costs(double lead, int quantity, int safety)
    {
        double reorderPoint = (4 * lead) + safety;
        Scenario scenario = new(Policy.Qr(quantity, reorderPoint), DemandProcess.Poisson(4), LeadTime.Fixed(lead), 9000, 1);
        foreach (var (rule, costs) in new (Shortage, Costs)[] { (new CostPerUnit(3), new(5, 1, Shortage: 3)), (new CostPerUnitTime(9), new(5, 1, Backorder: 9)), (new CostPerStockout(7), new(5, 1, Stockout: 7)) })
        {
            QrResult formula = Qr.Evaluate(new(Distribution.Poisson(4 * lead), 4, 5, 1, rule), quantity, reorderPoint);
            SimulationResult run = Simulator.Run(scenario with { Costs = costs });
            Near.Simulated(formula.Cost, run.Cost, 0.02 * formula.Cost, "cost");
            Near.Simulated(formula.MeanStock, run.MeanStock, 0.1, "stock");
            Near.Simulated(formula.MeanBacklog, run.MeanBacklog, 0.1, "backlog");
            Near.Simulated(formula.CycleService, run.CycleService, 0.01, "cycle service");
            Near.Simulated(formula.FillRate, run.FillRate, 0.01, "fill rate");
            Near.Simulated(formula.FillRate, run.ReadyRate, 0.01, "ready rate");
        }
    }

    // Demand in lumps leaves the position uniform, so stock, backlog and the ready rate stay exact. The fill rate does not.
    [Theory]
    [InlineData("gamma", 10, 12, 25.5, 30.2)]
    [InlineData("gamma", 0.001, 0.003, 0.002, 0.004)]
    [InlineData("normal", 1e9, 1e8, 2.7e8, 3.9e9)]
    [InlineData("negative-binomial", 2, 3, 5, 9)]
    public void Lumpy_demand_matches_in_stock_and_backlog(string family, double rate, double deviation, double quantity, double reorderPoint)
    {
        StationaryDemand demand = new(family, rate, deviation);
        QrResult formula = Qr.Evaluate(new(demand.Over(4), rate, 1, 1, new CostPerUnitTime(9)), quantity, reorderPoint);
        SimulationResult run = Simulator.Run(new(Policy.Qr(quantity, reorderPoint), DemandProcess.PerPeriod(demand.Over(1)), LeadTime.Fixed(4), 40_000, 1) { Costs = new(1, 1, Backorder: 9) });
        Near.Simulated(formula.Cost, run.Cost, 0.02 * formula.Cost, "cost");
        Near.Simulated(formula.MeanStock, run.MeanStock, 0.02 * formula.MeanStock, "stock");
        Near.Simulated(formula.FillRate, run.ReadyRate, 0.01, "ready rate");
    }

    [Theory]
    [InlineData(0, 1, 5)]
    [InlineData(2, 0.5, 9)]
    [InlineData(1, 4, 24)]
    public void Ordering_up_to_a_level_matches(double lead, double interval, double level)
    {
        OrderUpToResult formula = new OrderUpTo(StationaryDemand.Poisson(4), lead, 5, 1, 3).EvaluateExactly(interval, level);
        SimulationResult run = Simulator.Run(new(Policy.Ts(interval, level), DemandProcess.Poisson(4), LeadTime.Fixed(lead), 8000, 1) { Costs = new(Review: 5, Holding: 1, Shortage: 3) });
        Near.Simulated(formula.Cost, run.Cost, 0.1, "cost");
        Near.Simulated(formula.FillRate, run.FillRate, 0.01, "fill rate");
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.5)]
    [InlineData(1)]
    public void The_best_review_interval_matches_a_search_and_its_cost_is_close(double waits)
    {
        OrderUpTo model = new(StationaryDemand.Poisson(20), 1, 30, 1, 20) { Unmet = new(waits, 10) };
        OrderUpToResult best = model.Optimize();
        Assert.True(best.Cost <= BruteForce.Even(0.5, 4, 200).Min(t => Enumerable.Range(30, 100).Min(s => model.Evaluate(t, s).Cost)) * (1 + 1e-4));
        Scenario scenario = new(Policy.Ts(best.ReviewInterval, best.Level), DemandProcess.Poisson(20), LeadTime.Fixed(1), 3000, 1);
        Near.Relative(Simulator.Run(scenario with { Unmet = UnmetDemand.Mixed(waits), Costs = new(Review: 30, Holding: 1, Shortage: 20, LostSale: 10) }).Cost.Value, best.Cost, 0.015);
    }
}
