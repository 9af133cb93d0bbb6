using Inventory.Models.Demand;
using Inventory.Models.Simulation;

namespace Inventory.Models.ContinuousReview;

/// <summary>
/// The simulator's counterpart of an <see cref="Item"/>, which gives the law of lead-time demand but no process.
/// Poisson demand has a process of its own. Any other law is met by a steady demand and a lead time that varies.
/// </summary>
internal static class QrScenario
{
    // A steady flow comes in steps that are small beside the batch and the deviation of lead-time demand.
    private const double StepsPerDeviation = 100;
    private const double FewestStepsPerBatch = 20;
    private const double MostStepsPerBatch = 5000;

    // A delivery comes before a customer of the same moment, so this share of a unit lets the last one in first.
    private const double AfterLastCustomer = 1e-5;

    // With one lead time for a whole replication, each is a single sample of it. One cycle then shows all there is.
    private const double EventsInAll = 5e7;
    private const double CyclesRunPerReplication = 5;
    private const int FewestReplications = 200;
    private const int MostReplications = 10_000;

    /// <param name="item">Its prices are those of backorders.</param>
    /// <param name="result">The policy.</param>
    /// <param name="seed">Fixes every random draw.</param>
    /// <param name="ordersMayOverlap">
    /// Whether to keep the law of the lead time with several orders outstanding, as the long-run cost assumes.
    /// </param>
    public static Scenario For(Item item, IPolicyResult result, ulong seed, bool ordersMayOverlap)
    {
        ArgumentNullException.ThrowIfNull(result);
        Distribution law = item.Checked().LeadTimeDemand;
        Scenario scenario = law.Family == "poisson"
            ? Scenario.ToCheck(
                result, DemandProcess.Poisson(item.DemandRate), LeadTime.Fixed(law.Mean / item.DemandRate), seed)
            : Steady(item, result, seed, ordersMayOverlap);
        return scenario with { Costs = Prices(item) };
    }

    public static (double Quantity, double ReorderPoint) Rule(Policy policy)
    {
        ArgumentNullException.ThrowIfNull(policy);
        return policy is BatchPolicy { ReviewInterval: 0 } rule
            ? (rule.BatchSize, rule.ReorderPoint)
            : throw policy.OutsideFamily("(Q,R) policies");
    }

    private static Scenario Steady(Item item, IPolicyResult result, ulong seed, bool ordersMayOverlap)
    {
        Distribution law = item.LeadTimeDemand;
        double batch = result.Policy.Positions is { Width: > 0 } range ? range.Width : item.EconomicOrderQuantity;
        double stepsPerBatch = Math.Ceiling(StepsPerDeviation * batch / law.StandardDeviation);
        double step = law.IsWhole ? 1 : batch / Math.Clamp(stepsPerBatch, FewestStepsPerBatch, MostStepsPerBatch);
        DemandProcess demand = DemandProcess.PerPeriod(Distribution.Constant(step), step / item.DemandRate);
        double extra = law.IsWhole ? AfterLastCustomer : 0;
        LeadTime leadTime = LeadTime.ToSell(law, extra, item.DemandRate, drawnOnce: ordersMayOverlap);
        Scenario scenario = Scenario.ToCheck(result, demand, leadTime, seed);

        // Half a step centres the positions in their range. It would tip an R that equals a value of a discrete law.
        scenario = scenario with { InitialStock = scenario.InitialStock - (law.HasDensity ? step / 2 : 0) };
        if (!ordersMayOverlap)
        {
            return scenario;
        }

        double eventsPerReplication = (law.Mean + (CyclesRunPerReplication * batch)) / step;
        return scenario with
        {
            Horizon = batch / item.DemandRate,
            Replications = (int)Math.Clamp(EventsInAll / eventsPerReplication, FewestReplications, MostReplications),
        };
    }

    private static Costs Prices(Item item)
    {
        Costs costs = new(item.OrderCost, item.HoldingCost);
        return item.Shortage switch
        {
            CostPerUnit price => costs with { Shortage = price.Cost },
            CostPerUnitTime price => costs with { Backorder = price.Cost },
            CostPerStockout price => costs with { Stockout = price.Cost },
            _ => costs,
        };
    }
}
