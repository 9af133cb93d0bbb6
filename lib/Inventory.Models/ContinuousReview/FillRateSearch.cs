using Inventory.Models.Demand;
using Inventory.Models.Numerics;

namespace Inventory.Models.ContinuousReview;

/// <summary>Moves along the policies that just meet a fill rate, until the cost stops falling.</summary>
internal sealed class FillRateSearch
{
    // A slope below this share of the first one counts as 0.
    private const double SlopeTolerance = 1e-12;

    private readonly Distribution demand;
    private readonly CostModel model;
    private readonly double unfilled;
    private readonly double eoq;

    // The policy tried last, whose R is the guess for the next. Q is 0 before the first.
    private double lastQuantity;
    private double reorderPoint;

    private FillRateSearch(Item item, double fillRate, CostModel model)
    {
        this.model = model;
        demand = item.LeadTimeDemand;
        unfilled = 1 - fillRate;
        eoq = item.EconomicOrderQuantity;
        reorderPoint = demand.Mean;
    }

    public static QrPoint Minimum(Item item, double fillRate, CostModel model) =>
        new FillRateSearch(item, fillRate, model).Run();

    private QrPoint Run()
    {
        // The slope is a small difference of large numbers when Q is a tiny part of σ, so start well above that.
        double start = Math.Max(eoq, Math.Cbrt(eoq * eoq * demand.StandardDeviation));
        double firstSlope = Slope(start);
        double negligible = SlopeTolerance * Math.Abs(firstSlope);
        double RoundedSlope(double quantity)
        {
            double slope = quantity == start ? firstSlope : Slope(quantity);
            return Math.Abs(slope) > negligible ? slope : 0;
        }

        double best = firstSlope < 0
            ? Root.From(RoundedSlope, start, start / 2)
            : Root.From(RoundedSlope, start, -start / 4, eoq);
        MoveTo(best, step: 0);
        return new(best, reorderPoint);
    }

    private void MoveTo(double quantity, double step)
    {
        reorderPoint = ServiceTargets.ForUnfilled(demand, quantity, unfilled, model, reorderPoint, step);
        lastQuantity = quantity;
    }

    // The slope of the Lagrangian in Q, in units of h/Q. Its multiplier is the imputed sD/h that makes R best.
    private double Slope(double quantity)
    {
        double deviation = demand.StandardDeviation;
        double step = lastQuantity == 0 ? deviation : Math.Min(deviation, Math.Abs(quantity - lastQuantity) / 4);
        MoveTo(quantity, step);
        Losses low = demand.At(reorderPoint);
        return model == CostModel.LongRun ? LongRunSlope(quantity, low) : OneOrderSlope(quantity, low);
    }

    private double OneOrderSlope(double quantity, in Losses low)
    {
        double backlogWeight = model == CostModel.SingleOrder ? 1 : 0;
        double multiplier = (quantity - (backlogWeight * low.Loss)) / low.Survival;
        double costSlope = ((quantity * quantity) - (eoq * eoq) - (backlogWeight * low.SecondLoss)) / (2 * quantity);
        return costSlope - (multiplier * unfilled);
    }

    private double LongRunSlope(double quantity, in Losses low)
    {
        Losses high = demand.At(reorderPoint + quantity);
        double multiplier = (high.Surplus - low.Surplus) / PositionAverages.MassBetween(low, high);
        double stock = PositionAverages.Over(demand, reorderPoint, quantity, low).Stock;
        double costSlope = high.Surplus - stock - (eoq * eoq / (2 * quantity));
        return costSlope + (multiplier * (high.Survival - unfilled));
    }
}
