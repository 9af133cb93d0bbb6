using BenchmarkDotNet.Attributes;
using Inventory.Models.Perishable;

namespace Inventory.Benchmarks;

public class PerishableBenchmarks
{
    private readonly (PerishableItem Item, double Limit)[] table =
    [
        .. from orderCost in new[] { 50, 100 } from life in new[] { 2, 4, 6 } from limit in new[] { 0.005, 0.01, 0.02, 0.05, 0.1 } from perishing in new[] { 1, 10, 50 }
           select (new PerishableItem(5, 1, life, orderCost, 1, perishing), limit),
    ];

    private readonly PerishableItem fast = new(200, 1, 2, 50, 1, 10);

    [Benchmark]
    public double Table42() => table.Sum(row => row.Item.Optimize(row.Limit, 0.01).Cost);

    // The thesis's method: every Q and r, with the latest feasible T on the grid. It is spared the thesis's quadrature.
    [Benchmark]
    public double Table42Exhaustive() => table.Sum(row => (
        from q in Enumerable.Range(1, 30)
        from r in Enumerable.Range(0, Math.Min(q, 13))
        select Baselines.LatestFeasibleCost(row.Item, q, r, row.Limit)).Min());

    [Benchmark]
    public double FastMover() => fast.Optimize(0.01).Cost;

    [Benchmark]
    public double FiveThousandInAShelfLife() => (fast with { DemandRate = 2500, OrderCost = 5000 }).Optimize(0.01).Cost;
}
