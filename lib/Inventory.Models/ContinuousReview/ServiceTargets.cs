using Inventory.Models.Demand;
using Inventory.Models.Numerics;

namespace Inventory.Models.ContinuousReview;

/// <summary>Policies that meet a cycle service or a fill rate.</summary>
internal static class ServiceTargets
{
    /// <summary>Keeps a fill rate that is met exactly, such as 19 of 20, from failing by rounding.</summary>
    public const double Slack = 1 + 1e-12;

    public static double ReorderPoint(Item item, double quantity, CostModel model) => item.Shortage switch
    {
        CycleServiceTarget target => item.LeadTimeDemand.Invert(target.Level, 1 - target.Level),
        FillRateTarget target => ForFillRate(item.LeadTimeDemand, quantity, target.Level, model, item.LeadTimeDemand.Mean, item.LeadTimeDemand.StandardDeviation),
        _ => throw new ArgumentException($"The item has {item.Shortage}, which is not a target; give it a CycleServiceTarget or a FillRateTarget."),
    };

    /// <summary>Moves along the policies that just meet the fill rate, until the cost stops falling.</summary>
    public static (double Quantity, double ReorderPoint) Minimum(Item item, double fillRate, CostModel model)
    {
        Distribution demand = item.LeadTimeDemand;
        double eoq = item.EconomicOrderQuantity, reorderPoint = demand.Mean, lastQuantity = 0;

        // The slope of the Lagrangian in Q, in units of h/Q. Its multiplier k is the imputed sD/h that makes R best.
        double Slope(double quantity)
        {
            double step = lastQuantity == 0 ? demand.StandardDeviation : Math.Min(demand.StandardDeviation, Math.Abs(quantity - lastQuantity) / 4);
            (reorderPoint, lastQuantity) = (ForFillRate(demand, quantity, fillRate, model, reorderPoint, step), quantity);
            Losses low = demand.At(reorderPoint);
            if (model != CostModel.LongRun)
            {
                double corrected = model == CostModel.SingleOrder ? 1 : 0, multiplier = (quantity - (corrected * low.Loss)) / low.Survival;
                return (((quantity * quantity) - (eoq * eoq) - (corrected * low.SecondLoss)) / (2 * quantity)) - (multiplier * (1 - fillRate));
            }

            Losses high = demand.At(reorderPoint + quantity);
            double k = (high.Surplus - low.Surplus) / (low.Cdf < 0.5 ? high.Cdf - low.Cdf : low.Survival - high.Survival);
            return high.Surplus - PositionAverages.Over(demand, reorderPoint, quantity, low).Stock - (eoq * eoq / (2 * quantity)) + (k * (high.Survival - (1 - fillRate)));
        }

        // The slope is a small difference of large numbers when Q is a tiny part of σ, so start well above that.
        double start = Math.Max(eoq, Math.Cbrt(eoq * eoq * demand.StandardDeviation));
        double first = Slope(start), slack = 1e-12 * Math.Abs(first);
        double Settled(double quantity) => (quantity == start ? first : Slope(quantity)) is var slope && Math.Abs(slope) > slack ? slope : 0;
        double best = first < 0 ? Root.From(Settled, start, start / 2) : Root.From(Settled, start, -start / 4, eoq);
        return (best, ForFillRate(demand, best, fillRate, model, reorderPoint, 0));
    }

    public static double Unfilled(Distribution demand, double quantity, double reorderPoint, CostModel model)
    {
        Losses low = demand.At(reorderPoint);
        return model == CostModel.LongRun ? PositionAverages.Over(demand, reorderPoint, quantity, low).Unfilled : low.Loss / quantity;
    }

    private static double ForFillRate(Distribution demand, double quantity, double fillRate, CostModel model, double guess, double step)
    {
        double Excess(double reorderPoint) => Unfilled(demand, quantity, reorderPoint, model) - (1 - fillRate);
        if (demand.IsWhole)
        {
            return Root.FirstWhole(reorderPoint => Excess(reorderPoint) <= (Slack - 1) * (1 - fillRate), Math.Round(guess), Math.Ceiling(step));
        }

        (double, double) WithSlope(double reorderPoint)
        {
            Losses low = demand.At(reorderPoint), high = model == CostModel.LongRun ? demand.At(reorderPoint + quantity) : default;
            return (low.Loss - high.Loss - ((1 - fillRate) * quantity), high.Survival - low.Survival);
        }

        // With a tiny Q the difference of the two losses is too noisy for Newton's method.
        if (demand.HasDensity && quantity > 1e-2 * demand.StandardDeviation && Root.Near(WithSlope, guess, -1, Math.Min(quantity, demand.StandardDeviation)) is { } near)
        {
            return near;
        }

        step = Math.Max(step, 1e-9 * (quantity + Math.Abs(guess)));
        return Root.From(Excess, guess, Excess(guess) > 0 ? step : -step);
    }
}
