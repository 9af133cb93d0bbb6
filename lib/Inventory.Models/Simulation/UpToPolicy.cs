using static System.FormattableString;

namespace Inventory.Models.Simulation;

/// <summary>(s,S), or with a review interval (T,s,S), which is (T,S) when s = S.</summary>
internal sealed class UpToPolicy : Policy
{
    public UpToPolicy(double reorderPoint, double level, double reviewInterval)
    {
        ReorderPoint = Require.Finite(reorderPoint, "The reorder point");
        Level = Require.Finite(level, "The order-up-to level");
        if (level < reorderPoint)
        {
            throw Require.Bad("The order-up-to level", level, "give at least the reorder point");
        }

        ReviewInterval = Require.NonNegative(reviewInterval, "The review interval");
    }

    public double ReorderPoint { get; }

    public double Level { get; }

    public override double ReviewInterval { get; }

    /// <summary>Whether s = S, so that any demand is replaced at the next chance.</summary>
    public bool HasNoGap => ReorderPoint == Level;

    internal override PositionRange? Positions => new(ReorderPoint, Level);

    public override double Order(StockState state)
    {
        if (!state.HasFallenTo(ReorderPoint))
        {
            return 0;
        }

        double shortfall = Level - state.Position;
        if (shortfall > state.Rounding)
        {
            return shortfall;
        }

        // A position a hair under S is rounding, unless a customer really took that little.
        bool tinySale = state.SoldSinceOrder > 0 && state.SoldSinceOrder <= 2 * state.Rounding;
        return tinySale ? state.SoldSinceOrder : 0;
    }

    public override string ToString()
    {
        if (ReviewInterval == 0)
        {
            return Invariant($"(s,S) = ({ReorderPoint:G6}, {Level:G6})");
        }

        return HasNoGap
            ? Invariant($"(T,S) = ({ReviewInterval:G6}, {Level:G6})")
            : Invariant($"(T,s,S) = ({ReviewInterval:G6}, {ReorderPoint:G6}, {Level:G6})");
    }
}
