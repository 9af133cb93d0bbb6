using Inventory.Models.Demand;

namespace Inventory.Models.ContinuousReview;

/// <summary>The cost of a (Q,R) policy under each <see cref="CostModel"/>. The caller has checked the inputs.</summary>
internal static class QrCost
{
    /// <summary>The cost in its parts, with the service really achieved.</summary>
    public static QrResult Measure(Item item, double quantity, double reorderPoint, CostModel model)
    {
        Distribution demand = item.LeadTimeDemand;
        Losses low = demand.At(reorderPoint);
        var truth = PositionAverages.Over(demand, reorderPoint, quantity, low);
        PositionAverages reckoned =
            model == CostModel.LongRun ? truth : Reckon(demand, quantity, reorderPoint, model, low);
        return new()
        {
            OrderQuantity = quantity,
            ReorderPoint = reorderPoint,
            OrderingCost = item.OrderCost * item.DemandRate / quantity,
            HoldingCost = item.HoldingCost * reckoned.Stock,
            ShortageCost = ShortageCost(item, quantity, reckoned, low),
            MeanStock = reckoned.Stock,
            MeanBacklog = truth.Backlog,
            CycleService = low.Cdf,
            FillRate = 1 - truth.Unfilled,
            LongRunCost = Total(item, quantity, truth, low),
        };
    }

    /// <summary>The cost alone, for the searches.</summary>
    public static double Of(Item item, double quantity, double reorderPoint, CostModel model)
    {
        Losses low = item.LeadTimeDemand.At(reorderPoint);
        PositionAverages reckoned = Reckon(item.LeadTimeDemand, quantity, reorderPoint, model, low);
        return Total(item, quantity, reckoned, low);
    }

    /// <summary>The holding and shortage costs, which are all that R can change.</summary>
    public static double WithoutOrdering(Item item, double quantity, double reorderPoint, CostModel model)
    {
        Losses low = item.LeadTimeDemand.At(reorderPoint);
        PositionAverages reckoned = Reckon(item.LeadTimeDemand, quantity, reorderPoint, model, low);
        return (item.HoldingCost * reckoned.Stock) + ShortageCost(item, quantity, reckoned, low);
    }

    /// <summary>
    /// Θ(R)/2, or its counterpart for whole units: Q times the mean backlog if one order is outstanding.
    /// </summary>
    public static double BacklogPerCycle(Distribution demand, in Losses at) =>
        Math.Max(0, at.SecondLoss - (demand.IsWhole ? at.Loss : 0)) / 2;

    // The stock, backlog and unfilled share as the cost model has them.
    private static PositionAverages Reckon(
        Distribution demand, double quantity, double reorderPoint, CostModel model, in Losses low)
    {
        if (model == CostModel.LongRun)
        {
            return PositionAverages.Over(demand, reorderPoint, quantity, low);
        }

        double netStock = PositionAverages.NetStock(demand, reorderPoint, quantity);
        double backlog = BacklogPerCycle(demand, low) / quantity;
        double stock = model == CostModel.SingleOrder ? netStock + backlog : netStock;
        return new(stock, backlog, low.Loss / quantity);
    }

    private static double Total(Item item, double quantity, in PositionAverages mean, in Losses low)
    {
        double ordering = item.OrderCost * item.DemandRate / quantity;
        double holding = item.HoldingCost * mean.Stock;
        return ordering + holding + ShortageCost(item, quantity, mean, low);
    }

    private static double ShortageCost(Item item, double quantity, in PositionAverages mean, in Losses low) =>
        item.Shortage switch
        {
            CostPerUnit perUnit => perUnit.Cost * item.DemandRate * mean.Unfilled,
            CostPerUnitTime perTime => perTime.Cost * mean.Backlog,
            CostPerStockout perStockout => perStockout.Cost * item.DemandRate * low.Survival / quantity,
            _ => 0,
        };
}
