using Inventory.Models.Demand;
using Inventory.Models.Numerics;

namespace Inventory.Models.ContinuousReview;

/// <summary>
/// The long-run cost is [AD + ∫G]/Q over positions R to R + Q, where G(y) is the cost rate at position y.
/// G falls and then rises, so the best range is the set where G is below the optimal cost.
/// </summary>
internal static class LongRunCost
{
    private const int MostRounds = 200;

    /// <summary>G(y), without any charge per stock-out occasion.</summary>
    public static double Rate(Item item, double position)
    {
        Distribution demand = item.LeadTimeDemand;
        Losses at = demand.At(position);
        return (item.HoldingCost * at.Surplus) + item.Shortage switch
        {
            CostPerUnit perUnit => perUnit.Cost * item.DemandRate * (at.Survival + (demand.IsWhole ? at.Density : 0)),
            CostPerUnitTime perTime => perTime.Cost * at.Loss,
            _ => 0,
        };
    }

    /// <summary>
    /// Takes the range where G is below the current cost, and that range's cost as the next. This is
    /// Newton's method on the area between G and the level, so it descends to the global minimum.
    /// </summary>
    public static (double Quantity, double ReorderPoint) Minimum(Item item, double? bound)
    {
        var (quantity, low) = item.Shortage is CostPerUnitTime ? TimeWeightedCost.Minimum(item, CostModel.SingleOrder) : new SingleOrderCost(item).Minimum();
        if (Polish(item, quantity, low, bound) is { } polished)
        {
            return polished;
        }

        double level = Qr.Cost(item, quantity, low, CostModel.LongRun), atBound = bound is null ? double.PositiveInfinity : Rate(item, bound.Value);
        double Excess(double position) => Rate(item, position) - level;

        for (int round = 0; round < MostRounds; round++)
        {
            if (Inside(Excess, low, quantity) is not { } inside)
            {
                break;
            }

            double nextLow = atBound <= level ? bound.GetValueOrDefault() : Root.From(Excess, inside, Math.Min(low - inside, -quantity / 4), bound);
            double nextQuantity = Root.From(Excess, inside, Math.Max(low + quantity - inside, quantity / 4)) - nextLow;
            if (nextQuantity <= 0)
            {
                break;
            }

            double cost = Qr.Cost(item, nextQuantity, nextLow, CostModel.LongRun), gain = level - cost;
            if (gain < -1e-12 * level)
            {
                break;
            }

            (quantity, low, level) = (nextQuantity, nextLow, cost);
            if (gain <= 1e-13 * level)
            {
                break;
            }
        }

        return (quantity, low);
    }

    // Newton's method on both ends at once. The cost is stationary at the optimum, so each end just moves to where G meets it.
    private static (double, double)? Polish(Item item, double quantity, double low, double? bound)
    {
        Distribution demand = item.LeadTimeDemand;
        double holding = item.HoldingCost, perUnit = item.Shortage is CostPerUnit unit ? unit.Cost * item.DemandRate : 0, perTime = item.Shortage is CostPerUnitTime time ? time.Cost : 0;
        for (int round = 0; round < 8 && !(low <= bound) && quantity > 0.05 * demand.StandardDeviation; round++)
        {
            Losses left = demand.At(low), right = demand.At(low + quantity);
            double backlog = (left.SecondLoss - right.SecondLoss) / 2, stock = (quantity * PositionAverages.NetStock(demand, low, quantity)) + backlog;
            double cost = ((item.OrderCost * item.DemandRate) + (holding * stock) + (perUnit * (left.Loss - right.Loss)) + (perTime * backlog)) / quantity;
            double Slope(in Losses at) => (holding * at.Cdf) - (perUnit * at.Density) - (perTime * at.Survival);
            double Step(in Losses at) => (cost - (holding * at.Surplus) - (perUnit * at.Survival) - (perTime * at.Loss)) / Slope(at);
            if (!(Slope(left) < 0 && Slope(right) > 0))
            {
                break;
            }

            double down = Step(left), up = Step(right);
            (low, quantity) = (low + down, quantity + up - down);
            if (Math.Abs(down) + Math.Abs(up) <= 1e-8 * Math.Min(Math.Min(quantity, demand.StandardDeviation), (low - bound) ?? quantity))
            {
                return (quantity, low);
            }
        }

        return null;
    }

    // A point of the range where G is below the level, by golden section; there is one unless rounding hides it.
    private static double? Inside(Func<double, double> excess, double low, double width)
    {
        double middle = low + (width / 2);
        if (excess(middle) < 0)
        {
            return middle;
        }

        double lowest = Minimizer.Between(excess, low, low + width);
        return excess(lowest) < 0 ? lowest : null;
    }
}
