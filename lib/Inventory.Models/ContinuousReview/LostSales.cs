using Inventory.Models.Demand;
using Inventory.Models.Simulation;

namespace Inventory.Models.ContinuousReview;

/// <summary>
/// The (Q,R) policy when some or all unmet demand is lost: the approximate cost (1.25) of Tziourtzioumis (2016).
/// With the defaults it is Hadley and Whitin's lost-sales cost (1.11). Both presume rare shortages and Q > R.
/// </summary>
/// <param name="BackorderedShare">b, the share of unmet demand that waits.</param>
/// <param name="LostProfit">s₀, per unit lost, on top of the item's <see cref="CostPerUnit"/>.</param>
public sealed record LostSales(double BackorderedShare = 0, double LostProfit = 0)
{
    // Below this fill rate, shortages are no longer rare.
    private const double LeastTrustedFillRate = 0.95;

    /// <summary>1 − b.</summary>
    internal double LostShare => 1 - Require.Share(BackorderedShare, "The backordered share");

    /// <summary>An item that loses sales in this way, as a model to optimise, evaluate and simulate.</summary>
    public IInventoryModel<QrResult> For(Item item)
    {
        ArgumentNullException.ThrowIfNull(item);
        return new LostSalesItem(item, this);
    }

    /// <summary>The costs and service of a given policy.</summary>
    public QrResult Evaluate(Item item, double orderQuantity, double reorderPoint)
    {
        Require.NonNegative(reorderPoint, "The reorder point");
        Qr.CheckPolicy(item, orderQuantity, reorderPoint, CostModel.HadleyWhitin);
        QrResult result = Measure(item, orderQuantity, reorderPoint);
        return result with { Note = OnFigures(item, result) };
    }

    /// <summary>The policy of least cost over R ≥ 0, with Q from (1.26).</summary>
    public QrResult Optimize(Item item)
    {
        ArgumentNullException.ThrowIfNull(item);
        Distribution demand = item.Checked().LeadTimeDemand;
        double penalty = Penalty(item.CostPerUnitShort);
        QrResult At(double reorderPoint)
        {
            double perCycle = item.OrderCost + (penalty * demand.At(reorderPoint).Loss);
            double quantity = BestQuantity.Balance(demand, 2 * item.DemandRate * perCycle / item.HoldingCost);
            return Measure(item, quantity, reorderPoint);
        }

        var (best, interior) = ReorderPointScan.Minimum(item, At);
        if (best.ReorderPoint > 0)
        {
            return best with { Note = OnFigures(item, best) };
        }

        string onService = Strains.OnServiceAtBound(item, best, interior, backlogEarns: BackorderedShare > 0);
        string note = $"R is at its bound of 0. {onService} {OnFigures(item, best)}";
        return best with { Outcome = Outcome.AtBound, Note = note };
    }

    /// <summary>s + s₀(1 − b), the mean cost of a unit short.</summary>
    internal double Penalty(double shortageCost) =>
        shortageCost + (Require.NonNegative(LostProfit, "The lost profit") * LostShare);

    private static string OnFigures(Item item, QrResult result)
    {
        string note = result.FillRate < LeastTrustedFillRate
            ? "This cost assumes that shortages are rare, but over 5% of demand is unmet; simulate the policy."
            : "These figures are approximate: they assume that shortages are rare.";
        if (result.OrderQuantity <= result.ReorderPoint)
        {
            note += " This cost assumes one order outstanding, which needs Q above R.";
        }

        note = Strains.Join(note, Strains.OnNegativeStock(result));
        return Strains.Join(note, item.LeadTimeDemand.NegativeMassNote);
    }

    // Turns Hadley and Whitin's result, in which all unmet demand waits, into (1.25).
    private QrResult Measure(Item item, double quantity, double reorderPoint)
    {
        QrResult waiting = QrCost.Measure(item, quantity, reorderPoint, CostModel.HadleyWhitin);
        double shortage = item.LeadTimeDemand.At(reorderPoint).Loss;
        double lost = LostShare * shortage;
        return waiting with
        {
            MeanStock = waiting.MeanStock + lost,
            HoldingCost = item.HoldingCost * (waiting.MeanStock + lost),
            ShortageCost = Penalty(item.CostPerUnitShort) * item.DemandRate * shortage / quantity,
            MeanBacklog = BackorderedShare * waiting.MeanBacklog,
            FillRate = Math.Max(0, 1 - (shortage / (quantity + lost))),
        };
    }
}
