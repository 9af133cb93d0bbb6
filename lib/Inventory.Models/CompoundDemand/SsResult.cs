using Inventory.Models.Simulation;

namespace Inventory.Models.CompoundDemand;

/// <summary>An (s,S) policy and its long-run averages.</summary>
public sealed record SsResult : IPolicyResult
{
    /// <inheritdoc/>
    public Policy Policy => Policy.Ss(ReorderPoint, OrderUpTo);

    /// <summary>s: order when the position is at or below it.</summary>
    public double ReorderPoint => OrderUpTo - Gap;

    /// <summary>S.</summary>
    public double OrderUpTo { get; internal init; }

    /// <summary>Δ = S − s.</summary>
    public double Gap { get; internal init; }

    /// <summary>P₂, the share of demand met from stock.</summary>
    public double FillRate { get; internal init; }

    /// <summary>P₁, the share of time with stock on hand.</summary>
    public double ReadyRate { get; internal init; }

    /// <summary>Units on hand.</summary>
    public double MeanStock { get; internal init; }

    /// <summary>Units on backorder.</summary>
    public double MeanBacklog { get; internal init; }

    /// <summary>E[U], how far below s the position is when an order is placed.</summary>
    public double MeanUndershoot { get; internal init; }

    /// <summary>Orders per time (5.14).</summary>
    public double OrderRate { get; internal init; }

    /// <summary>Per time, at the item's prices (5.51).</summary>
    public double Cost { get; internal init; }

    /// <summary>Whether the answer sits on an edge, such as S = 0.</summary>
    public Outcome Outcome { get; internal init; }

    /// <summary>Says in words if the answer is approximate, on an edge or strains an assumption; else empty.</summary>
    public string Note { get; internal init; } = "";

    internal SsResult Noting(string sentence) => this with { Note = $"{Note} {sentence}".TrimStart() };

    internal SsResult AtBound(string why) => Noting(why) with { Outcome = Outcome.AtBound };
}
