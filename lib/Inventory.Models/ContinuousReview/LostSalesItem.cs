using Inventory.Models.Simulation;

namespace Inventory.Models.ContinuousReview;

/// <summary>An item together with what becomes of its unmet demand.</summary>
internal sealed class LostSalesItem(Item item, LostSales unmet) : IInventoryModel<QrResult>
{
    public QrResult Optimize() => unmet.Optimize(item);

    public QrResult Evaluate(Policy policy)
    {
        var (quantity, reorderPoint) = QrScenario.Rule(policy);
        return unmet.Evaluate(item, quantity, reorderPoint);
    }

    public Scenario Scenario(IPolicyResult result, ulong seed)
    {
        Scenario backordered = QrScenario.For(item, result, seed, ordersMayOverlap: false);
        return backordered with
        {
            Unmet = UnmetDemand.Mixed(unmet.BackorderedShare),
            Costs = backordered.Costs with { LostSale = unmet.LostProfit },
        };
    }
}
