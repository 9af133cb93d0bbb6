using Inventory.Models.Demand;
using Inventory.Models.Numerics;

namespace Inventory.Models.ContinuousReview;

/// <summary>
/// For costs whose shape is not known in advance: find the best Q for each R, and search R over every dip.
/// </summary>
internal static class ProfileSearch
{
    public static QrOptimum Minimum(Item item, CostModel model)
    {
        Distribution demand = item.LeadTimeDemand;
        PricedPoint At(double reorderPoint) => BestQuantity.Priced(item, reorderPoint, model);

        // Any policy's cost bounds the search, because holding or backlog alone must not exceed it.
        double[] landmarks = Landmarks.Of(demand);
        double knownCost = Math.Max(0, Math.Min(At(landmarks[^1]).Cost, At(landmarks[landmarks.Length / 2]).Cost));
        double high = Math.Ceiling(demand.Mean + (knownCost / item.HoldingCost));
        double low = LowestReorderPoint(item, knownCost, model);

        // A dip that is not the lowest may lie beyond that bound, and matters if R = 0 wins.
        bool mayHideDip = item.Shortage.BoundsReorderPoint;
        double[] grid =
        [
            .. landmarks.Where(point => point >= low && (point <= high || mayHideDip)),
            .. Minimizer.Grid(low, Math.Max(low, demand.Mean), ReorderPointScan.StepsBelowMean),
            high,
        ];
        return ReorderPointScan.Minimum(item, At, grid);
    }

    private static double LowestReorderPoint(Item item, double knownCost, CostModel model)
    {
        double mean = item.LeadTimeDemand.Mean;
        bool backlogEarns = model == CostModel.HadleyWhitin;
        switch (item.Shortage)
        {
            case CostPerUnitTime perTime:
                double netBackorderCost = perTime.Cost - (backlogEarns ? item.HoldingCost : 0);
                return Math.Floor(mean - (2 * knownCost / netBackorderCost) - 1);

            // A negative R needs Q ≥ −R/(1 − β), and the stock is then about this share of Q/2.
            case FillRateTarget { Level: var fillRate }:
                double stockShare = backlogEarns ? (2 * fillRate) - 1 : fillRate * fillRate;
                double mostStock = (knownCost / item.HoldingCost) + mean + 1;
                return -Math.Ceiling(2 * (1 - fillRate) * mostStock / stockShare);

            default:
                return 0;
        }
    }
}
