using Inventory.Models.Demand;
using Inventory.Models.Numerics;

namespace Inventory.Models.ContinuousReview;

/// <summary>Searches R over a grid, for a cost that may have several dips.</summary>
internal static class ReorderPointScan
{
    /// <summary>Even steps that cover the stretch between the lowest R and the mean.</summary>
    public const int StepsBelowMean = 8;

    // As shares of the cost: a smaller gain is a tie, and a smaller fall may be rounding noise on a flat stretch.
    private const double Tie = 1e-14;
    private const double LeastFall = 1e-9;

    // The share of a value by which a point lies just below it.
    private const double JustBelow = 1e-9;

    /// <summary>The best policy, and any local optimum that a best R of 0 hides.</summary>
    /// <param name="item">Says whether R is whole, and whether 0 bounds it.</param>
    /// <param name="policyAt">The policy that goes with an R.</param>
    /// <param name="grid">Points fine enough to see each dip. Its ends bound the search.</param>
    public static QrOptimum Minimum(Item item, Func<double, PricedPoint> policyAt, double[] grid)
    {
        double Cost(double reorderPoint) => policyAt(reorderPoint).Cost;

        // Rounding Q to a whole number can lift the cost by up to h.
        double? ripple = item.LeadTimeDemand.IsWhole ? item.HoldingCost : null;
        PricedPoint best = policyAt(Minimizer.Global(Cost, grid, ripple));
        if (!item.Shortage.BoundsReorderPoint)
        {
            return new(best.Point);
        }

        PricedPoint zero = policyAt(0);
        if (best.Cost < zero.Cost - (Tie * Math.Abs(zero.Cost)))
        {
            return new(best.Point);
        }

        double[] pastHump = FromFirstFall(Cost, Refined(item.LeadTimeDemand, grid));
        return pastHump.Length == 0
            ? new(zero.Point)
            : QrOptimum.Between(zero, policyAt(Minimizer.Global(Cost, pastHump, ripple)));
    }

    /// <summary>
    /// The same over R ≥ 0, for a model that has its own cost: the best, and the local optimum that it hides.
    /// </summary>
    public static (QrResult Best, QrResult? Interior) Minimum(Item item, Func<double, QrResult> resultAt)
    {
        PricedPoint PolicyAt(double reorderPoint)
        {
            QrResult result = resultAt(reorderPoint);
            return new(result.OrderQuantity, reorderPoint, result.Cost);
        }

        var (best, interior) = Minimum(item, PolicyAt, [0, .. Landmarks.Of(item.LeadTimeDemand)]);
        return (resultAt(best.ReorderPoint), interior is { } dip ? resultAt(dip.ReorderPoint) : null);
    }

    // A dip that is not the lowest may be shallow, so this adds the midpoints. A law with few values has its humps
    // just below them.
    private static double[] Refined(Distribution demand, double[] grid)
    {
        double[] points = [.. grid.Concat(Minimizer.Grid(0, demand.Mean, StepsBelowMean)).Order()];
        IEnumerable<double> added = demand.Atoms.Length > 0
            ? points.Select(point => Math.Max(0, demand.IsWhole ? point - 1 : point * (1 - JustBelow)))
            : points.Zip(points.Skip(1), (left, right) => (left + right) / 2);
        return [.. points.Concat(added).Select(point => demand.IsWhole ? Math.Round(point) : point).Distinct().Order()];
    }

    // The points after which the cost has first fallen, with the one that it fell from; none if it only rises.
    private static double[] FromFirstFall(Func<double, double> cost, double[] points)
    {
        double previous = cost(points[0]);
        for (int i = 1; i < points.Length; i++)
        {
            double current = cost(points[i]);
            if (current < previous - (LeastFall * Math.Abs(previous)))
            {
                return points[(i - 1)..];
            }

            previous = current;
        }

        return [];
    }
}
