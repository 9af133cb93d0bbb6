using Inventory.Models.Simulation;

namespace Inventory.Models.PeriodicReview;

/// <summary>A (T,S) policy and its cost.</summary>
/// <param name="ReviewInterval">T.</param>
/// <param name="Level">S, the order-up-to level.</param>
/// <param name="Cost">Per time.</param>
/// <param name="MeanStock">On hand.</param>
/// <param name="FillRate">The share of demand met from stock.</param>
/// <param name="Outcome">Whether an optimum sits on an edge of the search.</param>
public sealed record OrderUpToResult(
    double ReviewInterval,
    double Level,
    double Cost,
    double MeanStock,
    double FillRate,
    Outcome Outcome = Outcome.Interior) : IPolicyResult
{
    /// <inheritdoc/>
    public Policy Policy => Policy.Ts(ReviewInterval, Level);

    /// <summary>
    /// Says in words if an optimum is on an edge, or the approximation is strained or has broken down; else empty.
    /// </summary>
    public string Note { get; init; } = "";

    internal OrderUpToResult Noting(string sentence) => this with { Note = $"{Note} {sentence}".Trim() };

    internal OrderUpToResult AtBound(string why) => Noting(why) with { Outcome = Outcome.AtBound };
}
