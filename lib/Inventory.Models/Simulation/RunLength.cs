using static System.FormattableString;

namespace Inventory.Models.Simulation;

/// <summary>Judges whether a finished run was long enough for its intervals.</summary>
internal sealed class RunLength
{
    // A sample must hold this many cycles for its mean to be near Normal, and for its ends not to matter.
    private const double FewestCyclesInASample = 10;
    private const double FewestCyclesInAll = FewestCyclesInASample * Scenario.DefaultReplications;

    // So high that a settled run is almost never accused.
    private const double DriftConfidence = 0.9999;

    public RunLength(Scenario scenario, TimeScales scales, Totals[] samples, Estimate drift)
    {
        double time = samples.Sum(sample => sample.Time);
        double orderCycle = time / Math.Max(1, samples.Sum(sample => sample.Deliveries));
        Cycle = Math.Max(Math.Max(orderCycle, scenario.LeadTime.Mean), scales.DemandMemory);
        Cycles = scenario.LeadTime.IsDrawnOnce ? scenario.Replications : time / Cycle;
        Note = scenario.Demand.IsRecorded ? "" : FirstDoubt(scenario, scales, samples, drift);
    }

    /// <summary>The time after which the system has a fresh chance to run short: its slowest rhythm.</summary>
    public double Cycle { get; }

    /// <summary>How many such chances the run had.</summary>
    public double Cycles { get; }

    /// <summary>Why the intervals are in doubt, and the fix; else empty.</summary>
    public string Note { get; }

    private string FirstDoubt(Scenario scenario, TimeScales scales, Totals[] samples, Estimate drift)
    {
        if (scales.WarmUp < scales.Settling)
        {
            return Invariant($"The warm-up of {scales.WarmUp:G3} is too short: the system needs about ")
                + Invariant($"{scales.Settling:G3} to forget its start, which may bias every figure.");
        }

        if (samples.All(sample => sample.Deliveries == 0))
        {
            return "Nothing was delivered in the whole run; check that the policy orders, or lengthen the horizon.";
        }

        bool endsMatter = !scales.HasRandomPhase || scenario.Replications == 1;
        double needed = Math.Max(FewestCyclesInAll, endsMatter ? FewestCyclesInASample * samples.Length : 0);
        if (Cycles < needed)
        {
            return Invariant($"The run is too short for its intervals: it holds about {Math.Floor(Cycles)} ")
                + Invariant($"of the {needed} independent cycles that they need, so lengthen the horizon.");
        }

        bool isSettled = !scenario.IsRandom || drift.Covers(0, DriftConfidence);
        return isSettled
            ? ""
            : "The net stock was still moving between the first and second half of the run; "
                + "lengthen the warm-up, and check that the policy keeps up with demand.";
    }
}
