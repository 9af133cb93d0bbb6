using CsCheck;
using Inventory.Models.ContinuousReview;
using Inventory.Models.Demand;

namespace Inventory.Models.Tests.ContinuousReview;

internal static class QrItems
{
    public static readonly Gen<CostModel> Models = Gen.Enum<CostModel>();

    public static readonly Gen<Distribution> Counts = Gen.OneOf(
        Seeded.LogUniform(0.01, 25).Select(Distribution.Poisson),
        from mean in Seeded.LogUniform(0.1, 15)
        from dispersion in Seeded.LogUniform(1.1, 6)
        select Distribution.NegativeBinomial(mean, Math.Sqrt(mean * dispersion)));

    public static readonly Gen<Distribution> ObservedCounts =
        from values in Gen.Int[0, 40].Array[1, 12]
        select Distribution.Empirical(values.Select(value => (double)value));

    // For an item whose demand rate and holding cost are 1.
    public static readonly Gen<Shortage> SmallRules =
        from laxity in Seeded.LogUniform(0.02, 1)
        from rule in Seeded.Pick<Shortage>(
            new CostPerUnit(3 / laxity),
            new CostPerUnitTime(0.5 + (1 / laxity)),
            new CostPerStockout(10 / laxity),
            new CycleServiceTarget(1 - (0.7 * laxity)),
            new FillRateTarget(1 - (0.3 * laxity)))
        select rule;

    // Every scale and density, with stock-out costs on both sides of the point where R* drops to 0.
    public static readonly Gen<Item> PerStockout =
        from item in Items.PerUnit
        let cost = item.CostPerUnitShort * item.LeadTimeDemand.StandardDeviation
        select item with { Shortage = new CostPerStockout(cost) };

    // Items whose optimum is small enough to find by trying every pair.
    public static Gen<Item> Small(Gen<Distribution> laws) =>
        from law in laws
        from orderCost in Seeded.LogUniform(0.3, 300)
        from rule in SmallRules
        select new Item(law, 1, orderCost, 1, rule);
}
