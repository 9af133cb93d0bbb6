using Inventory.Models.Demand;
using Inventory.Models.Numerics;

namespace Inventory.Models.ContinuousReview;

/// <summary>
/// A short cut through <see cref="ProfileSearch"/> for a law with one peak. With the best Q, the cost then has one dip in R,
/// or one at 0 and one beyond the mode. Where the two are hard to tell apart it declines, and the full search decides.
/// </summary>
internal static class DipSearch
{
    // Beyond this, the costs of neighbouring whole numbers differ by rounding only.
    private const double WidestCount = 2000;
    private const int LongestWalk = 400;

    public static (double Quantity, double ReorderPoint)? Minimum(Item item, CostModel model) => item.LeadTimeDemand switch
    {
        CountDistribution { StandardDeviation: > 0 and <= WidestCount } counts when item.EconomicOrderQuantity <= 1e3 * WidestCount =>
            OverCounts(item with { LeadTimeDemand = counts.Remembering() }, model),
        { HasDensity: true } when item.Shortage is CostPerStockout price => OverDensity(item, price.Cost * item.DemandRate / item.HoldingCost, model),
        _ => null,
    };

    private static (double, double)? OverDensity(Item item, double weight, CostModel model)
    {
        Distribution demand = item.LeadTimeDemand;

        // The logarithm of what a higher R saves over what it costs, which is nearly straight.
        double Descent(double reorderPoint)
        {
            Losses at = demand.At(reorderPoint);
            double quantity = ProfileSearch.BestQuantity(item, reorderPoint, model);
            double held = model == CostModel.LongRun ? demand.At(reorderPoint + quantity).Surplus - at.Surplus : model == CostModel.SingleOrder ? quantity - at.Loss : quantity;
            return Math.Log(Math.Max(1e-300, weight * at.Density / held)) is var log && Math.Abs(log) > 1e-12 ? log : 0;
        }

        double start = demand.Mean + demand.StandardDeviation, peak = Math.Max(demand.Mode, 1e-3 * demand.Mean);
        double dip = Descent(start) > 0 ? Root.From(Descent, start, demand.StandardDeviation) : Root.From(Descent, start, -demand.StandardDeviation / 2, peak);
        return dip > peak ? OrZero(item, Policy(item, dip, model), model) : null;
    }

    private static (double, double)? OverCounts(Item item, CostModel model)
    {
        Distribution demand = item.LeadTimeDemand;
        bool twoDips = item.Shortage is CostPerStockout || (item.Shortage is CostPerUnit && model == CostModel.HadleyWhitin);
        double least = twoDips ? demand.Mode : item.Shortage.BoundsReorderPoint ? 0 : -1e15;
        var recent = new (double Cost, double Quantity, double ReorderPoint)[8];
        (double Cost, double Quantity, double ReorderPoint) At(double r)
        {
            ref var slot = ref recent[(long)r & (recent.Length - 1)];
            return slot = slot.ReorderPoint == r && slot.Quantity > 0 ? slot : Policy(item, r, model);
        }

        // The same item under Normal demand shows where to start.
        Item smooth = item with { LeadTimeDemand = new NormalDistribution(demand.Mean, demand.StandardDeviation) };
        CostModel simpler = model == CostModel.LongRun ? CostModel.SingleOrder : model;
        double guess = Math.Floor((item.Shortage is CostPerStockout ? Minimum(smooth, simpler) : Qr.Minimum(smooth, simpler))?.ReorderPoint ?? demand.Mean);
        double found = item.Shortage is FillRateTarget ? guess : Root.FirstWhole(r => At(r + 1).Cost >= At(r).Cost, guess, 1, least);
        if (twoDips && found == least && least > 0)
        {
            return null;
        }

        // Rounding Q makes the cost ripple: by up to h if a fill rate forces Q up, and by far less if Q is free.
        var best = At(found);
        double ripple = item.HoldingCost / (item.Shortage is FillRateTarget ? 1 : 4 * best.Quantity);
        foreach (int direction in (int[])[-1, 1])
        {
            for (double r = found + direction; r >= least && At(r).Cost <= best.Cost + ripple; r += direction)
            {
                if (Math.Abs(r - found) > LongestWalk)
                {
                    return null;
                }

                best = At(r).Cost < best.Cost * (1 - 1e-14) ? At(r) : best;
            }
        }

        return twoDips ? OrZero(item, best, model) : (best.Quantity, best.ReorderPoint);
    }

    private static (double Cost, double Quantity, double ReorderPoint) Policy(Item item, double reorderPoint, CostModel model)
    {
        double quantity = ProfileSearch.BestQuantity(item, reorderPoint, model);
        return (Qr.Cost(item, quantity, reorderPoint, model), quantity, reorderPoint);
    }

    private static (double, double) OrZero(Item item, (double Cost, double Quantity, double ReorderPoint) dip, CostModel model) =>
        Policy(item, 0, model) is var zero && zero.Cost <= dip.Cost ? (zero.Quantity, 0) : (dip.Quantity, dip.ReorderPoint);
}
