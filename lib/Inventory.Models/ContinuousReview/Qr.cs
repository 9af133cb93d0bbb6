using Inventory.Models.Demand;

namespace Inventory.Models.ContinuousReview;

/// <summary>
/// The (Q,R) policy with backorders: order Q whenever the inventory position falls to R. For demand in whole
/// units, Q and R are whole numbers.
/// </summary>
public static class Qr
{
    /// <summary>The policy of least cost that meets the item's target, if it has one. R ≥ 0 with a cost per unit short or per stock-out.</summary>
    public static QrResult Optimize(Item item, CostModel model = CostModel.LongRun)
    {
        Checked(item, model);
        if (model == CostModel.HadleyWhitin)
        {
            RefuseUnbounded(item);
        }

        var (quantity, reorderPoint) = Minimum(item, model);
        return Strains.Describe(item, Measure(item, quantity, reorderPoint, model), model);
    }

    /// <summary>
    /// The long-run optimum under a <see cref="CostPerUnit"/> when R may be negative. Null if there is none: then no policy costs
    /// less than sD, the cost of backordering everything, and the item is not worth stocking.
    /// </summary>
    public static QrResult? OptimizeWithNegativeReorderPoints(Item item)
    {
        // Below the support of demand every position costs sD, so only the Normal can gain from going under 0.
        Distribution demand = Checked(item, CostModel.LongRun).LeadTimeDemand;
        double stockless = item.CostPerUnitShort * item.DemandRate;
        QrResult best = Optimize(item);
        if (demand.Minimum < 0 && best.Outcome == Outcome.AtBound)
        {
            var (quantity, reorderPoint) = LongRunCost.Minimum(item, Math.Min(0, demand.Mean - (10 * demand.StandardDeviation)));
            best = Strains.Describe(item, Measure(item, quantity, reorderPoint, CostModel.LongRun), CostModel.LongRun);
        }

        return best.Cost < stockless ? best : null;
    }

    /// <summary>The costs and service of a given policy.</summary>
    public static QrResult Evaluate(Item item, double orderQuantity, double reorderPoint, CostModel model = CostModel.LongRun) =>
        Measure(Checked(item, model), Quantity(item, orderQuantity), Level(item, reorderPoint, "The reorder point"), model);

    /// <summary>For a given order quantity, the least reorder point that meets the item's service target.</summary>
    public static QrResult MeetTarget(Item item, double orderQuantity, CostModel model = CostModel.LongRun) =>
        Measure(Checked(item, model), Quantity(item, orderQuantity), ServiceTargets.ReorderPoint(item, orderQuantity, model), model);

    /// <summary>hQ/[D(1 − F(R))]: the cost per unit short at which Hadley and Whitin would choose this reorder point.</summary>
    public static double ImputedShortageCost(Item item, double orderQuantity, double reorderPoint) =>
        Checked(item, CostModel.HadleyWhitin).LeadTimeDemand.Survival(reorderPoint) is > 0 and var risk
            ? item.HoldingCost * Quantity(item, orderQuantity) / (item.DemandRate * risk)
            : throw Require.Bad("The reorder point", reorderPoint, "demand never exceeds it, so no cost is implied; give a lower one");

    internal static (double Quantity, double ReorderPoint) Minimum(Item item, CostModel model)
    {
        Distribution demand = item.LeadTimeDemand;
        bool smooth = !demand.IsWhole && demand.Atoms.Length <= 1;
        return (item.Shortage, model) switch
        {
            (CostPerUnit, CostModel.HadleyWhitin) when demand.HasDensity => new HadleyWhitinCost(item).Minimum(),
            (CostPerUnit, CostModel.SingleOrder) when demand.HasDensity => new SingleOrderCost(item).Minimum(),
            (CostPerUnit, CostModel.LongRun) when demand.HasDensity => LongRunCost.Minimum(item, 0),
            (CostPerUnitTime, CostModel.LongRun) when demand.HasDensity => LongRunCost.Minimum(item, null),
            (CostPerUnitTime, _) when smooth => TimeWeightedCost.Minimum(item, model),
            (CycleServiceTarget, _) when ServiceTargets.ReorderPoint(item, 1, model) is var least => (ProfileSearch.BestQuantity(item, least, model), least),
            (FillRateTarget target, _) when smooth => ServiceTargets.Minimum(item, target.Level, model),
            _ => DipSearch.Minimum(item, model) ?? ProfileSearch.Minimum(item, model),
        };
    }

    internal static QrResult Measure(Item item, double quantity, double reorderPoint, CostModel model)
    {
        Losses low = item.LeadTimeDemand.At(reorderPoint);
        var truth = PositionAverages.Over(item.LeadTimeDemand, reorderPoint, quantity, low);
        PositionAverages mean = model == CostModel.LongRun ? truth : Reckoned(item.LeadTimeDemand, quantity, reorderPoint, model, low);
        return new()
        {
            OrderQuantity = quantity,
            ReorderPoint = reorderPoint,
            OrderingCost = item.OrderCost * item.DemandRate / quantity,
            HoldingCost = item.HoldingCost * mean.Stock,
            ShortageCost = ShortageCost(item, quantity, mean, low),
            MeanStock = mean.Stock,
            MeanBacklog = truth.Backlog,
            CycleService = low.Cdf,
            FillRate = 1 - truth.Unfilled,
        };
    }

    /// <summary>The cost alone, for the searches.</summary>
    internal static double Cost(Item item, double quantity, double reorderPoint, CostModel model)
    {
        Losses low = item.LeadTimeDemand.At(reorderPoint);
        PositionAverages mean = Reckoned(item.LeadTimeDemand, quantity, reorderPoint, model, low);
        return (item.OrderCost * item.DemandRate / quantity) + (item.HoldingCost * mean.Stock) + ShortageCost(item, quantity, mean, low);
    }

    /// <summary>Θ(R)/2, or its counterpart for whole units: Q times the mean backlog if one order is outstanding.</summary>
    internal static double BacklogPerCycle(Distribution demand, in Losses at) => Math.Max(0, at.SecondLoss - (demand.IsWhole ? at.Loss : 0)) / 2;

    internal static double Quantity(Item item, double quantity) => Level(item, Require.Positive(quantity, "The order quantity"), "The order quantity");

    internal static double Level(Item item, double level, string name) => item.LeadTimeDemand.IsWhole && !double.IsInteger(level)
        ? throw Require.Bad(name, level, "demand is in whole units, so give a whole number")
        : Require.Finite(level, name);

    private static PositionAverages Reckoned(Distribution demand, double quantity, double reorderPoint, CostModel model, in Losses low)
    {
        if (model == CostModel.LongRun)
        {
            return PositionAverages.Over(demand, reorderPoint, quantity, low);
        }

        double net = PositionAverages.NetStock(demand, reorderPoint, quantity), backlog = BacklogPerCycle(demand, low) / quantity;
        return new(model == CostModel.SingleOrder ? net + backlog : net, backlog, low.Loss / quantity);
    }

    private static double ShortageCost(Item item, double quantity, in PositionAverages mean, in Losses low) => item.Shortage switch
    {
        CostPerUnit perUnit => perUnit.Cost * item.DemandRate * mean.Unfilled,
        CostPerUnitTime perTime => perTime.Cost * mean.Backlog,
        CostPerStockout perStockout => perStockout.Cost * item.DemandRate * low.Survival / quantity,
        _ => 0,
    };

    private static Item Checked(Item item, CostModel model)
    {
        ArgumentNullException.ThrowIfNull(item);
        return model is CostModel.LongRun or CostModel.SingleOrder or CostModel.HadleyWhitin ? item.Checked() : throw Require.Bad("The cost model", (int)model, "choose a member of CostModel");
    }

    // Hadley and Whitin's cost pays the holding cost back on a backlog, so a cheap enough backlog is a profit without end.
    private static void RefuseUnbounded(Item item)
    {
        const string Fix = "the Hadley-Whitin cost then has no minimum, so use the long-run cost";
        switch (item.Shortage)
        {
            case CostPerUnitTime perTime when perTime.Cost <= item.HoldingCost:
                throw Require.Bad("The backorder cost", perTime.Cost, $"that is no more than the holding cost, and {Fix}");
            case FillRateTarget { Level: <= 0.5 } target:
                throw Require.Bad("The fill rate target", target.Level, $"that is no more than a half, and {Fix}");
        }
    }
}
