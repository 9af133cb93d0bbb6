using Inventory.Models.Demand;
using Inventory.Models.Numerics;

namespace Inventory.Models.ContinuousReview;

/// <summary>
/// The optimum under a <see cref="CostPerStockout"/> when demand has a density with one peak. With the best Q, the
/// cost has one dip at R = 0 and usually one beyond the mode.
/// </summary>
internal static class StockoutSearch
{
    private const double DescentTolerance = 1e-12;

    // Keeps the logarithm finite where the density underflows.
    private const double SmallestRatio = 1e-300;

    // A J-shaped density may be infinite at its mode of 0, so the search stops at this share of the mean.
    private const double LeastPeak = 1e-3;

    /// <summary>The cheaper of the two dips; null if there seems to be none beyond the mode.</summary>
    public static QrOptimum? Minimum(Item item, CostModel model)
    {
        if (DipBeyondMode(item, model) is not { } reorderPoint)
        {
            return null;
        }

        return QrOptimum.Between(BestQuantity.Priced(item, 0, model), BestQuantity.Priced(item, reorderPoint, model));
    }

    /// <summary>The R of the dip beyond the mode; null if there seems to be none.</summary>
    public static double? DipBeyondMode(Item item, CostModel model)
    {
        Distribution demand = item.LeadTimeDemand;
        double weight = ((CostPerStockout)item.Shortage).Cost * item.DemandRate / item.HoldingCost;
        double deviation = demand.StandardDeviation;
        double peak = Math.Max(demand.Mode, LeastPeak * demand.Mean);
        double start = demand.Mean + deviation;
        double atStart = Descent(item, weight, start, model);
        double DescentAt(double reorderPoint) =>
            reorderPoint == start ? atStart : Descent(item, weight, reorderPoint, model);

        double dip = atStart > 0
            ? Root.From(DescentAt, start, deviation)
            : Root.From(DescentAt, start, -deviation / 2, peak);
        return dip > peak ? dip : null;
    }

    // The logarithm of what a higher R saves over what it costs, which is nearly straight. The weight is BD/h.
    private static double Descent(Item item, double weight, double reorderPoint, CostModel model)
    {
        Distribution demand = item.LeadTimeDemand;
        Losses at = demand.At(reorderPoint);
        double quantity = BestQuantity.For(item, reorderPoint, model);

        // Q times the slope of the mean stock in R.
        double addedStock = model switch
        {
            CostModel.LongRun => demand.At(reorderPoint + quantity).Surplus - at.Surplus,
            CostModel.SingleOrder => quantity - at.Loss,
            _ => quantity,
        };
        double descent = Math.Log(Math.Max(SmallestRatio, weight * at.Density / addedStock));
        return Math.Abs(descent) > DescentTolerance ? descent : 0;
    }
}
