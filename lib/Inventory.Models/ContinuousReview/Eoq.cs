namespace Inventory.Models.ContinuousReview;

/// <summary>The best steady cycle when demand is constant.</summary>
/// <param name="OrderQuantity">Q, in units.</param>
/// <param name="CycleLength">Q/D, the time between orders.</param>
/// <param name="MaxBacklog">The backlog just before a delivery.</param>
/// <param name="OrderingCost">Per time.</param>
/// <param name="HoldingCost">Per time.</param>
/// <param name="BackorderCost">Per time.</param>
public sealed record Eoq(
    double OrderQuantity,
    double CycleLength,
    double MaxBacklog,
    double OrderingCost,
    double HoldingCost,
    double BackorderCost)
{
    /// <summary>The sum of the three costs, per time.</summary>
    public double Cost => OrderingCost + HoldingCost + BackorderCost;

    /// <summary>
    /// Harris's economic order quantity (1.3). With a backorder cost per unit per time, each cycle ends in a planned
    /// backlog.
    /// </summary>
    public static Eoq Optimize(double demandRate, double orderCost, double holdingCost, double? backorderCost = null)
    {
        Require.Positive(orderCost, "The order cost");
        Require.Positive(demandRate, "The demand rate");
        Require.Positive(holdingCost, "The holding cost");
        double costRatio = backorderCost is { } cost ? holdingCost / Require.Positive(cost, "The backorder cost") : 0;
        double shareInStock = 1 / (1 + costRatio);
        double shareShort = costRatio * shareInStock;
        double ordering = orderCost * demandRate;
        double quantity = Math.Sqrt(2 * ordering / (holdingCost * shareInStock));

        // At the optimum, ordering costs as much as holding and backorders together.
        double orderingCost = ordering / quantity;
        return new(
            OrderQuantity: quantity,
            CycleLength: quantity / demandRate,
            MaxBacklog: shareShort * quantity,
            OrderingCost: orderingCost,
            HoldingCost: shareInStock * orderingCost,
            BackorderCost: shareShort * orderingCost);
    }
}
