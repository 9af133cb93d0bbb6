using Inventory.Models.Demand;
using Inventory.Models.Numerics;

namespace Inventory.Models.ContinuousReview;

/// <summary>Optima under a backorder cost per unit per time (2.2c), which is convex in Q and R.</summary>
internal static class TimeWeightedCost
{
    /// <summary>
    /// With one order outstanding, Q² = 2AD/h + wΘ(R) and the slope in R vanishes where wS(R) = Q.
    /// For constant demand that is the long-run cost too.
    /// </summary>
    public static QrPoint Minimum(Item item, CostModel model)
    {
        Distribution demand = item.LeadTimeDemand;
        double eoq = item.EconomicOrderQuantity;
        double weight = Weight(item, model);
        double Quantity(in Losses at) => Math.Sqrt((eoq * eoq) + (weight * at.SecondLoss));
        double Descent(double reorderPoint)
        {
            Losses at = demand.At(reorderPoint);
            return (weight * at.Loss) - Quantity(at);
        }

        double step = Descent(demand.Mean) > 0 ? demand.StandardDeviation : -demand.StandardDeviation - (eoq / weight);
        double best = Root.From(Descent, demand.Mean, step);
        return new(Quantity(demand.At(best)), best);
    }

    /// <summary>w: s′/h, plus 1 if the stock is corrected for the backlog.</summary>
    public static double Weight(Item item, CostModel model)
    {
        double ratio = ((CostPerUnitTime)item.Shortage).Cost / item.HoldingCost;
        return model == CostModel.HadleyWhitin ? ratio : ratio + 1;
    }
}
