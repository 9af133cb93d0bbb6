using Inventory.Models.Demand;
using Inventory.Models.Simulation;

namespace Inventory.Models.CompoundDemand;

/// <summary>
/// An item whose customers come after gamma-distributed gaps and take gamma-distributed amounts; a deviation of 0
/// makes either constant. Unmet demand waits. Equation numbers are those of the chapter "The (s,S)-model".
/// </summary>
/// <param name="InterarrivalMean">E[A], the mean time between customers.</param>
/// <param name="InterarrivalSd">Its standard deviation; equal to the mean for Poisson arrivals.</param>
/// <param name="SizeMean">E[D], the mean amount that a customer takes.</param>
/// <param name="SizeSd">Its standard deviation.</param>
/// <param name="LeadTime">E[L].</param>
/// <param name="LeadTimeSd">
/// Its standard deviation. The exact method takes the supplier of <see cref="Simulation.LeadTime.Sequential"/>.
/// </param>
public sealed record SsItem(
    double InterarrivalMean,
    double InterarrivalSd,
    double SizeMean,
    double SizeSd,
    double LeadTime,
    double LeadTimeSd = 0) : IInventoryModel<SsResult>
{
    /// <summary>K, per order.</summary>
    public double OrderCost { get; init; }

    /// <summary>h, per unit on hand per time.</summary>
    public double HoldingCost { get; init; }

    /// <summary>p, per unit on backorder per time.</summary>
    public double BackorderCost { get; init; }

    /// <summary>Units per time.</summary>
    public double DemandRate => SizeMean / InterarrivalMean;

    /// <summary>The economic order quantity, which the chapter offers as a short cut to S − s.</summary>
    public double EconomicGap =>
        Math.Sqrt(2 * OrderCost * DemandRate / Require.Positive(HoldingCost, "The holding cost"));

    private DemandProcess Customers => DemandProcess.Renewal(
        Distribution.Gamma(InterarrivalMean, InterarrivalSd), Distribution.Gamma(SizeMean, SizeSd));

    private LeadTime Supplier => Simulation.LeadTime.Sequential(LeadTime, LeadTimeSd);

    private Costs Prices => new(OrderCost, HoldingCost, Backorder: BackorderCost);

    /// <summary>The cheapest (s,S) at the item's prices, by <see cref="SsModel.Exact"/>.</summary>
    public SsResult Optimize() => SsModel.Exact(this).Optimize();

    /// <summary>The exact long-run averages of an (s,S) policy under continuous review.</summary>
    public SsResult Evaluate(Policy policy)
    {
        ArgumentNullException.ThrowIfNull(policy);
        return policy is UpToPolicy { ReviewInterval: 0 } rule
            ? SsModel.Exact(this).Evaluate(rule.ReorderPoint, rule.Level)
            : throw policy.OutsideFamily("(s,S) policies under continuous review");
    }

    /// <inheritdoc/>
    public Scenario Scenario(IPolicyResult result, ulong seed) =>
        Simulation.Scenario.ToCheck(result, Checked().Customers, Supplier, seed) with { Costs = Prices };

    /// <summary>
    /// This item under (s,S), ready for the simulator, with so many customers over all replications.
    /// </summary>
    public Scenario Scenario(double reorderPoint, double orderUpTo, ulong seed, double customers = 1e6)
    {
        double horizon = customers * InterarrivalMean / Simulation.Scenario.DefaultReplications;
        return new(Policy.Ss(reorderPoint, orderUpTo), Customers, Supplier, horizon, seed)
        {
            InitialStock = orderUpTo,
            Costs = Prices,
        };
    }

    internal SsItem Checked()
    {
        Require.Positive(InterarrivalMean, "The mean time between customers");
        Require.NonNegative(InterarrivalSd, "The deviation of the time between customers");
        Require.Positive(SizeMean, "The mean demand size");
        Require.NonNegative(SizeSd, "The deviation of the demand size");
        Require.NonNegative(LeadTime, "The lead time");
        Require.NonNegative(LeadTimeSd, "The deviation of the lead time");
        Require.NonNegative(OrderCost, "The order cost");
        Require.NonNegative(HoldingCost, "The holding cost");
        Require.NonNegative(BackorderCost, "The backorder cost");
        return this;
    }
}
