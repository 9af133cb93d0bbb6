using Inventory.Models.Simulation;

namespace Inventory.Models.ContinuousReview;

/// <summary>
/// A (Q,R) policy with its costs per time under one <see cref="CostModel"/>. The service measures are
/// the ones really achieved, whichever model gave the costs.
/// </summary>
public sealed record QrResult : IPolicyResult
{
    internal QrResult()
    {
    }

    /// <inheritdoc/>
    public Policy Policy => Policy.Qr(OrderQuantity, ReorderPoint);

    /// <summary>Q, in units.</summary>
    public double OrderQuantity { get; internal init; }

    /// <summary>R: order when the inventory position falls to it.</summary>
    public double ReorderPoint { get; internal init; }

    /// <summary>The sum of the ordering, holding and shortage costs, per time.</summary>
    public double Cost => OrderingCost + HoldingCost + ShortageCost;

    /// <summary>AD/Q, per time.</summary>
    public double OrderingCost { get; internal init; }

    /// <summary>h times <see cref="MeanStock"/>, per time.</summary>
    public double HoldingCost { get; internal init; }

    /// <summary>The cost of running short, per time.</summary>
    public double ShortageCost { get; internal init; }

    /// <summary>I, the mean stock on hand as the cost model reckons it.</summary>
    public double MeanStock { get; internal init; }

    /// <summary>The mean number of units on backorder.</summary>
    public double MeanBacklog { get; internal init; }

    /// <summary>F(R), the share of deliveries that find no backlog.</summary>
    public double CycleService { get; internal init; }

    /// <summary>1 − [S(R) − S(R+Q)]/Q, the share of demand met from stock.</summary>
    public double FillRate { get; internal init; }

    /// <summary>Whether an optimum sits on the bound R = 0.</summary>
    public Outcome Outcome { get; internal init; }

    /// <summary>Where the result is approximate, at a bound or absurd, in words; else empty.</summary>
    public string Note { get; internal init; } = "";

    /// <summary>The true cost of this policy with backorders, whichever model gave <see cref="Cost"/>.</summary>
    internal double LongRunCost { get; init; }
}
