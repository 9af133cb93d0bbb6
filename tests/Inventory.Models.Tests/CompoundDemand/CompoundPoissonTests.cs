using Inventory.Models.CompoundDemand;
using Inventory.Models.PeriodicReview;
using Inventory.Models.Simulation;

namespace Inventory.Models.Tests;

public class CompoundPoissonTests
{
    [Theory]
    [InlineData(1, 0)]
    [InlineData(6, 0)]
    [InlineData(6, 1.5)]
    public void Every_family_on_the_compound_Poisson_item_costs_what_it_simulates(double dispersion, double interval)
    {
        CompoundPoissonItem item = new(10, dispersion, 2, 40, 1, 9);
        void CostsWhatItSimulates(WholePolicy best, Policy policy) =>
            Near.Simulated(best.Cost, Simulator.Run(item.Scenario(policy, 3)).Cost, 0.4);

        WholePolicy ss = item.BestSs(interval);
        CostsWhatItSimulates(ss, Policy.Ss(ss.ReorderPoint, ss.Level, interval));

        WholePolicy batches = item.BestBatches(interval);
        Policy inBatches = interval > 0
            ? Policy.Rnqt(batches.ReorderPoint, batches.Gap, interval)
            : Policy.Qr(batches.Gap, batches.ReorderPoint);
        CostsWhatItSimulates(batches, inBatches);
        Assert.True(ss.Cost <= batches.Cost * (1 + 1e-12));

        WholePolicy upTo = item.BestOrderUpTo(2);
        CostsWhatItSimulates(upTo, Policy.Ts(2, upTo.Level));
    }
}
