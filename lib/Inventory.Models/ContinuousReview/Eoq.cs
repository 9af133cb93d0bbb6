namespace Inventory.Models.ContinuousReview;

/// <summary>The best steady cycle when demand is constant.</summary>
/// <param name="OrderQuantity">Q, in units.</param>
/// <param name="CycleLength">Q/D, the time between orders.</param>
/// <param name="MaxBacklog">The backlog just before a delivery.</param>
/// <param name="OrderingCost">Per time.</param>
/// <param name="HoldingCost">Per time.</param>
/// <param name="BackorderCost">Per time.</param>
public sealed record Eoq(double OrderQuantity, double CycleLength, double MaxBacklog, double OrderingCost, double HoldingCost, double BackorderCost)
{
    /// <summary>The sum of the three costs, per time.</summary>
    public double Cost => OrderingCost + HoldingCost + BackorderCost;

    /// <summary>Harris's economic order quantity (1.3). With a backorder cost per unit per time, each cycle ends in a planned backlog.</summary>
    public static Eoq Optimize(double demandRate, double orderCost, double holdingCost, double? backorderCost = null)
    {
        double ordering = Require.Positive(orderCost, "The order cost") * Require.Positive(demandRate, "The demand rate");
        double ratio = Require.Positive(holdingCost, "The holding cost") / (backorderCost is { } cost ? Require.Positive(cost, "The backorder cost") : double.PositiveInfinity);
        double inStock = 1 / (1 + ratio), quantity = Math.Sqrt(2 * ordering / (holdingCost * inStock)), half = ordering / quantity;
        return new(quantity, quantity / demandRate, ratio * inStock * quantity, half, inStock * half, ratio * inStock * half);
    }
}
