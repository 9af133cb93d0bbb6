using Inventory.Models.Simulation;
using static System.FormattableString;

namespace Inventory.Models.Perishable;

/// <summary>
/// A (Q,r,T) policy with lost sales, and its long-run performance. Equation numbers are those of Tekin (1998).
/// </summary>
public sealed record QrtResult : IPolicyResult
{
    // An optimum that loses or wastes more than this share is worth a second look.
    private const double AbsurdShare = 0.5;

    internal QrtResult()
    {
    }

    /// <inheritdoc/>
    public Policy Policy => Policy.Qrt(OrderQuantity, ReorderPoint, TimeThreshold);

    /// <summary>Q, in units.</summary>
    public int OrderQuantity { get; internal init; }

    /// <summary>r: order when the stock falls to it. It is below Q, so one order at most is outstanding.</summary>
    public int ReorderPoint { get; internal init; }

    /// <summary>
    /// T: order at the latest this long after a batch is opened. Infinite if only the stock level triggers an order.
    /// </summary>
    public double TimeThreshold { get; internal init; }

    /// <summary>E(CL), the mean time from opening one batch to opening the next.</summary>
    public double CycleLength { get; internal init; }

    /// <summary>E(OH), in unit-time held per cycle.</summary>
    public double StockPerCycle { get; internal init; }

    /// <summary>E(LS), in units.</summary>
    public double LostPerCycle { get; internal init; }

    /// <summary>E(P), in units.</summary>
    public double PerishedPerCycle { get; internal init; }

    /// <summary>The share of demand that is lost.</summary>
    public double LostFraction { get; internal init; }

    /// <summary>Per time: (3.1), or (3.4) if lost sales have a price.</summary>
    public double Cost => OrderingCost + HoldingCost + PerishingCost + LostSalesCost;

    /// <summary>Per time.</summary>
    public double OrderingCost { get; internal init; }

    /// <summary>Per time.</summary>
    public double HoldingCost { get; internal init; }

    /// <summary>Per time.</summary>
    public double PerishingCost { get; internal init; }

    /// <summary>Per time.</summary>
    public double LostSalesCost { get; internal init; }

    /// <summary>How a search finished. If infeasible, this is the policy that loses least.</summary>
    public Outcome Outcome { get; internal init; }

    /// <summary>Where the result is approximate, at a bound or absurd, in words; else empty.</summary>
    public string Note { get; internal init; } = "";

    /// <summary>π, as the costs imply it.</summary>
    internal double LostSalePrice => LostPerCycle > 0 ? LostSalesCost * CycleLength / LostPerCycle : 0;

    /// <summary>This result with one more sentence in its note.</summary>
    internal QrtResult Noting(string sentence) =>
        this with { Note = Note.Length == 0 ? sentence : $"{Note} {sentence}" };

    /// <summary>This optimum, with its outcome and a note on any bound that it meets and on absurd figures.</summary>
    /// <param name="leadTime">L.</param>
    /// <param name="shelfLife">τ; a T this late never triggers an order.</param>
    /// <param name="neverOrdering">The cost of losing every sale, if lost sales have a price.</param>
    internal QrtResult Described(double leadTime, double shelfLife, double? neverOrdering = null)
    {
        QrtResult result = this;
        if (OnBound(leadTime, shelfLife) is { } onBound)
        {
            result = result.Noting(onBound) with { Outcome = Outcome.AtBound };
        }

        if (Cost > neverOrdering)
        {
            result = result.Noting(
                Invariant($"Never ordering is cheaper: losing every sale costs {neverOrdering:G6}."));
        }
        else if (neverOrdering is not null && LostFraction > AbsurdShare)
        {
            result = result.Noting(Invariant($"{100 * LostFraction:F0}% of demand is lost; check the lost-sale cost."));
        }

        double wasted = PerishedPerCycle / OrderQuantity;
        return wasted > AbsurdShare ? result.Noting(Invariant($"{100 * wasted:F0}% of each batch perishes.")) : result;
    }

    private string? OnBound(double leadTime, double shelfLife)
    {
        bool ordersEarliest = TimeThreshold == 0 || (ReorderPoint == OrderQuantity - 1 && ReorderPoint > 0);
        if (ordersEarliest)
        {
            return "The order goes out almost as a batch is opened; "
                + "with several orders outstanding, a smaller batch might be cheaper.";
        }

        bool ordersLatest = ReorderPoint == 0 && TimeThreshold >= shelfLife && leadTime > 0;
        return ordersLatest
            ? "r is at its bound of 0: the order waits until the shelf is empty, so all demand in a lead time is lost."
            : null;
    }
}
