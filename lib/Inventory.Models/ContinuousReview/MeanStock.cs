using Inventory.Models.Demand;

namespace Inventory.Models.ContinuousReview;

/// <summary>The mean stock on hand by each <see cref="StockFormula"/>.</summary>
public static class MeanStock
{
    /// <summary>The mean stock under a given policy.</summary>
    public static double Of(
        Distribution leadTimeDemand, double orderQuantity, double reorderPoint, StockFormula formula)
    {
        ArgumentNullException.ThrowIfNull(leadTimeDemand);
        Require.Finite(reorderPoint, "The reorder point");
        Require.Positive(orderQuantity, "The order quantity");
        Losses at = leadTimeDemand.At(reorderPoint);
        double net = PositionAverages.NetStock(leadTimeDemand, reorderPoint, orderQuantity);
        return formula switch
        {
            StockFormula.Exact => PositionAverages.Over(leadTimeDemand, reorderPoint, orderQuantity, at).Stock,
            StockFormula.HadleyWhitin => net,
            StockFormula.Love => net + (at.Loss / 2),
            StockFormula.Wagner => net + (leadTimeDemand.Mean * at.Loss / (2 * orderQuantity)),
            StockFormula.LauLau => net + (Math.Pow(reorderPoint - leadTimeDemand.Mean, 2) / (2 * orderQuantity)),
            StockFormula.Yano => net + (at.Loss * at.Loss / (2 * orderQuantity)),
            _ => throw Require.Bad("The formula", (int)formula, "choose a member of StockFormula"),
        };
    }

    /// <summary>
    /// The optimum of (1.10), over R ≥ 0, with this formula for the stock. The item needs a <see cref="CostPerUnit"/>.
    /// </summary>
    public static QrResult Optimize(Item item, StockFormula formula)
    {
        ArgumentNullException.ThrowIfNull(item);
        item.Checked();
        double shortageWeight = item.ShortageWeight;
        if (formula == StockFormula.Exact)
        {
            return Qr.Optimize(item);
        }

        var (best, interior) = ReorderPointScan.Minimum(
            item, reorderPoint => WithBestQuantity(item, shortageWeight, reorderPoint, formula));

        // Every formula assumes one order outstanding, and all but Hadley and Whitin's correct for the backlog.
        CostModel nearest = formula == StockFormula.HadleyWhitin ? CostModel.HadleyWhitin : CostModel.SingleOrder;
        best = Strains.OfOptimum(item, best, interior, nearest);
        return best with { Note = Strains.Join(best.Note, OnStock(item.LeadTimeDemand, best)) };
    }

    private static string OnStock(Distribution demand, QrResult result)
    {
        double exact = Of(demand, result.OrderQuantity, result.ReorderPoint, StockFormula.Exact);
        return Math.Abs(result.MeanStock - exact) > Strains.NotableError * exact
            ? FormattableString.Invariant($"This mean stock is approximate; the true one is {exact:G6}.")
            : "";
    }

    private static QrResult WithBestQuantity(
        Item item, double shortageWeight, double reorderPoint, StockFormula formula)
    {
        Distribution demand = item.LeadTimeDemand;
        double eoq = item.EconomicOrderQuantity;

        // Every formula but Love's adds c/Q to the net stock, and c joins the cost per cycle. Any Q reveals c.
        double addedAtEoq =
            Of(demand, eoq, reorderPoint, formula) - PositionAverages.NetStock(demand, reorderPoint, eoq);
        double c = formula == StockFormula.Love ? 0 : Math.Max(0, eoq * addedAtEoq);
        double square = (eoq * eoq) + (2 * shortageWeight * demand.At(reorderPoint).Loss) + (2 * c);
        double quantity = BestQuantity.Balance(demand, square);

        double stock = Of(demand, quantity, reorderPoint, formula);
        QrResult onNetStock = QrCost.Measure(item, quantity, reorderPoint, CostModel.HadleyWhitin);
        return onNetStock with { MeanStock = stock, HoldingCost = item.HoldingCost * stock };
    }
}
