using Inventory.Models.ContinuousReview;
using Inventory.Models.Demand;
using Inventory.Models.Numerics;

namespace Inventory.Models.Planning;

/// <summary>
/// The cost and service of (R,nQ) with a review each period. The position after a review is uniform above R, and must last
/// through L + 1 periods; the undershoot is the extra one.
/// </summary>
internal sealed class PeriodicCost(PlanTerms terms, SpanLaws laws, bool isWhole)
{
    private readonly double mean = laws.One.Mean;
    private readonly Distribution one = laws.One;
    private readonly Distribution before = laws.Lead;
    private readonly Distribution after = laws.Exposure;

    public double At(double quantity, double reorderPoint) =>
        (terms.OrderCost * OrderProbability(quantity)) + (terms.HoldingCost * Averages(after, reorderPoint, quantity).Stock)
        + (terms.Shortage is CostPerUnit price ? price.Cost * mean * Math.Clamp(Unfilled(quantity, reorderPoint), 0, 1) : 0);

    /// <summary>The cheapest of a ladder of batches. The cost is so flat in Q that rungs 8% apart lose under 0.1%.</summary>
    public (double Quantity, double ReorderPoint) Best()
    {
        double Snap(double quantity) => isWhole ? Math.Max(1, Math.Round(quantity)) : quantity;
        double least = Snap(mean / 20), guess = after.Mean + after.StandardDeviation;
        (double Cost, double Quantity, double ReorderPoint) best = (double.PositiveInfinity, least, 0);
        bool Improves(double quantity)
        {
            guess = ReorderPoint(quantity, guess);
            double cost = At(quantity, guess);
            return (best = cost < best.Cost ? (cost, quantity, guess) : best).Quantity == quantity;
        }

        // Whole reorder points make the cost ripple, so the climb goes on a few rungs past the best.
        double rung = Snap(Math.Max(least, 0.8 * Math.Sqrt(2 * terms.OrderCost * mean / terms.HoldingCost)));
        for (int worse = 0, rungs = 0; worse < 5 && rungs < 100; rungs++, rung = Snap(Math.Max(1.08 * rung, isWhole ? rung + 1 : 0)))
        {
            worse = Improves(rung) ? 0 : worse + 1;
        }

        // Topping up at every review is a dip of its own.
        Improves(least);
        return (best.Quantity, best.ReorderPoint);
    }

    private double ReorderPoint(double quantity, double guess)
    {
        double step = (after.StandardDeviation / 8) + (quantity / 100);
        double Lowest(Func<double, double> excess, double floor) => isWhole
            ? Root.FirstWhole(r => excess(r) >= -1e-9, Math.Round(guess), Math.Ceiling(step), floor)
            : excess(guess = Math.Max(guess, floor)) < 0 ? Root.From(excess, guess, step) : Root.From(excess, guess, -step, floor);
        static double Settled(double excess) => Math.Abs(excess) < 1e-8 ? 0 : excess;
        return terms.Shortage switch
        {
            FillRateTarget target => Lowest(r => Settled(1 - target.Level - Unfilled(quantity, r)), -quantity),
            CycleServiceTarget target => Lowest(r => Settled(1 - target.Level - StockoutsPerOrder(quantity, r)), 0),
            _ => Cheapest(quantity),
        };
    }

    // The cost need not be convex in R, and holding next to nothing is often a dip of its own.
    private double Cheapest(double quantity)
    {
        double low = Math.Max(0, before.Mean - quantity - (2 * before.StandardDeviation)), high = after.Mean + (12 * after.StandardDeviation) + 1e-3 * after.Mean;
        return Minimizer.Global(r => At(quantity, r), Minimizer.Grid(low, high, 8).Append(0), isWhole ? 0 : null);
    }

    private double Unfilled(double quantity, double reorderPoint) => (Averages(after, reorderPoint, quantity).Backlog - Averages(before, reorderPoint, quantity).Backlog) / mean;

    private double OrderProbability(double quantity) => Averages(one, 0, quantity).Unfilled;

    // A delivery finds a backlog if one began in the period before, or if one from before the last review outlived an order of that review.
    private double StockoutsPerOrder(double quantity, double reorderPoint)
    {
        double shift = after.IsWhole ? 1 : 0, top = reorderPoint + quantity + (isWhole && !after.IsWhole ? 1 : 0), reach = Math.Min(quantity, one.Mean + (8 * one.StandardDeviation));
        double Short(Distribution demand) => PositionAverages.Over(demand, top - quantity + shift, quantity, demand.At(top - quantity + shift)).Unfilled;
        double Lasting(double depth) => one.At(depth).Survival * before.At(top - depth).Survival;
        double lasting = after.IsWhole && reach <= 24
            ? Enumerable.Range(0, (int)Math.Ceiling(reach)).Sum(depth => Lasting(depth))
            : reach * Quadrature.Rule(12).Sum(rule => rule.Weight * Lasting(after.IsWhole ? Math.Floor(reach * rule.Node) : reach * rule.Node));
        return (Short(after) - Short(before) + (lasting / quantity)) / OrderProbability(quantity);
    }

    // Against a continuous law, the whole positions R + 1 … R + Q stand for the range from R + ½ to R + Q + ½.
    private PositionAverages Averages(Distribution demand, double reorderPoint, double quantity)
    {
        double low = reorderPoint + (isWhole && !demand.IsWhole ? 0.5 : 0);
        return PositionAverages.Over(demand, low, quantity, demand.At(low));
    }
}
