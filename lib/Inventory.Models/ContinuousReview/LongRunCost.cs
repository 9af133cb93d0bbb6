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
    private const int MostNewtonSteps = 8;
    private const double NewtonTolerance = 1e-8;

    // With Q below this share of σ, the cost is too noisy for Newton's method.
    private const double LeastQuantityForNewton = 0.05;

    // As shares of the cost: a round that gains less has converged, and one that loses more is rounding noise.
    private const double LeastGain = 1e-13;
    private const double MostLoss = 1e-12;

    /// <summary>G(y), without any charge per stock-out occasion.</summary>
    public static double Rate(Item item, double position)
    {
        Distribution demand = item.LeadTimeDemand;
        Losses at = demand.At(position);
        double shortage = item.Shortage switch
        {
            CostPerUnit perUnit => perUnit.Cost * item.DemandRate * (at.Survival + (demand.IsWhole ? at.Density : 0)),
            CostPerUnitTime perTime => perTime.Cost * at.Loss,
            _ => 0,
        };
        return (item.HoldingCost * at.Surplus) + shortage;
    }

    /// <summary>The optimum for demand with a density, with R at or above the bound if there is one.</summary>
    public static QrPoint Minimum(Item item, double? bound)
    {
        QrPoint start = item.Shortage is CostPerUnitTime
            ? TimeWeightedCost.Minimum(item, CostModel.SingleOrder)
            : new SingleOrderCost(item).Minimum();
        return ByMovingEnds(item, start, bound) ?? ByLevelSets(item, start, bound);
    }

    // Newton's method on both ends at once; null if it does not settle. The cost is stationary at the optimum, so
    // each end just moves to where G meets it.
    private static QrPoint? ByMovingEnds(Item item, QrPoint start, double? bound)
    {
        Distribution demand = item.LeadTimeDemand;
        var prices = Prices.Of(item);
        var (quantity, low) = start;
        for (int step = 0; step < MostNewtonSteps; step++)
        {
            bool smooth = quantity > LeastQuantityForNewton * demand.StandardDeviation;
            if (low <= bound || !smooth)
            {
                return null;
            }

            Losses left = demand.At(low);
            Losses right = demand.At(low + quantity);
            bool spansMinimum = prices.Slope(left) < 0 && prices.Slope(right) > 0;
            if (!spansMinimum)
            {
                return null;
            }

            double cost = prices.Cost(quantity, PositionAverages.NetStock(demand, low, quantity), left, right);
            double leftMove = prices.MoveToLevel(left, cost);
            double rightMove = prices.MoveToLevel(right, cost);
            low += leftMove;
            quantity = quantity + rightMove - leftMove;

            double roomAboveBound = (low - bound) ?? quantity;
            double scale = Math.Min(Math.Min(quantity, demand.StandardDeviation), roomAboveBound);
            if (Math.Abs(leftMove) + Math.Abs(rightMove) <= NewtonTolerance * scale)
            {
                return new(quantity, low);
            }
        }

        return null;
    }

    // Takes the range where G is below the current cost, and that range's cost as the next. This is Newton's method
    // on the area between G and the level, so it descends to the global minimum.
    private static QrPoint ByLevelSets(Item item, QrPoint start, double? bound)
    {
        QrPoint best = start;
        double level = QrCost.Of(item, best.Quantity, best.ReorderPoint, CostModel.LongRun);
        double rateAtBound = bound is null ? double.PositiveInfinity : Rate(item, bound.Value);
        for (int round = 0; round < MostRounds; round++)
        {
            if (RangeBelow(item, level, best, bound, rateAtBound) is not { } next)
            {
                break;
            }

            double cost = QrCost.Of(item, next.Quantity, next.ReorderPoint, CostModel.LongRun);
            double gain = level - cost;
            if (gain < -MostLoss * level)
            {
                break;
            }

            best = next;
            level = cost;
            if (gain <= LeastGain * level)
            {
                break;
            }
        }

        return best;
    }

    // The positions at which G is below the level, sought around a range near them. Null if rounding hides them.
    private static QrPoint? RangeBelow(Item item, double level, QrPoint near, double? bound, double rateAtBound)
    {
        Func<double, double> excess = position => Rate(item, position) - level;
        var (width, low) = near;
        if (PointBelowZero(excess, low, width) is not { } inside)
        {
            return null;
        }

        double left = rateAtBound <= level
            ? bound.GetValueOrDefault()
            : Root.From(excess, inside, Math.Min(low - inside, -width / 4), bound);
        double right = Root.From(excess, inside, Math.Max(low + width - inside, width / 4));
        return right <= left ? null : new(right - left, left);
    }

    private static double? PointBelowZero(Func<double, double> excess, double low, double width)
    {
        double middle = low + (width / 2);
        if (excess(middle) < 0)
        {
            return middle;
        }

        double lowest = Minimizer.Between(excess, low, low + width);
        return excess(lowest) < 0 ? lowest : null;
    }

    /// <summary>AD, and the weights in G(y) = h·E(y − X)⁺ + sD·P(X > y) + s′·S(y). One of s and s′ is 0.</summary>
    private readonly record struct Prices(double Ordering, double Holding, double PerUnit, double PerTime)
    {
        public static Prices Of(Item item) => new(
            item.OrderCost * item.DemandRate,
            item.HoldingCost,
            item.Shortage is CostPerUnit perUnit ? perUnit.Cost * item.DemandRate : 0,
            item.Shortage is CostPerUnitTime perTime ? perTime.Cost : 0);

        /// <summary>G′(y).</summary>
        public double Slope(in Losses at) => (Holding * at.Cdf) - (PerUnit * at.Density) - (PerTime * at.Survival);

        /// <summary>Newton's step from y towards the position at which G equals the level.</summary>
        public double MoveToLevel(in Losses at, double level) =>
            (level - (Holding * at.Surplus) - (PerUnit * at.Survival) - (PerTime * at.Loss)) / Slope(at);

        /// <summary>[AD + ∫G]/Q, from the losses at the two ends.</summary>
        public double Cost(double quantity, double netStock, in Losses left, in Losses right)
        {
            double backlog = (left.SecondLoss - right.SecondLoss) / 2;
            double stock = (quantity * netStock) + backlog;
            double unitsShort = left.Loss - right.Loss;
            return (Ordering + (Holding * stock) + (PerUnit * unitsShort) + (PerTime * backlog)) / quantity;
        }
    }
}
