using Inventory.Models.Demand;
using Inventory.Models.Numerics;

namespace Inventory.Models.ContinuousReview;

/// <summary>
/// For costs whose shape is not known in advance: find the best Q for each R, and search R over every dip.
/// </summary>
internal static class ProfileSearch
{
    private const int StepsBelowMean = 8;

    public static QrPoint Minimum(Item item, CostModel model)
    {
        Distribution demand = item.LeadTimeDemand;
        double Cost(double reorderPoint) => BestQuantity.Priced(item, reorderPoint, model).Cost;

        // Any policy's cost bounds the search, because holding or backlog alone must not exceed it.
        double[] landmarks = Landmarks.Of(demand);
        double knownCost = Math.Max(0, Math.Min(Cost(landmarks[^1]), Cost(landmarks[landmarks.Length / 2])));
        double high = Math.Ceiling(demand.Mean + (knownCost / item.HoldingCost));
        double low = LowestReorderPoint(item, knownCost, model);

        IEnumerable<double> grid = landmarks
            .Where(point => point >= low && point <= high)
            .Concat(Minimizer.Grid(low, Math.Max(low, demand.Mean), StepsBelowMean))
            .Append(high);
        double best = Minimizer.Global(Cost, grid, Ripple(item));
        return new(BestQuantity.For(item, best, model), best);
    }

    /// <summary>How far rounding Q to a whole number can lift the cost; null if Q is not rounded.</summary>
    public static double? Ripple(Item item) => item.LeadTimeDemand.IsWhole ? item.HoldingCost : null;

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
