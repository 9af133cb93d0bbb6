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

    /// <summary>
    /// The policy of least cost that meets the item's target, if it has one. R ≥ 0 with a cost per unit short or per
    /// stock-out.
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
            best = Report(item, LongRunCost.Minimum(item, lowest), CostModel.LongRun);
        }

        return best.Cost < stocklessCost ? best : null;
    }

    /// <summary>The costs and service of a given policy.</summary>
    public static QrResult Evaluate(
        Item item, double orderQuantity, double reorderPoint, CostModel model = CostModel.LongRun)
    {
        Check(item, model);
        CheckQuantity(item, orderQuantity);
        CheckLevel(item, reorderPoint, "The reorder point");
        return QrCost.Measure(item, orderQuantity, reorderPoint, model);
    }

    /// <summary>For a given order quantity, the least reorder point that meets the item's service target.</summary>
    public static QrResult MeetTarget(Item item, double orderQuantity, CostModel model = CostModel.LongRun)
    {
        Check(item, model);
        CheckQuantity(item, orderQuantity);
        double reorderPoint = ServiceTargets.ReorderPoint(item, orderQuantity, model);
        return QrCost.Measure(item, orderQuantity, reorderPoint, model);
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

    private static QrResult Report(Item item, QrPoint best, CostModel model) =>
        Strains.Describe(item, QrCost.Measure(item, best.Quantity, best.ReorderPoint, model), model);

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
