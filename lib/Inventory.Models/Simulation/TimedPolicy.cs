using System.Runtime.CompilerServices;

namespace Inventory.Models.Simulation;

/// <summary>Tekin's (Q,r,T), in which the stock level or the clock triggers an order.</summary>
internal sealed class TimedPolicy : Policy
{
    public TimedPolicy(double batchSize, double reorderPoint, double timeThreshold)
    {
        BatchSize = Require.Positive(batchSize, "The order quantity");
        ReorderPoint = Require.NonNegative(reorderPoint, "The reorder point");
        if (reorderPoint >= batchSize)
        {
            throw Require.Bad("The reorder point", reorderPoint, "give less than the order quantity");
        }

        if (double.IsNaN(timeThreshold) || timeThreshold < 0)
        {
            throw Require.Bad("The time threshold", timeThreshold, "give 0 or more");
        }

        TimeThreshold = timeThreshold;
    }

    public double BatchSize { get; }

    public double ReorderPoint { get; }

    public double TimeThreshold { get; }

    internal override bool WatchesBatches => true;

    internal override PositionRange? Positions => new(ReorderPoint, ReorderPoint + BatchSize);

    public override double Order(StockState state)
    {
        bool timeIsUp = Alarm(state) <= Moment.EndOf(state.Time);
        return timeIsUp || state.HasFallenTo(ReorderPoint) ? BatchSize : 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override double Alarm(StockState state)
    {
        bool onLastBatch = state.OnOrder == 0 && state.NetStock <= BatchSize + state.Rounding;
        return onLastBatch ? state.BatchOpenedAt + TimeThreshold : double.PositiveInfinity;
    }

    public override string ToString() =>
        FormattableString.Invariant($"(Q,r,T) = ({BatchSize:G6}, {ReorderPoint:G6}, {TimeThreshold:G6})");
}
