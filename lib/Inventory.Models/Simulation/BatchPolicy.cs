using static System.FormattableString;

namespace Inventory.Models.Simulation;

/// <summary>(Q,R), or with a review interval (r,nQ,T).</summary>
internal sealed class BatchPolicy(double batchSize, double reorderPoint, double reviewInterval) : Policy
{
    public double BatchSize { get; } = Require.Positive(batchSize, "The order quantity");

    public double ReorderPoint { get; } = Require.Finite(reorderPoint, "The reorder point");

    public override double ReviewInterval => reviewInterval;

    internal override PositionRange? Positions => new(ReorderPoint, ReorderPoint + BatchSize);

    private bool IsPeriodic => reviewInterval > 0;

    public override double Order(StockState state) => WholeBatches(state, ReorderPoint, BatchSize);

    public override string ToString() => IsPeriodic
        ? Invariant($"(r,nQ,T) = ({ReorderPoint:G6}, {BatchSize:G6}, {ReviewInterval:G6})")
        : Invariant($"(Q,R) = ({BatchSize:G6}, {ReorderPoint:G6})");

    internal override double OrdersIn(double quantity) => IsPeriodic ? 1 : Math.Round(quantity / BatchSize);
}
