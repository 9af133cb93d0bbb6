using Inventory.Models.Demand;

namespace Inventory.Models.ContinuousReview;

/// <summary>The (Q,R) policy with backorders: order Q whenever the inventory position falls to R.</summary>
public static class Qr
{
    /// <summary>The policy of least cost, over Q > 0 and R ≥ 0.</summary>
    public static QrResult Optimize(Item item, CostModel model = CostModel.LongRun)
    {
        ArgumentNullException.ThrowIfNull(item);
        var (quantity, reorderPoint) = Known(model) switch
        {
            CostModel.HadleyWhitin => new HadleyWhitinCost(item).Minimum(),
            CostModel.SingleOrder => new SingleOrderCost(item).Minimum(),
            _ => LongRunCost.Minimum(item.Checked()),
        };
        return Strains.Describe(item, Measure(item, quantity, reorderPoint, model), model);
    }

    /// <summary>The costs and service of a given policy.</summary>
    public static QrResult Evaluate(Item item, double orderQuantity, double reorderPoint, CostModel model = CostModel.LongRun)
    {
        ArgumentNullException.ThrowIfNull(item);
        return Measure(
            item.Checked(), Require.Positive(orderQuantity, "The order quantity"), Require.Finite(reorderPoint, "The reorder point"), Known(model));
    }

    internal static QrResult Measure(Item item, double quantity, double reorderPoint, CostModel model)
    {
        Distribution demand = item.LeadTimeDemand;
        Losses low = demand.At(reorderPoint);
        var mean = PositionAverages.Over(demand, reorderPoint, quantity, low);
        double netStock = (quantity / 2) + (reorderPoint - demand.Mean);
        var (stock, unfilled) = model switch
        {
            CostModel.HadleyWhitin => (netStock, low.Loss / quantity),
            CostModel.SingleOrder => (netStock + (low.SecondLoss / (2 * quantity)), low.Loss / quantity),
            _ => (mean.Stock, mean.Unfilled),
        };
        return new()
        {
            OrderQuantity = quantity,
            ReorderPoint = reorderPoint,
            OrderingCost = item.OrderCost * item.DemandRate / quantity,
            HoldingCost = item.HoldingCost * stock,
            ShortageCost = item.CostPerUnitShort * item.DemandRate * unfilled,
            MeanStock = stock,
            MeanBacklog = mean.Backlog,
            CycleService = low.Cdf,
            FillRate = 1 - mean.Unfilled,
        };
    }

    private static CostModel Known(CostModel model) =>
        Enum.IsDefined(model) ? model : throw Require.Bad("The cost model", (int)model, "choose a member of CostModel");
}
