using Inventory.Models.Numerics;

namespace Inventory.Models.Simulation;

/// <summary>The event simulator. It moves units and counts them, and shares no formula with any model.</summary>
public static class Simulator
{
    private const int Batches = 20;

    /// <summary>Runs the replications on all cores. The result does not depend on their number.</summary>
    public static SimulationResult Run(Scenario scenario)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        int batches = scenario.Checked(2e10).Replications == 1 ? Batches : 1;
        Totals[][] runs = Cores.Map(scenario.Replications, index =>
        {
            Replication run = new(scenario, index);
            run.RunUntil(scenario.WarmUpTime);
            return Enumerable.Range(1, batches).Select(batch => run.RunUntil(scenario.WarmUpTime + (scenario.Horizon * batch / batches))).ToArray();
        });
        return new([.. runs.SelectMany(run => run)], scenario.Costs);
    }

    /// <summary>Every event of the first replication, from time 0 to the horizon, with no warm-up.</summary>
    public static IReadOnlyList<PathPoint> Trace(Scenario scenario)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        List<PathPoint> path = [];
        Replication run = new((scenario with { Replications = 1, WarmUp = 0 }).Checked(5e6), 0, path);
        run.RunUntil(scenario.Horizon);
        run.Record(EventKind.End, 0);
        return path;
    }
}
