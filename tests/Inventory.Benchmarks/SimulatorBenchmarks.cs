using BenchmarkDotNet.Attributes;
using Inventory.Models.Demand;
using Inventory.Models.Simulation;

namespace Inventory.Benchmarks;

// The time of one demand event. A single replication runs on one core.
public class SimulatorBenchmarks
{
    private const int Events = 2_000_000;

    private readonly Scenario poisson = new(Policy.Qr(20, 12), DemandProcess.Poisson(1), LeadTime.Fixed(10), Events, 1) { WarmUp = 0, Replications = 1 };

    [Benchmark(OperationsPerInvoke = Events)]
    public SimulationResult PoissonQr() => Simulator.Run(poisson);

    [Benchmark(OperationsPerInvoke = Events)]
    public SimulationResult CompoundRenewalSs() => Simulator.Run(poisson with
    {
        Policy = Policy.Ss(60, 160),
        Demand = DemandProcess.Renewal(Distribution.Gamma(1, 0.5), Distribution.Gamma(5, 3)),
        LeadTime = LeadTime.Random(Distribution.Gamma(10, 2)),
    });
}
