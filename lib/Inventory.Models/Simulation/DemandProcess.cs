using Inventory.Models.Demand;
using Inventory.Models.Numerics;

namespace Inventory.Models.Simulation;

/// <summary>
/// When customers come and how much they take. A negative draw counts as 0. The demand of a period falls at its start,
/// after that moment's deliveries and review, so the stock held through a period is what the demand leaves.
/// </summary>
public sealed class DemandProcess
{
    private readonly Func<RandomStream, DemandStream> start;

    private DemandProcess(double eventRate, Func<RandomStream, DemandStream> start) => (EventRate, this.start) = (eventRate, start);

    internal double EventRate { get; }

    /// <summary>Single units at random moments.</summary>
    public static DemandProcess Poisson(double rate) => new(Require.Positive(rate, "The demand rate"), random => new PoissonStream(1 / rate, random));

    /// <summary>Independent gaps between customers, and independent sizes; one unit each if no size is given.</summary>
    public static DemandProcess Renewal(Distribution gap, Distribution? size = null)
    {
        ArgumentNullException.ThrowIfNull(gap);
        return new(1 / Require.Positive(gap.Mean, "The mean gap between demands"), random => new RenewalStream(gap, size, random));
    }

    /// <summary>An independent draw in each period.</summary>
    public static DemandProcess PerPeriod(Distribution demand, double period = 1)
    {
        ArgumentNullException.ThrowIfNull(demand);
        return Periodic(period, random => _ => demand.Draw(random));
    }

    /// <summary>A stationary Normal AR(1) series with this mean, deviation and lag-one correlation, one value a period.</summary>
    public static DemandProcess Autoregressive(double mean, double standardDeviation, double correlation)
    {
        Require.NonNegative(mean, "The mean");
        double shock = Require.NonNegative(standardDeviation, "The standard deviation") * Math.Sqrt(1 - Math.Pow(Require.Correlation(correlation), 2));
        return Periodic(1, random =>
        {
            double excess = standardDeviation * random.Normal();
            return _ => mean + (excess = (correlation * excess) + (shock * random.Normal()));
        });
    }

    /// <summary>A recorded history, one value a period, followed by no demand.</summary>
    public static DemandProcess Replay(IEnumerable<double> history)
    {
        double[] values = [.. history.Select(value => Require.NonNegative(value, "A demand in the history"))];
        return Periodic(1, _ => period => period < values.Length ? values[period] : 0);
    }

    internal DemandStream Start(RandomStream random) => start(random);

    private static DemandProcess Periodic(double period, Func<RandomStream, Func<long, double>> sizes) =>
        new(1 / Require.Positive(period, "The period"), random => new PeriodicStream(period, sizes(random)));

    private sealed class PoissonStream(double meanGap, RandomStream random) : DemandStream
    {
        public override void Advance() => Time += meanGap * random.Exponential();
    }

    private sealed class RenewalStream(Distribution gap, Distribution? size, RandomStream random) : DemandStream
    {
        public override void Advance() => (Time, Size) = (Time + Math.Max(0, gap.Draw(random)), size is null ? 1 : Math.Max(0, size.Draw(random)));
    }

    private sealed class PeriodicStream(double period, Func<long, double> size) : DemandStream
    {
        private long next;

        public override void Advance() => (Time, Size) = (next * period, Math.Max(0, size(next++)));
    }
}

/// <summary>One replication's demands, in order of time.</summary>
internal abstract class DemandStream
{
    public double Time { get; protected set; }

    public double Size { get; protected set; } = 1;

    public abstract void Advance();
}
