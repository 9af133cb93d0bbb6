using Inventory.Models.Demand;
using Inventory.Models.Numerics;

namespace Inventory.Models.ContinuousReview;

/// <summary>Reorder points that meet a cycle service or a fill rate.</summary>
internal static class ServiceTargets
{
    /// <summary>Keeps a fill rate that is met exactly, such as 19 of 20, from failing by rounding.</summary>
    public const double Slack = 1 + 1e-12;

    /// <summary>With Q below this share of σ, S(R) − S(R+Q) is too noisy for Newton's method.</summary>
    public const double LeastQuantityForNewton = 1e-2;

    // As a share of Q + |R|, so that a walk moves even when σ is 0.
    private const double LeastStep = 1e-9;

    public static double ReorderPoint(Item item, double quantity, CostModel model)
    {
        Distribution demand = item.LeadTimeDemand;
        return item.Shortage switch
        {
            CycleServiceTarget target => demand.Invert(target.Level, 1 - target.Level),
            FillRateTarget target =>
                ForUnfilled(demand, quantity, 1 - target.Level, model, demand.Mean, demand.StandardDeviation),
            _ => throw new ArgumentException(
                $"The item has {item.Shortage}, which is not a target; "
                + "give it a CycleServiceTarget or a FillRateTarget."),
        };
    }

    /// <summary>The share of demand that has to wait, as the cost model reckons it.</summary>
    public static double Unfilled(Distribution demand, double quantity, double reorderPoint, CostModel model)
    {
        Losses low = demand.At(reorderPoint);
        return model == CostModel.LongRun
            ? PositionAverages.Over(demand, reorderPoint, quantity, low).Unfilled
            : low.Loss / quantity;
    }

    /// <summary>
    /// The least R that leaves no more than the allowed share unfilled. The search starts at a guess that is likely
    /// to be about one step off.
    /// </summary>
    public static double ForUnfilled(
        Distribution demand, double quantity, double allowed, CostModel model, double guess, double step)
    {
        double Excess(double reorderPoint) => Unfilled(demand, quantity, reorderPoint, model) - allowed;
        bool Meets(double reorderPoint) => Excess(reorderPoint) <= (Slack - 1) * allowed;
        (double Value, double Slope) ExcessPerCycle(double reorderPoint)
        {
            Losses low = demand.At(reorderPoint);
            Losses high = model == CostModel.LongRun ? demand.At(reorderPoint + quantity) : default;
            return (low.Loss - high.Loss - (allowed * quantity), high.Survival - low.Survival);
        }

        if (demand.IsWhole)
        {
            return Root.FirstWhole(Meets, Math.Round(guess), Math.Ceiling(step));
        }

        bool smooth = demand.HasDensity && quantity > LeastQuantityForNewton * demand.StandardDeviation;
        if (smooth && Root.Near(ExcessPerCycle, guess, -1, Math.Min(quantity, demand.StandardDeviation)) is { } near)
        {
            return near;
        }

        step = Math.Max(step, LeastStep * (quantity + Math.Abs(guess)));
        return Root.From(Excess, guess, Excess(guess) > 0 ? step : -step);
    }
}
