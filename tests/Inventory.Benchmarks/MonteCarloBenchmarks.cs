using BenchmarkDotNet.Attributes;
using Inventory.Models.Estimation;

namespace Inventory.Benchmarks;

public class MonteCarloBenchmarks
{
    private readonly double[] services = [0.999, 0.99, 0.95, 0.9, 0.8, 0.6, 0.4, 0.2, 0.1, 0.05];
    private readonly int[] leadTimes = [2, 5, 10];
    private readonly int[] references = [200, 1000, 9000];

    // Every cell of Tables 4.2 to 4.8 and 5.5 to 5.8, at 10,000 replications, on all cores.
    [Benchmark]
    public double AllTables()
    {
        double total = 0;
        foreach (int n in new[] { 25, 50, 100, 300, 500 })
        {
            EstimationStudy study = new(new(300, 60), n, DemandModel.Independent, 1);
            total += Models([70], [9], references, leadTimes, services).Sum(model =>
                study.Coverage(fit => model.CostInterval(fit), model.Cost(study.Truth)).Value + study.Coverage(fit => model.CostInterval(fit), model.SingleOrderCost(study.Truth)).Value);
            total += n == 300 ? 0 : Models([70, 500], [3, 9], references, leadTimes, [.. services.Except([0.6, 0.1])]).Sum(model => study.Mean(fit => model.CostInterval(fit).HalfLength).Value);
        }

        foreach (var (phi, n) in from phi in new[] { -0.8, -0.5, -0.2, 0.2, 0.5, 0.8 } from n in new[] { 25, 50, 100, 500, 1000 } select (phi, n))
        {
            EstimationStudy study = new(new(300, 60, phi), n, DemandModel.Autoregressive, 1);
            total += Models([70, 500], [3, 9], [200, 1000], [2, 10], [0.999, 0.9]).Sum(model => study.Coverage(fit => model.CostInterval(fit, ignoreCorrelation: true), model.Cost(study.Truth)).Value);
        }

        return total;
    }

    private static IEnumerable<FixedService> Models(int[] orderCosts, int[] shortageCosts, int[] betas, int[] leads, double[] levels) =>
        from a in orderCosts from s in shortageCosts from beta in betas from lead in leads from level in levels select new FixedService(a, 0.6, s, beta, lead, level);
}
