using BenchmarkDotNet.Attributes;
using Inventory.Models.CompoundDemand;
using Inventory.Models.PeriodicReview;

namespace Inventory.Benchmarks;

public class OrderUpToBenchmarks
{
    private readonly SsItem lumpy = new(1, 1.2, 10, 14, 5, 1) { OrderCost = 100, HoldingCost = 1, BackorderCost = 9 };
    private readonly RnqtItem[] table =
    [
        .. from review in new[] { 1, 250 } from order in new[] { 1, 50, 250 } from h in new[] { 1, 10, 100 } from p in new[] { 1, 10, 100 }
           where review > 1 || (h * p <= (order == 1 ? 100 : 1000) && (order, h, p) != (250, 10, 100))
           select new RnqtItem(new("normal", 10, 3), 5, review, order, h, p) { MinReorderPoint = 0 },
    ];

    // Building the model is included.
    [Benchmark]
    public double SsEvaluation() => SsModel.Exact(lumpy).Evaluate(80, 130).Cost;

    [Benchmark]
    public double SsOptimum() => SsModel.Exact(lumpy).Optimize().Cost;

    [Benchmark]
    public double RnqtTable() => table.Sum(item => item.Optimize().Cost);
}
