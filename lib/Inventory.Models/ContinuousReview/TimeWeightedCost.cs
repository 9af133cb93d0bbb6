using Inventory.Models.Demand;
using Inventory.Models.Numerics;

namespace Inventory.Models.ContinuousReview;

/// <summary>Optima under a backorder cost per unit per time (2.2c), which is convex in Q and R.</summary>
internal static class TimeWeightedCost
{
    /// <summary>
    /// With one order outstanding, Q² = 2AD/h + wΘ(R) and the slope in R vanishes where wS(R) = Q. The weight w
    /// is s′/h, plus 1 if the stock is corrected for the backlog. For constant demand that is the long-run cost too.
    /// </summary>
    public static (double Quantity, double ReorderPoint) Minimum(Item item, CostModel model)
    {
        Distribution demand = item.LeadTimeDemand;
        double ratio = ((CostPerUnitTime)item.Shortage).Cost / item.HoldingCost, eoq = item.EconomicOrderQuantity;
        double weight = model == CostModel.HadleyWhitin ? ratio : ratio + 1;
        double Quantity(in Losses at) => Math.Sqrt((eoq * eoq) + (weight * at.SecondLoss));
        double Descent(double reorderPoint)
        {
            Losses at = demand.At(reorderPoint);
            return (weight * at.Loss) - Quantity(at);
        }

        double best = Root.From(Descent, demand.Mean, Descent(demand.Mean) > 0 ? demand.StandardDeviation : -demand.StandardDeviation - (eoq / weight));
        return (Quantity(demand.At(best)), best);
    }
}
