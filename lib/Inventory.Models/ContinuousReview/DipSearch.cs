using Inventory.Models.Demand;
using Inventory.Models.Numerics;

namespace Inventory.Models.ContinuousReview;

/// <summary>
/// A short cut through <see cref="ProfileSearch"/> for Poisson and negative binomial demand. With the best Q, the
/// cost has one dip in R, or one at 0 and one beyond the mode. The search walks downhill from a Normal approximation.
/// </summary>
internal sealed class DipSearch
{
    // Beyond these, the costs of neighbouring whole numbers differ by rounding only.
    private const double LargestDeviation = 2000;
    private const double LargestBatch = 2e6;

    private const int LongestWalk = 400;
    private const double LowestWhole = -1e15;

    // A cost must fall by more than this share to count as lower.
    private const double Tie = 1e-14;

    private readonly Item item;
    private readonly CostModel model;
    private readonly bool twoDips;

    // The lowest R at which the dip is sought.
    private readonly double least;

    // The walk returns to the same few points. The length is a power of two.
    private readonly PricedPoint[] recent = new PricedPoint[8];

    private DipSearch(Item item, CostModel model)
    {
        this.item = item with { LeadTimeDemand = ((CountDistribution)item.LeadTimeDemand).Remembering() };
        this.model = model;
        twoDips = item.Shortage is CostPerStockout || (item.Shortage is CostPerUnit && model == CostModel.HadleyWhitin);
        double bound = item.Shortage.BoundsReorderPoint ? 0 : LowestWhole;
        least = twoDips ? item.LeadTimeDemand.Mode : bound;
    }

    public static bool Suits(Item item) =>
        item.LeadTimeDemand is CountDistribution { StandardDeviation: > 0 and <= LargestDeviation }
        && item.EconomicOrderQuantity <= LargestBatch;

    /// <summary>
    /// The optimum for an item that this search suits. Null if the dip is too flat to find, or if two dips are hard
    /// to tell apart.
    /// </summary>
    public static QrOptimum? Minimum(Item item, CostModel model) => new DipSearch(item, model).Run();

    private QrOptimum? Run()
    {
        // Under a fill rate the ripple hides the slope, so the walk starts at the guess itself.
        double guess = Math.Floor(NormalReorderPoint());
        double bottom = item.Shortage is FillRateTarget ? guess : Root.FirstWhole(RisesAfter, guess, 1, least);
        bool stoppedAtMode = twoDips && bottom == least && least > 0;
        if (stoppedAtMode || CheapestNear(bottom) is not { } dip)
        {
            return null;
        }

        return twoDips ? QrOptimum.Between(BestQuantity.Priced(item, 0, model), dip) : new(dip.Point);
    }

    // Where the same item has its dip under Normal demand, even if R = 0 is cheaper still.
    private double NormalReorderPoint()
    {
        Distribution demand = item.LeadTimeDemand;
        Item smooth = item with { LeadTimeDemand = new NormalDistribution(demand.Mean, demand.StandardDeviation) };
        CostModel simpler = model == CostModel.LongRun ? CostModel.SingleOrder : model;
        if (item.Shortage is CostPerStockout)
        {
            return StockoutSearch.DipBeyondMode(smooth, simpler) ?? demand.Mean;
        }

        QrOptimum optimum = QrSearch.Minimum(smooth, simpler);
        return (optimum.Interior ?? optimum.Best).ReorderPoint;
    }

    private bool RisesAfter(double reorderPoint) => At(reorderPoint + 1).Cost >= At(reorderPoint).Cost;

    // Rounding Q makes the cost ripple: by up to h if a fill rate forces Q up, and by far less if Q is free.
    // So walk both ways until the cost is a ripple above the best.
    private PricedPoint? CheapestNear(double start)
    {
        PricedPoint best = At(start);
        double ripple = item.HoldingCost / (item.Shortage is FillRateTarget ? 1 : 4 * best.Quantity);
        foreach (int direction in (ReadOnlySpan<int>)[-1, 1])
        {
            for (double r = start + direction; r >= least; r += direction)
            {
                PricedPoint next = At(r);
                if (!(next.Cost <= best.Cost + ripple))
                {
                    break;
                }

                if (Math.Abs(r - start) > LongestWalk)
                {
                    return null;
                }

                if (next.Cost < best.Cost * (1 - Tie))
                {
                    best = next;
                }
            }
        }

        return best;
    }

    private PricedPoint At(double reorderPoint)
    {
        ref PricedPoint slot = ref recent[(long)reorderPoint & (recent.Length - 1)];
        bool known = slot.ReorderPoint == reorderPoint && slot.Quantity > 0;
        if (!known)
        {
            slot = BestQuantity.Priced(item, reorderPoint, model);
        }

        return slot;
    }
}
