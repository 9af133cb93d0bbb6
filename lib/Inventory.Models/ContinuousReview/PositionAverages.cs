using Inventory.Models.Demand;

namespace Inventory.Models.ContinuousReview;

/// <summary>
/// Long-run means when the inventory position is uniform between R and R + Q, or on R + 1 … R + Q for whole units.
/// </summary>
/// <param name="Stock">On hand (2.1).</param>
/// <param name="Backlog">On backorder.</param>
/// <param name="Unfilled">The share of demand that has to wait.</param>
internal readonly record struct PositionAverages(double Stock, double Backlog, double Unfilled)
{
    // As a share of the distance over which the law changes.
    private const double ShortestRange = 1e-5;

    /// <summary>The mean stock less the mean backlog.</summary>
    public static double NetStock(Distribution demand, double reorderPoint, double quantity)
    {
        double meanAboveReorderPoint = (demand.IsWhole ? quantity + 1 : quantity) / 2;
        return meanAboveReorderPoint + (reorderPoint - demand.Mean);
    }

    /// <summary>The means for a policy, given the losses at R.</summary>
    public static PositionAverages Over(Distribution demand, double reorderPoint, double quantity, in Losses low)
    {
        if (IsTooShort(demand, reorderPoint, quantity))
        {
            Losses middle = demand.At(reorderPoint + (quantity / 2));
            return new(middle.Surplus, middle.Loss, middle.Survival);
        }

        // Difference the side that is small; the other follows from stock − backlog = net stock.
        Losses high = demand.At(reorderPoint + quantity);
        double unit = demand.IsWhole ? 1 : 0;
        double net = NetStock(demand, reorderPoint, quantity);
        if (net >= 0)
        {
            double shortPerCycle = low.Loss - high.Loss;
            double backlog = Math.Max(0, (low.SecondLoss - high.SecondLoss - (unit * shortPerCycle)) / (2 * quantity));
            return new(net + backlog, backlog, Math.Clamp(shortPerCycle / quantity, 0, 1));
        }

        double metPerCycle = high.Surplus - low.Surplus;
        double stock = Math.Max(0, (high.SecondSurplus - low.SecondSurplus + (unit * metPerCycle)) / (2 * quantity));
        return new(stock, stock - net, Math.Clamp(1 - (metPerCycle / quantity), 0, 1));
    }

    /// <summary>Whether differences between R and R + Q are rounding noise, so that the midpoint is better.</summary>
    public static bool IsTooShort(Distribution demand, double reorderPoint, double quantity) =>
        !demand.IsWhole && quantity < ShortestRange * Math.Min(demand.StandardDeviation, reorderPoint - demand.Minimum);

    /// <summary>F(R+Q) − F(R), from the tail in which both are small.</summary>
    public static double MassBetween(in Losses low, in Losses high) =>
        low.Cdf < 0.5 ? high.Cdf - low.Cdf : low.Survival - high.Survival;
}
