using CsCheck;
using Inventory.Models.CompoundDemand;

namespace Inventory.Models.Tests;

internal static class SsItems
{
    // Every kind of gap, size and lead time, at scales from 0.001 to 1e9.
    public static readonly Gen<SsItem> Wide =
        from time in Seeded.LogUniform(1e-3, 1e3)
        from size in Seeded.LogUniform(1e-3, 1e9)
        from gapVariation in Seeded.Pick(0, 0.1, 0.5, 1, 2.5)
        from sizeVariation in Seeded.Pick(0, 0.05, 0.2, 0.45, 0.6, 1, 1.5, 3)
        from customers in Seeded.Pick(0, 0.3, 2, 7.5, 40)
        from wait in Seeded.Pick(0, 0, 0.01, 0.5, 1)
        from economicGap in Seeded.LogUniform(0.3, 30)
        from backorderCost in Seeded.LogUniform(0.5, 200)
        select new SsItem(
            time, gapVariation * time, size, sizeVariation * size, customers * time, wait * customers * time)
        {
            HoldingCost = 1,
            BackorderCost = backorderCost,
            OrderCost = economicGap * economicGap * size * time / 2,
        };
}
