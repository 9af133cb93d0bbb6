namespace Inventory.Models.Simulation;

/// <summary>
/// A rule for when to order and how much. To make a new one, override <see cref="Order"/>. Replications share
/// one instance across threads, so it must keep no state of its own.
/// </summary>
public abstract class Policy
{
    /// <summary>The time between reviews, the first being at time 0. With 0, the policy is asked after every event.</summary>
    public virtual double ReviewInterval => 0;

    /// <summary>(Q,R): order Q when the position falls to R. If one batch does not lift it above R, each further batch is another order.</summary>
    public static Policy Qr(double orderQuantity, double reorderPoint) => new Batches(orderQuantity, reorderPoint, 0);

    /// <summary>(r,nQ,T): at each review, if the position is at or below r, place one order of as many batches as lift it above r.</summary>
    public static Policy Rnqt(double reorderPoint, double batchSize, double reviewInterval) =>
        new Batches(batchSize, reorderPoint, Require.Positive(reviewInterval, "The review interval"));

    /// <summary>(s,S): order up to S when the position falls to s. With a review interval it is (T,s,S).</summary>
    public static Policy Ss(double reorderPoint, double orderUpTo, double reviewInterval = 0) => new UpTo(reorderPoint, orderUpTo, reviewInterval);

    /// <summary>(T,S): order up to S at each review.</summary>
    public static Policy Ts(double reviewInterval, double orderUpTo) => new UpTo(orderUpTo, orderUpTo, Require.Positive(reviewInterval, "The review interval"));

    /// <summary>(Q,r,T): order Q when the stock falls to r, or T after the last batch on hand was opened if nothing is on order by then.</summary>
    public static Policy Qrt(double orderQuantity, double reorderPoint, double timeThreshold) => new Timed(orderQuantity, reorderPoint, timeThreshold);

    /// <summary>How much to order now; 0 for nothing.</summary>
    public abstract double Order(StockState state);

    /// <summary>A time at which the policy wants to be asked even if nothing happens. It is renewed whenever the policy is asked; a time that has passed means none.</summary>
    public virtual double Alarm(StockState state) => double.PositiveInfinity;

    /// <summary>How many order costs a quantity incurs.</summary>
    internal virtual double OrdersIn(double quantity) => 1;

    internal virtual bool WatchesBatches => false;

    /// <summary>The least multiple of a batch that lifts the position above the reorder point.</summary>
    private protected static double WholeBatches(double position, double reorderPoint, double size) =>
        position > reorderPoint ? 0 : size * (Math.Floor((reorderPoint - position) / size) + 1);

    private sealed class Batches(double size, double reorderPoint, double interval) : Policy
    {
        private readonly double size = Require.Positive(size, "The order quantity");
        private readonly double reorderPoint = Require.Finite(reorderPoint, "The reorder point");

        public override double ReviewInterval => interval;

        public override double Order(StockState state) => WholeBatches(state.Position, reorderPoint, size);

        internal override double OrdersIn(double quantity) => interval > 0 ? 1 : Math.Round(quantity / size);
    }

    private sealed class Timed(double size, double reorderPoint, double threshold) : Policy
    {
        private readonly double size = Require.Positive(size, "The order quantity");
        private readonly double reorderPoint = Require.NonNegative(reorderPoint, "The reorder point") < size
            ? reorderPoint
            : throw Require.Bad("The reorder point", reorderPoint, "give less than the order quantity");

        private readonly double threshold = threshold >= 0 ? threshold : throw Require.Bad("The time threshold", threshold, "give 0 or more");

        internal override bool WatchesBatches => true;

        public override double Order(StockState state) => state.Position <= reorderPoint || state.Time >= Alarm(state) ? size : 0;

        public override double Alarm(StockState state) => state.OnOrder == 0 && state.NetStock <= size ? state.BatchOpenedAt + threshold : double.PositiveInfinity;
    }

    private sealed class UpTo(double reorderPoint, double level, double interval) : Policy
    {
        private readonly double reorderPoint = Require.Finite(reorderPoint, "The reorder point") <= Require.Finite(level, "The order-up-to level")
            ? reorderPoint
            : throw Require.Bad("The order-up-to level", level, "give at least the reorder point");

        public override double ReviewInterval { get; } = Require.NonNegative(interval, "The review interval");

        // Rounding can leave the position a hair under S, which is no reason to order.
        public override double Order(StockState state) =>
            state.Position > reorderPoint || level - state.Position <= 1e-11 * (Math.Abs(level) + state.OnOrder) ? 0 : level - state.Position;
    }
}
