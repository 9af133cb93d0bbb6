using Inventory.Models.Demand;

namespace Inventory.Models.ContinuousReview;

/// <summary>
/// Chooses the search for the best Q and R. <see cref="ProfileSearch"/> suits every item. The others rely on the shape
/// of one kind of cost, and are at least ten times faster.
/// </summary>
internal static class QrSearch
{
    public static QrOptimum Minimum(Item item, CostModel model)
    {
        // The target alone sets R, whatever Q is.
        if (item.Shortage is CycleServiceTarget)
        {
            double reorderPoint = ServiceTargets.ReorderPoint(item, quantity: 1, model);
            return new(new QrPoint(BestQuantity.For(item, reorderPoint, model), reorderPoint));
        }

        Distribution demand = item.LeadTimeDemand;
        if (demand.IsWhole)
        {
            return ForWholeUnits(item, model);
        }

        return demand.HasDensity ? ForDensity(item, model) : ForFewValues(item, model);
    }

    private static QrOptimum ForWholeUnits(Item item, CostModel model)
    {
        if (DipSearch.Suits(item) && DipSearch.Minimum(item, model) is { } dip)
        {
            return dip;
        }

        return ProfileSearch.Minimum(item, model);
    }

    private static QrOptimum ForDensity(Item item, CostModel model) => (item.Shortage, model) switch
    {
        (CostPerUnit, CostModel.HadleyWhitin) => new HadleyWhitinCost(item).Minimum(),
        (CostPerUnit, CostModel.SingleOrder) => new(new SingleOrderCost(item).Minimum()),
        (CostPerUnit, _) => new(LongRunCost.Minimum(item, bound: 0)),
        (CostPerUnitTime, CostModel.LongRun) => new(LongRunCost.Minimum(item, bound: null)),
        (CostPerUnitTime, _) => new(TimeWeightedCost.Minimum(item, model)),
        (FillRateTarget target, _) => new(FillRateSearch.Minimum(item, target.Level, model)),
        _ => StockoutSearch.Minimum(item, model) ?? ProfileSearch.Minimum(item, model),
    };

    // Certain demand, or observed values that are not whole numbers.
    private static QrOptimum ForFewValues(Item item, CostModel model)
    {
        bool certain = item.LeadTimeDemand.Atoms.Length == 1;
        return item.Shortage switch
        {
            CostPerUnitTime when certain => new(TimeWeightedCost.Minimum(item, model)),
            FillRateTarget target when certain => new(FillRateSearch.Minimum(item, target.Level, model)),
            _ => ProfileSearch.Minimum(item, model),
        };
    }
}
