using Inventory.Models.Demand;
using Inventory.Models.Numerics;

namespace Inventory.Models.ContinuousReview;

/// <summary>The best R for a given Q.</summary>
internal sealed class FixedQuantitySearch(Item item, double quantity, CostModel model)
{
    private readonly Distribution demand = item.LeadTimeDemand;

    public QrOptimum Minimum() => item.Shortage switch
    {
        // Stock grows with R, so the least R that meets a target is the cheapest, but for one exception.
        CycleServiceTarget when model == CostModel.SingleOrder => At(Math.Max(ForTarget(), ForLeastSingleOrderStock())),
        CycleServiceTarget or FillRateTarget => At(ForTarget()),
        CostPerUnitTime => At(ForBacklogWeight(TimeWeightedCost.Weight(item, model))),
        CostPerUnit when demand.Atoms.Length == 0 => At(ForCostPerUnit()),
        _ => OverEveryDip(),
    };

    private QrOptimum At(double reorderPoint) => new(new QrPoint(quantity, reorderPoint));

    private double ForTarget() => ServiceTargets.ReorderPoint(item, quantity, model);

    // That formula's stock falls as R rises while S(R) exceeds Q. A fill rate never allows so low an R.
    private double ForLeastSingleOrderStock() => ForBacklogWeight(1);

    // The net stock plus w times the backlog is convex, and its slope in R is 1 − w·unfilled. A step from R to R + 1
    // in whole units has the share unfilled at R + 1 in that place.
    private double ForBacklogWeight(double weight)
    {
        double allowed = 1 / weight;
        double level =
            ServiceTargets.ForUnfilled(demand, quantity, allowed, model, demand.Mean, demand.StandardDeviation);
        return demand.IsWhole ? level - 1 : level;
    }

    // The cost has one dip: it is convex with one order outstanding, and in the long run it is a moving average of a
    // cost rate that falls and then rises.
    private double ForCostPerUnit()
    {
        double dip = FirstRise();

        // Far below the mean the long-run cost is flat, and the bound is as good as any point there.
        bool onFlat = model == CostModel.LongRun && demand.At(dip + quantity).Survival == 1;
        return onFlat && Priced(0).Cost <= Priced(dip).Cost ? 0 : dip;
    }

    private double FirstRise()
    {
        double deviation = demand.StandardDeviation;
        if (demand.IsWhole)
        {
            return Root.FirstWhole(r => SlopePerUnit(r) > 0, Math.Round(demand.Mean), Math.Ceiling(deviation), 0);
        }

        return SlopePerUnit(demand.Mean) < 0
            ? Root.From(SlopePerUnit, demand.Mean, deviation)
            : Root.From(SlopePerUnit, demand.Mean, -deviation, 0);
    }

    // Q/h times the slope of the cost in R, or times its step to R + 1 for whole units.
    private double SlopePerUnit(double reorderPoint)
    {
        double k = item.ShortageWeight;
        Losses low = demand.At(reorderPoint);
        if (model == CostModel.HadleyWhitin)
        {
            return quantity - (k * low.Survival);
        }

        // Each whole unit that is spared a shortage is also a unit more in stock.
        double netWeight = demand.IsWhole ? k - 1 : k;
        if (model == CostModel.SingleOrder)
        {
            return quantity - low.Loss - (netWeight * low.Survival);
        }

        // Where both terms have underflowed the slope is exactly 0, which counts as still falling.
        double slope = LongRunSlope(reorderPoint, low, netWeight);
        return slope == 0 ? -double.Epsilon : slope;
    }

    private double LongRunSlope(double reorderPoint, in Losses low, double netWeight)
    {
        if (PositionAverages.IsTooShort(demand, reorderPoint, quantity))
        {
            Losses middle = demand.At(reorderPoint + (quantity / 2));
            return quantity * (middle.Cdf - (netWeight * middle.Density));
        }

        Losses high = demand.At(reorderPoint + quantity);
        return high.Surplus - low.Surplus - (netWeight * PositionAverages.MassBetween(low, high));
    }

    // The cost turns where either end of the range of positions, R or R + Q, meets a feature of the law.
    private QrOptimum OverEveryDip()
    {
        double[] landmarks = Landmarks.Of(demand);

        // Holding alone costs h(R − μ) or more, so no higher R can beat the highest landmark.
        double highest = demand.Mean + Math.Max(0, Priced(landmarks[^1]).Cost / item.HoldingCost);
        double[] grid =
        [
            .. landmarks,
            .. landmarks.Select(point => point - quantity).Where(point => point > 0),
            .. Minimizer.Grid(0, demand.Mean, ReorderPointScan.StepsBelowMean),
            highest,
        ];
        bool fewValues = demand.Atoms.Length > 0;
        return ReorderPointScan.Minimum(item, Priced, fewValues ? [.. grid, .. LowestBetween(grid)] : grid);
    }

    // With few values the cost is convex between neighbouring points of the grid, and may dip in any such piece.
    private IEnumerable<double> LowestBetween(double[] grid)
    {
        double[] points = [.. grid.Distinct().Order()];
        double? ripple = demand.IsWhole ? 0 : null;
        double Lowest(double left, double right) => Minimizer.Global(r => Priced(r).Cost, [left, right], ripple);
        return points.Zip(points.Skip(1), Lowest);
    }

    // The cost of ordering is the same for every R. Leaving it out keeps it from drowning the rest when Q is tiny.
    private PricedPoint Priced(double reorderPoint) =>
        new(quantity, reorderPoint, QrCost.WithoutOrdering(item, quantity, reorderPoint, model));
}
