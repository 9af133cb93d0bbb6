using Inventory.Models.Simulation;

namespace Inventory.Models.PeriodicReview;

/// <summary>A policy in whole units: order when the position is at or below the reorder point.</summary>
/// <param name="ReorderPoint">s, or r.</param>
/// <param name="Level">S; for a policy of batches, r + Q.</param>
/// <param name="Cost">Per time.</param>
public sealed record WholePolicy(int ReorderPoint, int Level, double Cost) : IPolicyResult
{
    /// <summary>S − s, or the batch Q.</summary>
    public int Gap => Level - ReorderPoint;

    /// <summary>T; 0 under continuous review.</summary>
    public double ReviewInterval { get; init; }

    /// <summary>Whether it orders multiples of <see cref="Gap"/>, and not up to <see cref="Level"/>.</summary>
    public bool OrdersBatches { get; init; }

    /// <inheritdoc/>
    public Policy Policy => OrdersBatches
        ? new BatchPolicy(Gap, ReorderPoint, ReviewInterval)
        : Policy.Ss(ReorderPoint, Level, ReviewInterval);

    /// <summary>Interior, since the searches that give this result have no bound.</summary>
    public Outcome Outcome => Outcome.Interior;

    /// <summary>Says so if the policy holds no stock; else empty.</summary>
    public string Note => Level <= 0 ? "This policy holds no stock, so every customer waits." : "";

    /// <summary>The same rule in whole units, with its cost still to be found; null for another family.</summary>
    internal static WholePolicy? From(Policy policy)
    {
        ArgumentNullException.ThrowIfNull(policy);
        if (policy is not (BatchPolicy or UpToPolicy) || policy.Positions is not { } positions)
        {
            return null;
        }

        // With s = S, the first unit sold triggers an order, just as with s = S − 1.
        int level = Require.Whole(positions.Highest, "The highest position");
        int reorderPoint = Math.Min(level - 1, Require.Whole(positions.Lowest, "The reorder point"));
        return new(reorderPoint, level, Cost: 0)
        {
            ReviewInterval = policy.ReviewInterval,
            OrdersBatches = policy is BatchPolicy,
        };
    }
}
