using Inventory.Models.Demand;
using Inventory.Models.Numerics;

namespace Inventory.Models.Simulation;

/// <summary>One replication's demands, in order of time.</summary>
internal abstract class DemandStream
{
    public double Time { get; protected set; }

    public double Size { get; protected set; } = 1;

    public abstract void Advance();
}

internal sealed class PoissonStream(double meanGap, RandomStream random) : DemandStream
{
    public override void Advance() => Time += meanGap * random.Exponential();
}

internal sealed class RenewalStream(Distribution gap, Distribution? size, RandomStream random) : DemandStream
{
    private double overshoot;

    public override void Advance()
    {
        // Kahan's summation, so that regular gaps stay in step with reviews and deliveries in any unit of time.
        double step = double.MaxNative(0, gap.Draw(random)) - overshoot;
        double next = Time + step;
        overshoot = next - Time - step;
        Time = next;
        Size = size is null ? 1 : double.MaxNative(0, size.Draw(random));
    }
}

internal sealed class PeriodicStream(double period, Func<long, double> sizeIn) : DemandStream
{
    private long index;

    public override void Advance()
    {
        Time = index * period;
        Size = double.MaxNative(0, sizeIn(index));
        index++;
    }
}

/// <summary>A continuous flow, lumped at the middle of each step, where the lumps neither lead nor lag it.</summary>
internal sealed class FlowStream(double step, Func<double> increment) : DemandStream
{
    private long index;

    public override void Advance()
    {
        Time = (index + 0.5) * step;
        Size = increment();
        index++;
    }
}
