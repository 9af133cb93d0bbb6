using Inventory.Models.CompoundDemand;
using Inventory.Models.ContinuousReview;
using Inventory.Models.Demand;
using Inventory.Models.PeriodicReview;
using Inventory.Models.Perishable;
using Inventory.Models.Simulation;

namespace Inventory.Models.Tests.Simulation;

// The simulator's 95% intervals against exact values, over many seeds.
public class CoverageTests
{
    private const int Seeds = 400;

    // Three binomial deviations either side of 95% of 400.
    private const int FewestCovered = 367;
    private const int MostCovered = 393;

    [Fact]
    public void An_ordinary_run_covers_as_often_as_it_says_and_has_no_note()
    {
        var (exact, scenario) = PoissonQr(rate: 4, lead: 1, quantity: 6, reorderPoint: 4, horizon: 200);
        SimulationResult[] runs = Runs(scenario);
        Assert.All(Measures(exact), measure => Assert.InRange(Covered(runs, measure), FewestCovered, MostCovered));
        Assert.All(runs, run => Assert.Empty(run.Note));
    }

    [Theory]
    [InlineData(2, 5, 20, 21, 500)] // half of the runs see no shortage
    [InlineData(2, 5, 20, 19, 500)] // a handful of shortages
    [InlineData(2, 5, 20, 17, 500)] // a few dozen
    [InlineData(2, 5, 20, 15, 500)]
    [InlineData(2, 5, 20, 21, 50)] // five cycles a replication
    [InlineData(2, 5, 20, 8, 50)]
    [InlineData(2, 1, 300, 0, 400)] // a batch too large for the demand to scatter its phase
    [InlineData(2, 100, 10, 190, 300)] // a lead time beyond a tenth of the horizon
    [InlineData(2, 100, 10, 225, 300)] // rare shortages that come in clusters
    public void Short_runs_and_rare_shortages_cover_at_least_as_often(double rate, double lead, int quantity, int reorderPoint, double horizon)
    {
        var (exact, scenario) = PoissonQr(rate, lead, quantity, reorderPoint, horizon);
        SimulationResult[] runs = Runs(scenario);
        Assert.All(Measures(exact), measure => Assert.InRange(Covered(runs, measure), FewestCovered, Seeds));
    }

    [Fact]
    public void A_horizon_that_cuts_a_review_interval_covers()
    {
        OrderUpToResult exact = new OrderUpTo(StationaryDemand.Poisson(40), 1, 50, 1, 3).EvaluateExactly(4, 200);
        Scenario scenario = new(Policy.Ts(4, 200), DemandProcess.Poisson(40), LeadTime.Fixed(1), 45, 0) { Costs = new(Review: 50, Holding: 1, Shortage: 3) };
        Assert.InRange(Covered(Runs(scenario), (exact.Cost, run => run.Cost)), FewestCovered, MostCovered);
    }

    [Theory]
    [InlineData(3)]
    [InlineData(6.5)]
    public void Common_and_rare_perishing_cover(double life)
    {
        PerishableItem item = new(3, 1, life, 50, 1, 10);
        QrtResult exact = item.Evaluate(8, 3, 2);
        SimulationResult[] runs = Runs(ArrivalAgeing.Scenario(item, 8, 3, 2, 0, 8000) with { ShelfLife = ShelfLife.FromUnpacking(life) });
        Assert.InRange(Covered(runs, (exact.Cost, run => run.Cost)), FewestCovered, Seeds);
        Assert.InRange(Covered(runs, (exact.PerishingCost, run => run.PerishingCost)), FewestCovered, Seeds);
        Assert.InRange(Covered(runs, (exact.LostFraction, run => run.LostFraction)), FewestCovered, Seeds);
    }

    [Fact]
    public void The_warm_up_outlasts_a_long_lead_time()
    {
        Scenario batches = new CompoundPoissonItem(1000, 1, 10, 50, 0.1, 2).Scenario(Policy.Qr(1070, 9979), 1);
        Near.Simulated(104.92, Simulator.Run(batches).Cost, 5);

        SsItem item = new(0.001, 0.001, 1, 0.5, 30);
        SsResult exact = SsModel.Exact(item).Evaluate(30_000, 31_000);
        Near.Simulated(exact.MeanStock, Simulator.Run(item.Scenario(30_000, 31_000, 1)).MeanStock, 0.15 * exact.MeanStock);
    }

    [Fact]
    public void The_warm_up_outlasts_a_large_opening_stock()
    {
        var (exact, scenario) = PoissonQr(4, 1, 6, 4, 200);
        Near.Simulated(exact.MeanStock, Simulator.Run(scenario with { InitialStock = 5000 }).MeanStock, 0.2);
    }

    [Fact]
    public void A_shortage_that_is_never_seen_gets_a_bound_and_a_note()
    {
        SimulationResult run = Simulator.Run(PoissonQr(2, 5, 20, 40, 500).Scenario);
        Assert.Equal(1, run.FillRate.Value);
        Assert.InRange(run.FillRate.HalfLength(), 3.0 / 1000, 4.0 / 1000);
        Assert.Contains("never seen", run.FillRate.ToString());
        Assert.Contains("never seen", run.Note);
        Assert.Empty(run.MeanStock.Note);
        Assert.Equal(new Estimate(0, 0, 20), run.LostFraction);
    }

    [Fact]
    public void A_run_that_is_too_short_says_so()
    {
        Scenario scenario = PoissonQr(2, 5, 20, 8, 500).Scenario;
        Assert.Empty(Simulator.Run(scenario).Note);
        Assert.Contains("lengthen the horizon", Simulator.Run(scenario with { Horizon = 50 }).Cost.Note);
        Assert.Contains("lengthen the horizon", Simulator.Run(scenario with { Replications = 1 }).Cost.Note);
        Assert.Contains("warm-up of 2 is too short", Simulator.Run(scenario with { WarmUp = 2 }).Cost.Note);
        Scenario neverOrders = scenario with { Policy = Policy.Qr(5, -1), Unmet = UnmetDemand.Lost };
        Assert.Contains("Nothing was delivered", Simulator.Run(neverOrders).Note);
        Assert.Contains("is too short", Simulator.Run(scenario with { Policy = Policy.Qr(1e12, 0) }).Cost.Note);
    }

    [Fact]
    public void A_policy_that_falls_behind_demand_is_reported()
    {
        Scenario scenario = new(new StandingOrder(), DemandProcess.Poisson(4), LeadTime.Fixed(1), 2000, 1);
        Assert.Contains("still moving", Simulator.Run(scenario).MeanBacklog.Note);
    }

    private static (QrResult Exact, Scenario Scenario) PoissonQr(double rate, double lead, int quantity, int reorderPoint, double horizon) => (
        Qr.Evaluate(new(Distribution.Poisson(rate * lead), rate, 5, 1, new CostPerUnitTime(20)), quantity, reorderPoint),
        new(Policy.Qr(quantity, reorderPoint), DemandProcess.Poisson(rate), LeadTime.Fixed(lead), horizon, 0) { Costs = new(5, 1, Backorder: 20) });

    private static (double Exact, Func<SimulationResult, Estimate> Simulated)[] Measures(QrResult exact) =>
    [
        (exact.Cost, run => run.Cost), (exact.MeanStock, run => run.MeanStock), (exact.MeanBacklog, run => run.MeanBacklog),
        (exact.FillRate, run => run.FillRate), (exact.FillRate, run => run.ReadyRate), (exact.CycleService, run => run.CycleService),
    ];

    private static SimulationResult[] Runs(Scenario scenario) =>
        [.. Enumerable.Range(0, Seeds).Select(seed => Simulator.Run(scenario with { Seed = (ulong)seed }))];

    private static int Covered(SimulationResult[] runs, (double Exact, Func<SimulationResult, Estimate> Simulated) measure) =>
        runs.Count(run => measure.Simulated(run).Covers(measure.Exact));

    private sealed class StandingOrder : Policy
    {
        public override double ReviewInterval => 1;

        public override double Order(StockState state) => 3;
    }
}
