using Inventory.Models.Simulation;

namespace Inventory.Models.PeriodicReview;

/// <summary>An (r,nQ,T) policy and its long-run averages.</summary>
public sealed record RnqtResult : IPolicyResult
{
    /// <inheritdoc/>
    public Policy Policy => Policy.Rnqt(ReorderPoint, BatchSize, ReviewInterval);

    /// <summary>r.</summary>
    public double ReorderPoint { get; internal init; }

    /// <summary>Q. With 0, each review orders up to r.</summary>
    public double BatchSize { get; internal init; }

    /// <summary>T.</summary>
    public double ReviewInterval { get; internal init; }

    /// <summary>R = r + Q, the highest position.</summary>
    public double Level => ReorderPoint + BatchSize;

    /// <summary>C, per time (3).</summary>
    public double Cost { get; internal init; }

    /// <summary>The cost if orders were free (5).</summary>
    public double LowerBound { get; internal init; }

    /// <summary>The cost if every review ordered (6).</summary>
    public double UpperBound { get; internal init; }

    /// <summary>Pₒ, the share of reviews that order (9).</summary>
    public double OrderProbability { get; internal init; }

    /// <summary>α, the share of time with stock on hand (4).</summary>
    public double ReadyRate { get; internal init; }

    /// <summary>Units on hand.</summary>
    public double MeanStock { get; internal init; }

    /// <summary>Units on backorder.</summary>
    public double MeanBacklog { get; internal init; }

    /// <summary>Whether an optimum sits on the least reorder point, interval or batch that was tried.</summary>
    public Outcome Outcome { get; internal init; }

    /// <summary>Says in words if the answer is on an edge or strains an assumption; else empty.</summary>
    public string Note { get; internal init; } = "";

    internal RnqtResult Noting(string sentence) => this with { Note = $"{Note} {sentence}".TrimStart() };

    internal RnqtResult AtBound(string why) => Noting(why) with { Outcome = Outcome.AtBound };
}
