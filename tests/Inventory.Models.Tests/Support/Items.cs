using CsCheck;
using Inventory.Models.ContinuousReview;
using Inventory.Models.Demand;

namespace Inventory.Models.Tests;

internal static class Items
{
    public static readonly Gen<Distribution> Laws =
        from family in Seeded.Pick("normal", "lognormal", "gamma", "exponential", "weibull", "rayleigh")
        from mean in Seeded.LogUniform(1e-3, 1e9)
        from cv in Seeded.LogUniform(0.01, 5)
        select Distribution.Named(family, mean, family is "exponential" or "rayleigh" ? null : cv * mean);

    // Half of the shortage costs sit near the point where R* drops to 0.
    public static readonly Gen<Item> PerUnit =
        from law in Laws
        from lead in Seeded.LogUniform(0.01, 10)
        from holding in Seeded.LogUniform(1e-3, 1e3)
        from eoq in Seeded.LogUniform(0.01, 100).Select(share => share * law.Mean)
        from ratio in Gen.OneOf(Seeded.LogUniform(0.1, 1e4), Seeded.LogUniform(0.9, 1.3))
        let rate = law.Mean / lead
        let k = ratio * double.Hypot(eoq, law.StandardDeviation)
        select new Item(law, rate, eoq * eoq * holding / (2 * rate), holding, new CostPerUnit(k * holding / rate));

    public static Item Thesis(Distribution law, double orderCost) => new(law, 300, orderCost, 0.6, new CostPerUnit(3));
}
