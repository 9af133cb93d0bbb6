using Inventory.Models.ContinuousReview;

namespace Inventory.Models.Tests.ContinuousReview;

internal static class ThresholdAssert
{
    // The property holds just inside each limit, and fails just outside.
    public static void Separates(Item item, CostThresholds limit, Func<Item, bool> holds)
    {
        foreach (double factor in new[] { 0.999, 1.001 })
        {
            bool below = factor < 1;
            double orderCost = Math.Max(1e-20, factor * limit.MaxOrderCost);
            Assert.Equal(below, holds(item with { HoldingCost = factor * limit.MaxHoldingCost }));
            Assert.Equal(!below, holds(item with { Shortage = new CostPerUnit(factor * limit.MinShortageCost) }));
            Assert.Equal(below && limit.MaxOrderCost > 0, holds(item with { OrderCost = orderCost }));
        }
    }
}
