using Inventory.Models.Demand;
using Inventory.Models.Numerics;

namespace Inventory.Models.ContinuousReview;

/// <summary>Optima under a backorder cost per unit per time (2.2c), which is convex in Q and R.</summary>
internal static class TimeWeightedCost
{
    private const int LargestBatch = 20_000;
    private const int FewSteps = 20;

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

    /// <summary>
    /// Federgruen and Zheng's exact algorithm for whole units: start from the cheapest position, and add the cheaper
    /// neighbour while it is below the average cost. It takes Q steps, so it returns null where another search is faster.
    /// </summary>
    public static (double Quantity, double ReorderPoint)? FedergruenZheng(Item item)
    {
        int most = item.LeadTimeDemand is CountDistribution ? FewSteps : LargestBatch;
        if (item.EconomicOrderQuantity > most)
        {
            return null;
        }

        double backorder = ((CostPerUnitTime)item.Shortage).Cost, both = backorder + item.HoldingCost;
        double high = item.LeadTimeDemand.Invert(backorder / both, item.HoldingCost / both), low = high;
        double total = (item.OrderCost * item.DemandRate) + LongRunCost.Rate(item, high);
        double left = LongRunCost.Rate(item, low - 1), right = LongRunCost.Rate(item, high + 1);
        for (int quantity = 1; quantity <= LargestBatch; quantity++)
        {
            if (Math.Min(left, right) * quantity >= total)
            {
                return (quantity, low - 1);
            }

            total += Math.Min(left, right);
            (left, right) = left < right ? (LongRunCost.Rate(item, --low - 1), right) : (left, LongRunCost.Rate(item, ++high + 1));
        }

        return null;
    }
}
