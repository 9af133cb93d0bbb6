using Inventory.Models.Demand;
using Inventory.Models.Numerics;

namespace Inventory.Models.ContinuousReview;

/// <summary>Formulas for the mean stock on hand under (Q,R), as chapter 1 of Tziourtzioumis (2016) lists them.</summary>
public enum StockFormula
{
    /// <summary>The true mean (1.17).</summary>
    Exact,

    /// <summary>The mean net stock, Q/2 + R − μ (1.12).</summary>
    HadleyWhitin,

    /// <summary>Adds S(R)/2 (1.13).</summary>
    Love,

    /// <summary>Adds μS(R)/(2Q) (1.14).</summary>
    Wagner,

    /// <summary>Adds (R − μ)²/(2Q) (1.15), which suits only R below μ.</summary>
    LauLau,

    /// <summary>Adds S(R)²/(2Q): (1.16) with its missing terms restored.</summary>
    Yano,
}

/// <summary>The mean stock on hand by each <see cref="StockFormula"/>.</summary>
public static class MeanStock
{
    /// <summary>The mean stock under a given policy.</summary>
    public static double Of(Distribution leadTimeDemand, double orderQuantity, double reorderPoint, StockFormula formula)
    {
        ArgumentNullException.ThrowIfNull(leadTimeDemand);
        Losses at = leadTimeDemand.At(Require.Finite(reorderPoint, "The reorder point"));
        double net = PositionAverages.NetStock(leadTimeDemand, reorderPoint, Require.Positive(orderQuantity, "The order quantity"));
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

    /// <summary>The optimum of (1.10), over R ≥ 0, with this formula for the stock. The item needs a <see cref="CostPerUnit"/>.</summary>
    public static QrResult Optimize(Item item, StockFormula formula)
    {
        ArgumentNullException.ThrowIfNull(item);
        Distribution demand = item.Checked().LeadTimeDemand;
        double k = item.CostPerUnitShort * item.DemandRate / item.HoldingCost, eoq = item.EconomicOrderQuantity;
        QrResult Best(double reorderPoint)
        {
            // Every formula but Love's adds c/Q to the net stock, and c joins the cost per cycle.
            double added = formula == StockFormula.Love ? 0 : eoq * (Of(demand, eoq, reorderPoint, formula) - PositionAverages.NetStock(demand, reorderPoint, eoq));
            double quantity = ProfileSearch.Balance(demand, (eoq * eoq) + (2 * k * demand.At(reorderPoint).Loss) + (2 * Math.Max(0, added)));
            double stock = Of(demand, quantity, reorderPoint, formula);
            return Qr.Measure(item, quantity, reorderPoint, CostModel.HadleyWhitin) with { MeanStock = stock, HoldingCost = item.HoldingCost * stock };
        }

        return formula == StockFormula.Exact
            ? Qr.Optimize(item)
            : Strains.Describe(item, Best(Minimizer.Global(r => Best(r).Cost, ProfileSearch.Landmarks(demand).Append(0), demand.IsWhole ? item.HoldingCost : null)), CostModel.HadleyWhitin);
    }
}
