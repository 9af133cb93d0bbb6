using BenchmarkDotNet.Attributes;
using Inventory.Models.CompoundDemand;
using Inventory.Models.Demand;
using Inventory.Models.PeriodicReview;

namespace Inventory.Benchmarks;

// Rows of `solve ss` and `solve rnqt` on which a plain method takes seconds or minutes.
public class HardRowBenchmarks
{
    private readonly SsItem regularSizes = Priced(new(0.01, 0.01, 10, 0.3, 14, 3));
    private readonly SsItem longWait = Priced(new(1, 10, 10, 100, 100_000, 100_000));
    private readonly RnqtItem cheapBackorders = new(StationaryDemand.Poisson(18_300), 0, 1, 5000, 1, 0.002);

    // The renewal density has 575 peaks inside the gap.
    [Benchmark]
    public double SsWithRegularSizes() => SsModel.Exact(regularSizes).Optimize().Cost;

    // The most customers, the longest wait and the most erratic demand that the exact method takes.
    [Benchmark]
    public double SsAtItsLimits() => SsModel.Exact(longWait).Optimize().Cost;

    // The best batch is about 300,000 units, and its neighbours cost nearly the same.
    [Benchmark]
    public double RnqtWithALargeBatch() => cheapBackorders.OptimizeAt(7).Cost;

    private static SsItem Priced(SsItem item) => item with { OrderCost = 50, HoldingCost = 0.01, BackorderCost = 0.2 };
}
