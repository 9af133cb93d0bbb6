using BenchmarkDotNet.Attributes;
using Inventory.Models.ContinuousReview;
using Inventory.Models.Demand;
using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace Inventory.Benchmarks;

// One optimum, with its service measures and notes, for the thesis's item.
public class ReorderPointBenchmarks
{
    private readonly Item normal = new(Distribution.Normal(300, 60), 10_000, 70, 0.6, new CostPerUnit(3));
    private readonly Item gamma = new(Distribution.Gamma(300, 60), 10_000, 70, 0.6, new CostPerUnit(3));
    private readonly Item poisson = new(Distribution.Poisson(30), 300, 70, 6, new CostPerUnitTime(50));

    [GlobalSetup]
    public void Check()
    {
        Baselines.Agree(HadleyWhitinNormal(), HadleyWhitinNormalByIteration());
        Baselines.Agree(HadleyWhitinGamma(), HadleyWhitinGammaByIteration());
        Baselines.Agree(LongRunGamma(), LongRunGammaByQuadrature(), 1e-5);
        Baselines.Agree(WholeUnits(), WholeUnitsByAllPairs());
    }

    [Benchmark]
    public double HadleyWhitinNormal() => Qr.Optimize(normal, CostModel.HadleyWhitin).Cost;

    [Benchmark]
    public double HadleyWhitinNormalByIteration() => Iterate(normal, p => Normal.InvCDF(300, 60, p), r => Baselines.NormalLoss(300, 60, r));

    [Benchmark]
    public double HadleyWhitinGamma() => Qr.Optimize(gamma, CostModel.HadleyWhitin).Cost;

    [Benchmark]
    public double HadleyWhitinGammaByIteration() => Iterate(gamma, p => Gamma.InvCDF(25, 1 / 12.0, p), r => Baselines.GammaLoss(25, 12, r));

    [Benchmark]
    public double LongRunGamma() => Qr.Optimize(gamma).Cost;

    // The simplex method on the cost's definition: the mean over positions of the cost rate.
    [Benchmark]
    public double LongRunGammaByQuadrature()
    {
        double Rate(double y) => (gamma.HoldingCost * (y - 300 + Baselines.GammaLoss(25, 12, y))) + (3 * gamma.DemandRate * (1 - Gamma.CDF(25, 1 / 12.0, y)));
        double Cost(double q, double r) => ((gamma.OrderCost * gamma.DemandRate) + Integrate.GaussLegendre(Rate, r, r + q, 64)) / q;
        var (quantity, reorderPoint) = FindMinimum.OfFunction(Cost, gamma.EconomicOrderQuantity, 400);
        return Cost(quantity, reorderPoint);
    }

    [Benchmark]
    public double WholeUnits() => Qr.Optimize(poisson).Cost;

    [Benchmark]
    public double WholeUnitsByAllPairs()
    {
        double[] rate = [.. Enumerable.Range(0, 260).Select(y => Enumerable.Range(0, 100).Sum(x => Poisson.PMF(30, x) * (y > x ? poisson.HoldingCost * (y - x) : 50 * (x - y))))];
        return (from r in Enumerable.Range(0, 60) from q in Enumerable.Range(1, 200) select ((poisson.OrderCost * poisson.DemandRate) + rate.Skip(r + 1).Take(q).Sum()) / q).Min();
    }

    private static double Iterate(Item item, Func<double, double> quantile, Func<double, double> loss) => Baselines.FixedPoint(quantile, loss, 300, item.DemandRate, item.OrderCost, item.HoldingCost, 3);
}
