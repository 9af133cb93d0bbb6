using Inventory.Models.Demand;
using Inventory.Models.Simulation;

namespace Inventory.Models.CompoundDemand;

/// <summary>
/// An item whose customers come after gamma-distributed gaps and take gamma-distributed amounts; a deviation of 0 makes
/// either constant. Unmet demand waits. Equation numbers are those of the chapter "The (s,S)-model".
/// </summary>
/// <param name="InterarrivalMean">E[A], the mean time between customers.</param>
/// <param name="InterarrivalSd">Its standard deviation; equal to the mean for Poisson arrivals.</param>
/// <param name="SizeMean">E[D], the mean amount that a customer takes.</param>
/// <param name="SizeSd">Its standard deviation.</param>
/// <param name="LeadTime">E[L].</param>
/// <param name="LeadTimeSd">Its standard deviation. The exact method takes the supplier of <see cref="Simulation.LeadTime.Sequential"/>.</param>
public sealed record SsItem(double InterarrivalMean, double InterarrivalSd, double SizeMean, double SizeSd, double LeadTime, double LeadTimeSd = 0)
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
    public double EconomicGap => Math.Sqrt(2 * OrderCost * DemandRate / Require.Positive(HoldingCost, "The holding cost"));

    /// <summary>This item under (s,S), ready for the simulator, with so many customers over all replications.</summary>
    public Scenario Scenario(double reorderPoint, double orderUpTo, ulong seed, double customers = 1e6) => new(
        Policy.Ss(reorderPoint, orderUpTo),
        DemandProcess.Renewal(Distribution.Gamma(InterarrivalMean, InterarrivalSd), Distribution.Gamma(SizeMean, SizeSd)),
        Simulation.LeadTime.Sequential(LeadTime, LeadTimeSd),
        customers * InterarrivalMean / 20,
        seed)
    {
        InitialStock = orderUpTo,
        Costs = new(OrderCost, HoldingCost, Backorder: BackorderCost),
    };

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

/// <summary>An (s,S) policy and its long-run averages.</summary>
public sealed record SsResult
{
    /// <summary>s: order when the position is at or below it.</summary>
    public double ReorderPoint => OrderUpTo - Gap;

    /// <summary>S.</summary>
    public double OrderUpTo { get; internal init; }

    /// <summary>Δ = S − s.</summary>
    public double Gap { get; internal init; }

    /// <summary>P₂, the share of demand met from stock.</summary>
    public double FillRate { get; internal init; }

    /// <summary>P₁, the share of time with stock on hand.</summary>
    public double ReadyRate { get; internal init; }

    /// <summary>Units on hand.</summary>
    public double MeanStock { get; internal init; }

    /// <summary>Units on backorder.</summary>
    public double MeanBacklog { get; internal init; }

    /// <summary>E[U], how far below s the position is when an order is placed.</summary>
    public double MeanUndershoot { get; internal init; }

    /// <summary>Orders per time (5.14).</summary>
    public double OrderRate { get; internal init; }

    /// <summary>Per time, at the item's prices (5.51).</summary>
    public double Cost { get; internal init; }

    /// <summary>Whether the answer sits on an edge, such as S = 0.</summary>
    public Outcome Outcome { get; internal init; }

    /// <summary>An assumption that the answer strains, in words; else empty.</summary>
    public string Note { get; internal init; } = "";
}
