namespace Inventory.Models.ContinuousReview;

/// <summary>What a search finds.</summary>
/// <param name="Best">The policy of least cost.</param>
/// <param name="Interior">If the best has R = 0, the cheapest local optimum with R above 0, if there is one.</param>
internal readonly record struct QrOptimum(QrPoint Best, QrPoint? Interior = null)
{
    /// <summary>The cheaper of the policy at R = 0 and a local optimum. The bound wins a tie.</summary>
    public static QrOptimum Between(PricedPoint zero, PricedPoint dip)
    {
        if (dip.Cost < zero.Cost)
        {
            return new(dip.Point);
        }

        return new(zero.Point, dip.ReorderPoint > 0 ? dip.Point : null);
    }
}
