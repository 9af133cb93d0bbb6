using Inventory.Models.Demand;

namespace Inventory.Models.ContinuousReview;

/// <summary>
/// The (Q,R) policy with backorders: order Q whenever the inventory position falls to R. For demand in whole
/// units, Q and R are whole numbers.
/// </summary>
public static class Qr
{
    // A Normal law has no mass to speak of this many deviations below its mean.
    private const double NormalReach = 10;

    // R can be as large as Q in size, and a double must hold its neighbours exactly.
    private const double LargestWholeQuantity = 1e14;

    /// <summary>
    /// The policy of least cost that meets the item's target, if it has one. R ≥ 0 with a cost per unit short or per
    /// stock-out; if the optimum lies on that bound, its note names any local optimum above it.
    /// </summary>
    public static QrResult Optimize(Item item, CostModel model = CostModel.LongRun)
    {
        Check(item, model);
        if (model == CostModel.HadleyWhitin)
        {
            RefuseUnbounded(item);
        }

        return Report(item, QrSearch.Minimum(item, model), model);
    }

    /// <summary>
    /// For a given order quantity, the reorder point of least cost that meets the item's target, if it has one. Its
    /// bound and its note are those of <see cref="Optimize"/>.
    /// </summary>
    public static QrResult OptimizeReorderPoint(Item item, double orderQuantity, CostModel model = CostModel.LongRun)
    {
        Check(item, model);
        CheckFixedQuantity(item, orderQuantity);
        return Report(item, new FixedQuantitySearch(item, orderQuantity, model).Minimum(), model);
    }

    /// <summary>
    /// The long-run optimum under a <see cref="CostPerUnit"/> when R may be negative. Null if there is none: then no
    /// policy costs less than sD, the cost of backordering everything, and the item is not worth stocking.
    /// </summary>
    public static QrResult? OptimizeWithNegativeReorderPoints(Item item)
    {
        Check(item, CostModel.LongRun);
        Distribution demand = item.LeadTimeDemand;
        double stocklessCost = item.CostPerUnitShort * item.DemandRate;
        QrResult best = Optimize(item);

        // Below the support of demand every position costs sD, so only the Normal can gain from going under 0.
        if (demand.Minimum < 0 && best.Outcome == Outcome.AtBound)
        {
            double lowest = Math.Min(0, demand.Mean - (NormalReach * demand.StandardDeviation));
            best = Report(item, new(LongRunCost.Minimum(item, lowest)), CostModel.LongRun);
        }

        return best.Cost < stocklessCost ? best : null;
    }

    /// <summary>The costs and service of a given policy.</summary>
    public static QrResult Evaluate(
        Item item, double orderQuantity, double reorderPoint, CostModel model = CostModel.LongRun)
    {
        CheckPolicy(item, orderQuantity, reorderPoint, model);
        return Strains.OfPolicy(item, QrCost.Measure(item, orderQuantity, reorderPoint, model), model);
    }

    /// <summary>For a given order quantity, the least reorder point that meets the item's service target.</summary>
    public static QrResult MeetTarget(Item item, double orderQuantity, CostModel model = CostModel.LongRun)
    {
        Check(item, model);
        CheckFixedQuantity(item, orderQuantity);
        double reorderPoint = ServiceTargets.ReorderPoint(item, orderQuantity, model);
        return Report(item, new(new QrPoint(orderQuantity, reorderPoint)), model);
    }

    /// <summary>
    /// hQ/[D(1 − F(R))]: the cost per unit short at which Hadley and Whitin would choose this reorder point.
    /// </summary>
    public static double ImputedShortageCost(Item item, double orderQuantity, double reorderPoint)
    {
        Check(item, CostModel.HadleyWhitin);
        double risk = item.LeadTimeDemand.Survival(reorderPoint);
        if (!(risk > 0))
        {
            throw Require.Bad(
                "The reorder point", reorderPoint, "demand never exceeds it, so no cost is implied; give a lower one");
        }

        CheckQuantity(item, orderQuantity);
        return item.HoldingCost * orderQuantity / (item.DemandRate * risk);
    }

    internal static void CheckPolicy(Item item, double quantity, double reorderPoint, CostModel model)
    {
        Check(item, model);
        CheckQuantity(item, quantity);
        CheckLevel(item, reorderPoint, "The reorder point");
    }

    private static QrResult Report(Item item, QrOptimum optimum, CostModel model)
    {
        QrResult Measure(QrPoint policy) => QrCost.Measure(item, policy.Quantity, policy.ReorderPoint, model);

        QrResult? interior = optimum.Interior is { } point ? Measure(point) : null;
        return Strains.OfOptimum(item, Measure(optimum.Best), interior, model);
    }

    private static void Check(Item item, CostModel model)
    {
        ArgumentNullException.ThrowIfNull(item);
        if (model is not (CostModel.LongRun or CostModel.SingleOrder or CostModel.HadleyWhitin))
        {
            throw Require.Bad("The cost model", (int)model, "choose a member of CostModel");
        }

        item.Checked();
    }

    private static void CheckQuantity(Item item, double quantity)
    {
        Require.Positive(quantity, "The order quantity");
        CheckLevel(item, quantity, "The order quantity");
    }

    private static void CheckFixedQuantity(Item item, double quantity)
    {
        CheckQuantity(item, quantity);
        if (item.LeadTimeDemand.IsWhole && quantity > LargestWholeQuantity)
        {
            throw Require.Bad("The order quantity", quantity, "above 1e14 units, use a continuous distribution");
        }
    }

    private static void CheckLevel(Item item, double level, string name)
    {
        if (item.LeadTimeDemand.IsWhole && !double.IsInteger(level))
        {
            throw Require.Bad(name, level, "demand is in whole units, so give a whole number");
        }

        Require.Finite(level, name);
    }

    // Hadley and Whitin's cost pays the holding cost back on a backlog, so a cheap enough backlog is a profit
    // without end.
    private static void RefuseUnbounded(Item item)
    {
        const string Fix = "the Hadley-Whitin cost then has no minimum, so use the long-run cost";
        switch (item.Shortage)
        {
            case CostPerUnitTime perTime when perTime.Cost <= item.HoldingCost:
                throw Require.Bad(
                    "The backorder cost", perTime.Cost, $"that is no more than the holding cost, and {Fix}");
            case FillRateTarget { Level: <= 0.5 } target:
                throw Require.Bad("The fill rate target", target.Level, $"that is no more than a half, and {Fix}");
        }
    }
}
