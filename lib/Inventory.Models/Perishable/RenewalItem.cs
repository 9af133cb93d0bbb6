using Inventory.Models.Demand;
using Inventory.Models.Numerics;

namespace Inventory.Models.Perishable;

/// <summary>An item that keeps, with lost sales at a price and independent gaps between single demands: chapter 5 of Tekin (1998).</summary>
public sealed class RenewalItem
{
    private readonly Distribution gap;
    private readonly double leadTime;
    private readonly double orderCost;
    private readonly double holdingCost;
    private readonly double lostSaleCost;

    // For each r, the mean number of demands beyond the rth in a lead time that starts at a demand.
    private readonly double[] lostBeyond;

    /// <summary>Sets the demand and the costs.</summary>
    /// <param name="gap">The time between demands: exponential, gamma (Erlang) or normal, with a deviation no larger than its mean.</param>
    /// <param name="leadTime">L.</param>
    /// <param name="orderCost">K, per order.</param>
    /// <param name="holdingCost">h, per unit per time.</param>
    /// <param name="lostSaleCost">π, per unit.</param>
    public RenewalItem(Distribution gap, double leadTime, double orderCost, double holdingCost, double lostSaleCost)
    {
        ArgumentNullException.ThrowIfNull(gap);
        this.gap = gap.Family is "exponential" or "gamma" or "normal" && gap.StandardDeviation <= gap.Mean * (gap.Family == "normal" ? 1.0 / 3 : 1)
            ? gap
            : throw new ArgumentException($"The gap between demands is {gap}; give an exponential law, a gamma with a CV up to 1, or a normal with a CV up to 1/3.");
        (this.leadTime, this.orderCost) = (leadTime, Require.NonNegative(orderCost, "The order cost"));
        (this.holdingCost, this.lostSaleCost) = (Require.Positive(holdingCost, "The holding cost"), Require.NonNegative(lostSaleCost, "The lost-sale cost"));
        lostBeyond = new double[(int)Cycle.Most(BatchSearch.LeadTimeDemand(DemandRate, leadTime)) + 1];
        for (int r = lostBeyond.Length - 2; r >= 0; r--)
        {
            lostBeyond[r] = lostBeyond[r + 1] + (leadTime == 0 ? 0 : TimeToSell(r + 1).At(leadTime).Cdf);
        }
    }

    /// <summary>The mean number of demands per time.</summary>
    public double DemandRate => 1 / gap.Mean;

    private double Losing => lostSaleCost * DemandRate;

    /// <summary>
    /// The (Q,T) policy by (5.1) to (5.4): order T after a batch is opened, or when it runs out. It is exact for exponential
    /// gaps. For others it pretends that each cycle starts at a demand.
    /// </summary>
    public QrtResult EvaluateQt(int orderQuantity, double timeThreshold)
    {
        PerishableItem.CheckPolicy(orderQuantity, 0, timeThreshold);
        Distribution sellOut = TimeToSell(orderQuantity);
        double Left(double time) => double.IsPositiveInfinity(time) ? 0 : sellOut.At(time).Loss;
        double waiting = Left(timeThreshold + leadTime);
        return Result(orderQuantity, 0, timeThreshold, waiting, DemandRate * (leadTime + waiting - Left(timeThreshold)));
    }

    /// <summary>The (Q,r) policy, exact for any gaps, because each order is placed at a demand. With exponential gaps it is Hadley and Whitin's.</summary>
    public QrtResult EvaluateQr(int orderQuantity, int reorderPoint)
    {
        PerishableItem.CheckPolicy(orderQuantity, reorderPoint, 0);
        double lost = LostBeyond(reorderPoint);
        return Result(orderQuantity, reorderPoint, double.PositiveInfinity, ((reorderPoint + lost) / DemandRate) - leadTime, lost);
    }

    /// <summary>The best (Q,T) by the cost (5.4). With a time step above 0, T is a multiple of it, or infinite.</summary>
    public QrtResult OptimizeQt(double timeStep = 0) => Search(quantity =>
    {
        // The sign of the slope in T: ordering later spares holding, and loses sales that cost more than an average moment.
        Distribution sellOut = TimeToSell(quantity);
        double Slope(double time) => sellOut.At(time + leadTime).Survival is var later
            ? ((Losing - EvaluateQt(quantity, time).Cost) * (sellOut.At(time).Survival - later)) - (holdingCost * quantity * later)
            : 0;

        double last = sellOut.Mean + (8 * sellOut.StandardDeviation);
        double best = Slope(last) <= 0 ? double.PositiveInfinity : Slope(0) > 0 ? 0 : FirstRise(Slope, last);
        double[] times = Require.NonNegative(timeStep, "The time step") > 0 && double.IsFinite(best)
            ? [Math.Floor(best / timeStep) / (1 / timeStep), Math.Ceiling(best / timeStep) / (1 / timeStep)]
            : [best];
        return times.Select(time => EvaluateQt(quantity, time)).MinBy(result => result.Cost)!;
    });

    /// <summary>The best (Q,r) with r below Q.</summary>
    public QrtResult OptimizeQr() => Search(quantity => EvaluateQr(quantity, (int)Root.FirstWhole(
        r => r >= quantity - 1 || (LostBeyond((int)r) - LostBeyond((int)r + 1) is var risk && (1 - risk) * holdingCost * quantity >= risk * (Losing - EvaluateQr(quantity, (int)r).Cost)),
        Math.Min(quantity - 1, Math.Round(DemandRate * leadTime)), 1, 0)));

    /// <summary>The heuristic (5.6): the (Q,r) whose r is the mean stock left at T, rounded to the nearest unit and kept below Q.</summary>
    public QrtResult ToReorderPoint(int orderQuantity, double timeThreshold)
    {
        PerishableItem.CheckPolicy(orderQuantity, 0, timeThreshold);
        return EvaluateQr(orderQuantity, (int)Math.Clamp(Math.Floor(orderQuantity - (DemandRate * timeThreshold) + 0.5 + 1e-9), 0, orderQuantity - 1));
    }

    // The slope can be exactly 0 over a stretch where both tails have underflowed, so search its sign.
    private static double FirstRise(Func<double, double> slope, double last) => Root.Between(time => slope(time) is var value && value == 0 ? -double.Epsilon : value, 0, last);

    private QrtResult Search(Func<int, QrtResult> solve)
    {
        // A cycle loses at most a lead time's sales, and a batch that arrives mid-gap saves at most one unit of stock.
        double Bound(int quantity, double cost)
        {
            (double, double) open = (cost + (holdingCost * quantity * (quantity + 1.0) / (2 * DemandRate)), quantity / DemandRate);
            return BatchSearch.PricedBound(open, leadTime, Losing) - holdingCost;
        }

        return BatchSearch.Least(1, solve, Bound, orderCost).Described(Losing);
    }

    private double LostBeyond(int reorderPoint) => lostBeyond[Math.Min(reorderPoint, lostBeyond.Length - 1)];

    private Distribution TimeToSell(int count) => Distribution.Named(gap.Family == "normal" ? "normal" : "gamma", count * gap.Mean, Math.Sqrt(count) * gap.StandardDeviation);

    // With gaps that are not exponential, the wait can be below 0: a batch that arrives mid-gap sells its first unit sooner.
    private QrtResult Result(int quantity, int reorderPoint, double time, double waiting, double lost)
    {
        lost = Math.Max(0, lost);
        double length = (quantity + lost) / DemandRate, stock = quantity * (((quantity + 1.0) / (2 * DemandRate)) + waiting);
        return new()
        {
            OrderQuantity = quantity,
            ReorderPoint = reorderPoint,
            TimeThreshold = time,
            CycleLength = length,
            StockPerCycle = stock,
            LostPerCycle = lost,
            LostFraction = lost / (quantity + lost),
            OrderingCost = orderCost / length,
            HoldingCost = holdingCost * stock / length,
            LostSalesCost = lostSaleCost * lost / length,
        };
    }
}
