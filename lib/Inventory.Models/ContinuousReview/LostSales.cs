using Inventory.Models.Demand;
using Inventory.Models.Numerics;

namespace Inventory.Models.ContinuousReview;

/// <summary>
/// The (Q,R) policy when some or all unmet demand is lost: the approximate cost (1.25) of Tziourtzioumis (2016).
/// With the defaults it is Hadley and Whitin's lost-sales cost (1.11). Both presume rare shortages and Q > R.
/// </summary>
/// <param name="BackorderedShare">b, the share of unmet demand that waits.</param>
/// <param name="LostProfit">s₀, per unit lost, on top of the item's <see cref="CostPerUnit"/>.</param>
public sealed record LostSales(double BackorderedShare = 0, double LostProfit = 0)
{
    /// <summary>1 − b.</summary>
    internal double LostShare => 1 - Require.Share(BackorderedShare, "The backordered share");

    /// <summary>The costs and service of a given policy.</summary>
    public QrResult Evaluate(Item item, double orderQuantity, double reorderPoint)
    {
        Require.NonNegative(reorderPoint, "The reorder point");
        QrResult waiting = Qr.Evaluate(item, orderQuantity, reorderPoint, CostModel.HadleyWhitin);
        double shortage = item.LeadTimeDemand.At(reorderPoint).Loss;
        double lost = LostShare * shortage;
        return waiting with
        {
            MeanStock = waiting.MeanStock + lost,
            HoldingCost = item.HoldingCost * (waiting.MeanStock + lost),
            ShortageCost = Penalty(item.CostPerUnitShort) * item.DemandRate * shortage / orderQuantity,
            MeanBacklog = BackorderedShare * waiting.MeanBacklog,
            FillRate = Math.Max(0, 1 - (shortage / (orderQuantity + lost))),
        };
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
            return Evaluate(item, quantity, reorderPoint);
        }

        IEnumerable<double> grid = Landmarks.Of(demand).Append(0);
        QrResult best = At(Minimizer.Global(reorderPoint => At(reorderPoint).Cost, grid, ProfileSearch.Ripple(item)));
        string[] notes =
        [
            best.OrderQuantity <= best.ReorderPoint ? "This cost assumes one order outstanding, which needs Q above R." : "",
            best.FillRate < 0.95 ? "This cost assumes that shortages are rare, but over 5% of demand is unmet; simulate the policy." : "",
            demand.NegativeMassNote,
        ];
        return best with { Outcome = best.ReorderPoint == 0 ? Outcome.AtBound : Outcome.Interior, Note = string.Join(' ', notes.Where(note => note.Length > 0)) };
    }

    /// <summary>s + s₀(1 − b), the mean cost of a unit short.</summary>
    internal double Penalty(double shortageCost) =>
        shortageCost + (Require.NonNegative(LostProfit, "The lost profit") * LostShare);
}
