using Inventory.Models.Demand;

namespace Inventory.Models.ContinuousReview;

/// <summary>Long-run means when the inventory position is uniform between R and R + Q, or on R + 1 … R + Q for whole units.</summary>
/// <param name="Stock">On hand (2.1).</param>
/// <param name="Backlog">On backorder.</param>
/// <param name="Unfilled">The share of demand that has to wait.</param>
internal readonly record struct PositionAverages(double Stock, double Backlog, double Unfilled)
{
    public static double NetStock(Distribution demand, double reorderPoint, double quantity) => ((demand.IsWhole ? quantity + 1 : quantity) / 2) + (reorderPoint - demand.Mean);

    public static PositionAverages Over(Distribution demand, double reorderPoint, double quantity, in Losses low)
    {
        // Across a very short range the differences below are rounding noise, and the midpoint is better.
        if (!demand.IsWhole && quantity < 1e-5 * Math.Min(demand.StandardDeviation, reorderPoint - demand.Minimum))
        {
            Losses middle = demand.At(reorderPoint + (quantity / 2));
            return new(middle.Surplus, middle.Loss, middle.Survival);
        }

        // Difference the side that is small; the other follows from stock − backlog = net stock.
        Losses high = demand.At(reorderPoint + quantity);
        double unit = demand.IsWhole ? 1 : 0, net = NetStock(demand, reorderPoint, quantity);
        if (net >= 0)
        {
            double backlog = Math.Max(0, (low.SecondLoss - high.SecondLoss - (unit * (low.Loss - high.Loss))) / (2 * quantity));
            return new(net + backlog, backlog, Math.Clamp((low.Loss - high.Loss) / quantity, 0, 1));
        }

        double stock = Math.Max(0, (high.SecondSurplus - low.SecondSurplus + (unit * (high.Surplus - low.Surplus))) / (2 * quantity));
        return new(stock, stock - net, Math.Clamp(1 - ((high.Surplus - low.Surplus) / quantity), 0, 1));
    }
}
