namespace Inventory.Models.Perishable;

/// <summary>
/// A (Q,r,T) policy with lost sales, and its long-run performance. Equation numbers are those of Tekin (1998).
/// </summary>
public sealed record QrtResult
{
    internal QrtResult()
    {
    }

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

    /// <summary>What to know about an optimum, in words; empty if nothing.</summary>
    public string Note { get; internal init; } = "";

    /// <summary>
    /// Marks an optimum that presses on the one-order assumption, or that is dearer than losing every sale.
    /// </summary>
    internal QrtResult Described(double? neverOrdering = null)
    {
        bool pressed = TimeThreshold == 0 || (ReorderPoint == OrderQuantity - 1 && ReorderPoint > 0);
        string[] notes =
        [
            pressed ? "The order goes out almost as a batch is opened; with several orders outstanding, a smaller batch might be cheaper." : "",
            Cost > neverOrdering ? FormattableString.Invariant($"Never ordering is cheaper: losing every sale costs {neverOrdering:G6}.") : "",
        ];
        return this with { Outcome = pressed ? Outcome.AtBound : Outcome.Interior, Note = string.Join(' ', notes).Trim() };
    }
}
