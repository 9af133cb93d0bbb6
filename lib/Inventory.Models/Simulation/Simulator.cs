using Inventory.Models.Numerics;

namespace Inventory.Models.Simulation;

/// <summary>The event simulator. It moves units and counts them, and shares no formula with any model.</summary>
public static class Simulator
{
    private const int BatchesOfOneRun = 20;
    private const double MostEventsRun = 2e10;
    private const double MostEventsTraced = 5e6;

    /// <summary>Runs the replications on all cores. The result does not depend on their number.</summary>
    public static SimulationResult Run(Scenario scenario) => Run(scenario, Cores.Map);

    /// <summary>Every event of the first replication, from time 0 to the horizon, with no warm-up.</summary>
    public static IReadOnlyList<PathPoint> Trace(Scenario scenario)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        (scenario with { Replications = 1, WarmUp = 0 }).Check(MostEventsTraced);
        List<PathPoint> path = [];
        Replication run = new(scenario, index: 0, path);
        run.RunUntil(scenario.Horizon);
        run.Record(EventKind.End, 0);
        return path;
    }

    /// <param name="scenario">What to run.</param>
    /// <param name="map">Runs so many replications, in any order, and returns their stretches by index.</param>
    internal static SimulationResult Run(Scenario scenario, Func<int, Func<int, Totals[]>, Totals[][]> map)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        scenario.Check(MostEventsRun);
        TimeScales scales = new(scenario);

        // Early stretches are paired with late ones, to see whether the system has settled.
        Totals[] samples;
        IEnumerable<(Totals Early, Totals Late)> pairs;
        if (scenario.Replications == 1)
        {
            samples = Measure(scenario, scales, index: 0, BatchesOfOneRun);
            pairs = samples.Zip(samples[(BatchesOfOneRun / 2)..]);
        }
        else
        {
            Totals[][] halves = map(scenario.Replications, index => Measure(scenario, scales, index, stretches: 2));
            pairs = halves.Select(run => (run[0], run[1]));
            samples = [.. pairs.Select(pair => pair.Early.Plus(pair.Late))];
        }

        return new(scenario, samples, new RunLength(scenario, scales, samples, Drift([.. pairs])));
    }

    private static Totals[] Measure(Scenario scenario, TimeScales scales, int index, int stretches)
    {
        // Negative stream numbers are free: a replication's own are 0 and up.
        double delay = scales.Stagger * new RandomStream(scenario.Seed, ~(long)index).Uniform();
        Replication run = new(scenario, index);
        double start = scales.WarmUp + run.StandingDelay + delay;
        run.RunUntil(start);

        var measured = new Totals[stretches];
        for (int stretch = 0; stretch < stretches; stretch++)
        {
            measured[stretch] = run.RunUntil(start + (scenario.Horizon * (stretch + 1) / stretches));
        }

        return measured;
    }

    /// <summary>By how much the mean net stock rose from the early stretches to the late ones.</summary>
    private static Estimate Drift((Totals Early, Totals Late)[] pairs)
    {
        double[] rises = [.. pairs.Select(pair => pair.Late.NetStockArea - pair.Early.NetStockArea)];
        double[] times = [.. pairs.Select(pair => pair.Late.Time)];
        return Estimate.Ratio(rises, times, ifEmpty: 0);
    }
}
