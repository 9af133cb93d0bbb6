using BenchmarkDotNet.Attributes;
using Inventory.Models.CompoundDemand;
using Inventory.Models.Demand;
using Inventory.Models.PeriodicReview;

namespace Inventory.Benchmarks;

public class OrderUpToBenchmarks
{
    private readonly SsItem lumpy = new(1, 1, 10, 14, 5) { OrderCost = 100, HoldingCost = 1, BackorderCost = 9 };
    private readonly RnqtItem[] table =
    [
        .. from review in new[] { 1, 250 } from order in new[] { 1, 50, 250 } from h in new[] { 1, 10, 100 } from p in new[] { 1, 10, 100 }
           where review > 1 || (h * p <= (order == 1 ? 100 : 1000) && (order, h, p) != (250, 10, 100))
           select new RnqtItem(new("normal", 10, 3), 5, review, order, h, p) { MinReorderPoint = 0 },
    ];

    private readonly RnqtItem row = new(new("normal", 10, 3), 5, 1, 50, 1, 10);
    private readonly PeriodicSs periodic = new(Distribution.Poisson(20), 2, 64, 1, 9);

    [GlobalSetup]
    public void Check()
    {
        Baselines.Agree(SsEvaluation(), SsEvaluationByCells(), 1e-4);
        Baselines.Agree(RnqtRow(), RnqtRowByStepping());
        Baselines.Agree(ZhengFedergruen(), ZhengFedergruenByAllPairs());
    }

    // Building the model is included.
    [Benchmark]
    public double SsEvaluation() => SsModel.Exact(lumpy).Evaluate(80, 130).MeanBacklog;

    [Benchmark]
    public double SsEvaluationByCells() => Baselines.RenewalBacklog(lumpy.LeadTime, 100 / 196.0, 19.6, 80, 130);

    [Benchmark]
    public double SsOptimum() => SsModel.Exact(lumpy).Optimize().Cost;

    [Benchmark]
    public double RnqtTable() => table.Sum(item => item.Optimize().Cost);

    [Benchmark]
    public double RnqtRow() => row.Optimize().Cost;

    [Benchmark]
    public double RnqtRowByStepping() => Baselines.RnqtByStepping(10, 3, row.LeadTime, row.ReviewCost, row.OrderCost, row.HoldingCost, row.BackorderCost);

    [Benchmark]
    public double ZhengFedergruen() => periodic.Optimize().Cost;

    [Benchmark]
    public double ZhengFedergruenByAllPairs() => (from s in Enumerable.Range(30, 50) from gap in Enumerable.Range(1, 100) select periodic.Cost(s, s + gap)).Min();
}
