namespace Inventory.Models.PeriodicReview;

/// <summary>A policy in whole units: order when the position is at or below the reorder point.</summary>
/// <param name="ReorderPoint">s, or r.</param>
/// <param name="Level">S; for a policy of batches, r + Q.</param>
/// <param name="Cost">Per time.</param>
public sealed record WholePolicy(int ReorderPoint, int Level, double Cost)
{
    /// <summary>S − s, or the batch Q.</summary>
    public int Gap => Level - ReorderPoint;
}
